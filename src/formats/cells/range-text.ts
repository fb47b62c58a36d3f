// Ranges as a spreadsheet spells them: B3:F9.
import { spelled } from '../advice.ts';
import type { Area } from './area.ts';
import type { Cell } from './sheet.ts';

const ADDRESS = /^\$?([A-Z]{1,5})\$?([1-9]\d{0,8})$/i;

export const RANGES_ADVICE = 'To read one table of several, give x, y and z as ranges of cells.';

export function parseAddress(text: string): Cell | undefined {
  const [, letters, digits] = ADDRESS.exec(text) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (let k = 0; k < letters.length; k++) column = 26 * column + (letters.charCodeAt(k) & 31);
  return { row: Number(digits) - 1, column: column - 1 };
}

/** Its first and last cell, whichever way round they are written. */
export function parseRange(text: string | undefined): [Cell, Cell] | undefined {
  const [one, other, ...more] = text?.split(':').map(parseAddress) ?? [];
  if (!one || !other || more.length > 0) return undefined;
  const pick = (end: typeof Math.min) => ({
    row: end(one.row, other.row),
    column: end(one.column, other.column),
  });
  return [pick(Math.min), pick(Math.max)];
}

export function lettersOf(column: number): string {
  return (
    (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

export function spellRange({ rows, start, end }: Area): string {
  return `${lettersOf(start)}${(rows[0] ?? 0) + 1}:${lettersOf(end - 1)}${(rows.at(-1) ?? 0) + 1}`;
}

/** The options that read these areas: `?x=A3:A9&y=B2:F2&z=B3:F9`. */
export function spellRanges(areas: Record<string, Area>): string {
  const keys = Object.keys(areas).sort();
  return spelled(Object.fromEntries(keys.map((key) => [key, spellRange(areas[key] as Area)])));
}
