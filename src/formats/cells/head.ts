import type { Sheet } from './cells.ts';
import { type Row, rowsOf } from './rows.ts';

const MAX_HEAD_ROWS = 10_000;
const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 2 ** 15;

/** Where the cells of most rows of numbers lie. */
export type Extent = Pick<Row, 'start' | 'end' | 'length'>;

/** The rows among which the header must be. */
export function* headOf(sheet: Sheet): Generator<Row, void> {
  let count = 0;
  for (const row of rowsOf(sheet)) {
    if (++count > MAX_HEAD_ROWS) return;
    yield row;
  }
}

export function usualExtent(sheet: Sheet): Extent | undefined {
  const extents: Extent[] = [];
  let cells = 0;
  for (const { isComment, numbers, start, end, length } of headOf(sheet)) {
    if (isComment || numbers < 2) continue;
    extents.push({ start, end, length });
    cells += length;
    if (extents.length === SAMPLE_ROWS || (cells > SAMPLE_CELLS && extents.length >= 3)) break;
  }
  if (extents.length === 0) return undefined;
  return {
    start: Math.min(...commonest(extents.map(({ start }) => start))),
    end: Math.max(...commonest(extents.map(({ end }) => end))),
    length: Math.max(...commonest(extents.map(({ length }) => length))),
  };
}

function commonest(values: number[]): number[] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return values.filter((value) => counts.get(value) === most);
}

/** Whether a row above the numbers has enough cells to be their header, and is not just a title. */
export function spans(row: Row, extent: Extent): boolean {
  return !row.isComment && row.filled >= 2 && row.end >= extent.end - 1;
}
