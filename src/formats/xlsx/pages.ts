// An answer as the sheets of a workbook.
import { listPage, type Page, tablePage } from '../cells/page.ts';
import type { Answer } from '../format.ts';

export const MAX_ROWS = 2 ** 20;
export const MAX_COLUMNS = 2 ** 14;
/** Deflated, a cell with 17 random digits takes about half of this. */
const BYTES_A_CELL = 32;
const BYTES_A_SHEET = 2 ** 13;

export function pagesOf(answer: Answer): (Page & { name: string })[] {
  const { places, outputs } = answer;
  if (places.kind !== 'grid') return [{ ...listPage(answer), name: 'answer' }];
  return outputs.map(({ name }, output) => ({ ...tablePage(answer, places, output), name }));
}

export function objectionTo(answer: Answer): string | undefined {
  const page = pagesOf(answer).find(({ rows, width }) => rows + 1 > MAX_ROWS || width > MAX_COLUMNS);
  return (
    page &&
    `The answer has ${page.rows + 1} rows and ${page.width} columns, but a sheet of a workbook holds ${MAX_ROWS} rows and ${MAX_COLUMNS} columns. Ask for less, or for another format, such as CSV.`
  );
}

export function mostBytes(answer: Answer): number {
  return pagesOf(answer).reduce(
    (sum, { rows, width }) => sum + BYTES_A_SHEET + BYTES_A_CELL * (rows + 1) * width,
    0,
  );
}
