export type Decimal = 'point' | 'comma';

const EXACT_DIGITS = 15;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** How numbers are written with one decimal mark. The other mark, a space or an apostrophe may group thousands. */
function notation(fraction: string, bareFraction: string, groupMark: string) {
  const digits = `(?:\\d+(?:${fraction})?${bareFraction})`;
  const groupMarks = `[${groupMark} \u00a0\u2009\u202f'’]`;
  const grouped = `[1-9]\\d{0,2}(${groupMarks})\\d{3}(?:\\1\\d{3})*(?:${fraction})?`;
  return {
    pattern: new RegExp(`^[-+−–]?(?:${digits}(?:[eEdD][-+−–]?\\d+)?|${grouped})$`),
    groupMarks: new RegExp(groupMarks, 'g'),
  };
}

// "1." and ".5" are numbers. "1," and ",5" are more likely a wrongly split row.
const NOTATIONS = { point: notation('\\.\\d*', '|\\.\\d+', ','), comma: notation(',\\d+', '', '.') };

export function isNumberWith(decimal: Decimal, cell: string): boolean {
  return NOTATIONS[decimal].pattern.test(cell);
}

/** A decimal mark with which the cell is a number, the point if both will do. */
export function decimalOf(cell: string): Decimal | undefined {
  if (isNumberWith('point', cell)) return 'point';
  return isNumberWith('comma', cell) ? 'comma' : undefined;
}

/** The nearest double, or NaN for all that is no number, though `Number` takes it: "", "0x10", "Infinity". */
export function parseNumber(cell: string, decimal: Decimal): number {
  const short = parseShort(cell, decimal === 'point' ? POINT : COMMA);
  if (!Number.isNaN(short)) return short;
  if (!isNumberWith(decimal, cell)) return Number.NaN;
  const plain = Number(decimal === 'point' ? cell : cell.replace(',', '.'));
  // With decimal commas, a point groups thousands, which `Number` cannot know.
  if (!Number.isNaN(plain) && (decimal === 'point' || !cell.includes('.'))) return plain;
  const ungrouped = cell.replace(NOTATIONS[decimal].groupMarks, '');
  return Number(ungrouped.replace(',', '.').replace(/[−–]/g, '-').replace(/d/i, 'e'));
}

/** Most cells are like -12.5. Their digits and their power of ten are exact, so one division rounds correctly. */
function parseShort(cell: string, mark: number): number {
  if (cell.length === 0 || cell.length > EXACT_DIGITS) return Number.NaN;
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + (code - ZERO);
      scale *= 10;
    } else if (code === mark && scale === 0 && at > first && at < cell.length - 1) scale = 1;
    else return Number.NaN;
  }
  return cell.length > first ? (first ? -digits : digits) / (scale || 1) : Number.NaN;
}

const NO_VALUE = /^(?:#.*|[-+−]?(?:nan|inf|infinity|∞)|n\/?a|null|none|true|false)$/i;
const NUMBER_LIKE = /^\P{L}*\d(?!\/\p{L})/u;

/** Whether a cell is a word or a unit, such as "1/min", and cannot be a failed number, such as "5 m" or "NaN". */
export function isLabel(cell: string): boolean {
  return !NUMBER_LIKE.test(cell) && !NO_VALUE.test(cell);
}
