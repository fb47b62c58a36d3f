// The top of a sheet, where its header is looked for.
import { MAX_WORDS, type Row, rowAt } from './rows.ts';
import type { Sheet } from './sheet.ts';

/** So much is kept of what stands above the numbers, however much that is. */
const MAX_ROWS_ABOVE = 10_000;
const MAX_CELLS_ABOVE = 2 ** 16;
const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 2 ** 15;
const CELLS_A_TURN = 2 ** 16;

/** Where the cells of most rows of numbers lie. */
export type Extent = Pick<Row, 'start' | 'end' | 'length'>;

export interface Head {
  sheet: Sheet;
  /** Without empty ones, down to the first few rows of numbers. */
  rows: Row[];
  /** Those that are no comment, and hold two numbers or more. */
  sample: Row[];
  extent: Extent | undefined;
}

export async function headOf(sheet: Sheet): Promise<Head> {
  let rows: Row[] = [];
  const sample: Row[] = [];
  let [cells, sampleCells, nextTurn] = [0, 0, CELLS_A_TURN];
  for (let index = 0; index < sheet.rowCount; index++) {
    const row = rowAt(sheet, index);
    if (row.filled > 0) rows.push(row);
    if (row.figures >= 2 && !row.isComment) {
      sampleCells += row.length;
      if (sample.push(row) === SAMPLE_ROWS || (sampleCells > SAMPLE_CELLS && sample.length >= 3)) break;
    }
    if (rows.length === 2 * MAX_ROWS_ABOVE) rows = trimmed(rows, sample);
    cells += row.length + 1;
    if (cells < nextTurn) continue;
    nextTurn = cells + CELLS_A_TURN;
    await sheet.room.giveWay();
  }
  return { sheet, rows: trimmed(rows, sample), sample, extent: usualExtent(sample) };
}

/** The sample, and the last of the other rows above its end, so that reading their words is little work. */
function trimmed(rows: Row[], sample: Row[]): Row[] {
  const sampled = new Set(sample);
  const last = sample.at(-1)?.index ?? Number.POSITIVE_INFINITY;
  const firstOf = sample[0]?.index ?? last;
  const others = rows.filter((row) => !sampled.has(row) && row.index < last);
  const nearestFirst = [
    ...others.filter(({ index }) => index < firstOf).reverse(),
    ...others.filter(({ index }) => index > firstOf),
  ];
  let cells = 0;
  const kept = nearestFirst.filter(({ filled }, k) => {
    cells += Math.min(filled, MAX_WORDS);
    return k < MAX_ROWS_ABOVE && cells <= MAX_CELLS_ABOVE;
  });
  return [...kept, ...sample].sort((a, b) => a.index - b.index);
}

/** Rows without a plain number may be titles, as "Run 7, 20 °C" is, and count only if they are the most. */
function usualExtent(all: Row[]): Extent | undefined {
  if (all.length === 0) return undefined;
  const plain = all.filter(({ numbers }) => numbers >= 2);
  const sample = 2 * plain.length >= all.length ? plain : all;
  return {
    start: Math.min(...commonest(sample.map(({ start }) => start))),
    end: Math.max(...commonest(sample.map(({ end }) => end))),
    length: Math.max(...commonest(sample.map(({ length }) => length))),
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
