// What the text of one cell is.
import { DOUBTFUL_COMMA, DOUBTFUL_POINT, FIGURE, WHOLE, WITH_COMMA, WITH_POINT, WORD } from './sheet.ts';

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

/** Most numbers, which leave no doubt. */
const PLAIN = /^-?\d+(?:\.(?:\d\d?|\d{4,}))?$/;

export interface CellNumber {
  kind: number;
  value: number;
}

/** The nearest double, which may be infinite. Nothing for what only `Number` takes: "", "0x10", "Infinity". */
export function numberIn(text: string): CellNumber | undefined {
  if (PLAIN.test(text)) return { kind: text.includes('.') ? WITH_POINT : WHOLE, value: Number(text) };
  if (!/[\d.]$/.test(text)) return undefined;
  const [fitsPoint, fitsComma] = [NOTATIONS.point.pattern.test(text), NOTATIONS.comma.pattern.test(text)];
  if (!fitsPoint && !fitsComma) return undefined;
  const isDoubtful = fitsPoint && fitsComma && /[.,]/.test(text);
  const decimal = (isDoubtful ? text.includes('.') : fitsPoint) ? 'point' : 'comma';
  const ungrouped = text.replace(NOTATIONS[decimal].groupMarks, '');
  const value = Number(ungrouped.replace(',', '.').replace(/[−–]/g, '-').replace(/d/i, 'e'));
  if (isDoubtful) return { kind: decimal === 'point' ? DOUBTFUL_POINT : DOUBTFUL_COMMA, value };
  return { kind: fitsPoint && fitsComma ? WHOLE : fitsPoint ? WITH_POINT : WITH_COMMA, value };
}

const NO_VALUE = /^(?:#[^\s]*|[-+−]?nan|n\/?a|<na>|null|none|missing|err:\d+|[-–—]+)$/i;
const NO_LABEL = /^(?:#.*|[-+−]?(?:nan|inf|infinity|∞)|n\/?a|null|none|true|false)$/i;
const NUMBER_LIKE = /^=[^=]|^\P{L}*\d(?!\/\p{L})/u;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const DATE = new RegExp(
  String.raw`^(?:\d{4}-\d\d|\d{1,4}([-/.])\d\d?\1\d|\d\d?:\d\d|(?:\d\d?[- ])?${MONTH}[- ]\d)`,
  'i',
);

/** Of a text that is no number. A unit such as "1/min" is a word. */
export function textKind(text: string): number {
  return NUMBER_LIKE.test(text) ? FIGURE : WORD;
}

/** Whether a text says that there is no value, as `#N/A`, `NaN`, R's `NA` and a dash do. */
export function isHole(text: string): boolean {
  return NO_VALUE.test(text);
}

/** Whether a text is a word or a unit, and cannot be a failed number, such as "5 m" or "NaN". */
export function isLabel(text: string): boolean {
  return !NUMBER_LIKE.test(text) && !NO_LABEL.test(text);
}

export function isDate(text: string): boolean {
  return DATE.test(text);
}
