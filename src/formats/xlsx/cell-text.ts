// A workbook's cell as CSV would hold it.
import { MAX_TEXT_LENGTH, type Workbook } from './workbook.ts';

export interface RawCell {
  type: string | undefined;
  style: number;
  value: string;
  formula?: string;
}

const DAY = 86_400_000;
const STORED_NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

const quoted = (text: string) => text && `"${text.slice(0, MAX_TEXT_LENGTH).replaceAll('"', '""')}"`;

/** In a stored 1.234 the point groups no thousands, which an exponent makes plain. */
const undoubted = (number: string) => (number.at(-4) === '.' && !/e/i.test(number) ? `${number}e0` : number);

export function cellText({ type = 'n', style, value, formula }: RawCell, book: Workbook): string {
  // Libraries that cannot compute a formula save no result, or a 0.
  const isUnsaved = value === '' ? type !== 'str' || book.isUncomputed : value === '0' && book.isUncomputed;
  if (formula !== undefined && isUnsaved) return quoted(`=${formula || '…'}`);
  if (type === 's') return quoted(book.strings[Number(value)] ?? 'a text that the workbook lacks');
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !STORED_NUMBER.test(value)) return quoted(value);
  const shown = book.shown[style];
  if (shown === 'date') return dateText(Number(value), book);
  return shown === 'percent' ? `${undoubted(String(hundredfold(Number(value))))}%` : undoubted(value);
}

/** By moving the point, so that 0.07 gives 7 and not 7.000000000000001. */
function hundredfold(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + 2}`);
}

function dateText(days: number, { epoch }: Workbook): string {
  const [date, time = ''] = (new Date(epoch + Math.round(days * DAY)).toJSON() ?? '0000-00-00').split(/[T.]/);
  return Math.abs(days) < 1 ? time : `${date} ${time}`.replace(/ (00:00:00)?$/, '');
}
