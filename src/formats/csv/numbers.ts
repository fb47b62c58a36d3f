export type Decimal = 'point' | 'comma';

/** How numbers are written with one decimal mark. The other mark, a space or an apostrophe may group thousands. */
function notation(fraction: string, bareFraction: string, groupMark: string) {
  const digits = `(?:\\d+(?:${fraction})?${bareFraction})`;
  const groupMarks = `[${groupMark} \u00a0\u2009\u202f'’]`;
  const grouped = `[1-9]\\d{0,2}(${groupMarks})\\d{3}(?:\\1\\d{3})*(?:${fraction})?`;
  return {
    plain: new RegExp(`^[-+]?${digits}(?:[eE][-+]?\\d+)?$`),
    any: new RegExp(`^[-+−–]?(?:${digits}(?:[eEdD][-+−–]?\\d+)?|${grouped})$`),
    groupMarks: new RegExp(groupMarks, 'g'),
  };
}

// "1." and ".5" are numbers. "1," and ",5" are more likely a wrongly split row.
const NOTATIONS = { point: notation('\\.\\d*', '|\\.\\d+', ','), comma: notation(',\\d+', '', '.') };

export function isNumberWith(decimal: Decimal, cell: string): boolean {
  return NOTATIONS[decimal].any.test(cell);
}

export function isNumber(cell: string): boolean {
  return isNumberWith('point', cell) || isNumberWith('comma', cell);
}

/** The nearest double, or NaN for all that is no number, though `Number` takes it: "", "0x10", "Infinity". */
export function parseNumber(cell: string, decimal: Decimal): number {
  const { plain, any, groupMarks } = NOTATIONS[decimal];
  if (plain.test(cell)) return Number(decimal === 'point' ? cell : cell.replace(',', '.'));
  if (!any.test(cell)) return Number.NaN;
  return Number(cell.replace(groupMarks, '').replace(',', '.').replace(/[−–]/g, '-').replace(/d/i, 'e'));
}

const NO_VALUE = /^(?:#.*|[-+−]?(?:nan|inf|infinity|∞)|n\/?a|null|none|true|false)$/i;
const NUMBER_LIKE = /^\P{L}*\d(?!\/\p{L})/u;

/** Whether a cell is a word or a unit, such as "1/min", and cannot be a failed number, such as "5 m" or "NaN". */
export function isLabel(cell: string): boolean {
  return !NUMBER_LIKE.test(cell) && !NO_VALUE.test(cell);
}
