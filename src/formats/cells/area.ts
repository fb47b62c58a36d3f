// Walks over many cells. Each gives way every few milliseconds.
import type { Room } from '../room.ts';
import { type Cell, EMPTY, type Sheet } from './sheet.ts';

/** The columns from `start` to before `end`, in these rows. */
export interface Area {
  rows: Uint32Array;
  start: number;
  end: number;
}

/** In cells that are merely looked at. */
const STEP_COST = 2 ** 19;
/** So many are copied sooner one by one. */
const FEW_CELLS = 32;
/** What it costs to read a cell's text, in the same unit. */
export const TEXT_COST = 64;

export const columnOf = (rows: Uint32Array, column: number): Area => ({
  rows,
  start: column,
  end: column + 1,
});
export const rowOf = (row: number, start: number, end: number): Area => ({
  rows: Uint32Array.of(row),
  start,
  end,
});
export const widthOf = ({ start, end }: Pick<Area, 'start' | 'end'>) => end - start;
export const sizeOf = (area: Area) => area.rows.length * widthOf(area);

/** The cell with this index in reading order. */
export function cellIn(area: Area, index: number): Cell {
  const width = widthOf(area);
  return { row: area.rows[Math.floor(index / width)] as number, column: area.start + (index % width) };
}

/** Runs `step` over stretches of `count` items of some cost each, until it returns something. */
export async function inSteps<T>(
  room: Room,
  count: number,
  cost: number,
  step: (from: number, to: number) => T | undefined,
): Promise<T | undefined> {
  const stride = Math.ceil(STEP_COST / Math.max(cost, 1));
  for (let from = 0; from < count; from += stride) {
    if (from > 0) await room.giveWay();
    const found = step(from, Math.min(from + stride, count));
    if (found !== undefined) return found;
  }
  return undefined;
}

export async function kindsIn(sheet: Sheet, area: Area): Promise<number> {
  const { kinds, starts, rowCount } = sheet;
  const { rows, start, end } = area;
  let found = 0;
  await inSteps(sheet.room, rows.length, widthOf(area), (from, to) => {
    let some = 0;
    for (let k = from; k < to; k++) {
      const row = Math.min(rows[k] as number, rowCount);
      const first = starts[row] as number;
      const stop = Math.min(first + end, row < rowCount ? (starts[row + 1] as number) : first);
      if (stop < first + end) some |= EMPTY;
      for (let at = first + start; at < stop; at++) some |= kinds[at] as number;
    }
    found |= some;
  });
  return found;
}

/** The index, in reading order, of the first cell of these kinds that passes `test`, which may change the cell. */
export function findCell(
  sheet: Sheet,
  area: Area,
  kinds: number,
  test: (row: number, column: number) => boolean = () => true,
): Promise<number | undefined> {
  const width = widthOf(area);
  return inSteps(sheet.room, sizeOf(area), TEXT_COST, (from, to) => {
    for (let index = from; index < to; index++) {
      const row = area.rows[Math.floor(index / width)] as number;
      const column = area.start + (index % width);
      if (sheet.kindAt(row, column) & kinds && test(row, column)) return index;
    }
    return undefined;
  });
}

/** Reads an area that holds only numbers and empty cells, by the index in reading order. */
export function readerOf(sheet: Sheet, area: Area): (index: number) => number {
  const { values, starts } = sheet;
  const { rows, start } = area;
  const width = widthOf(area);
  return (index) => {
    const row = rows[width === 1 ? index : Math.floor(index / width)] as number;
    const at = (starts[row] as number) + start + (width === 1 ? 0 : index % width);
    return at < (starts[row + 1] as number) ? (values[at] as number) : Number.NaN;
  };
}

/** Such an area's numbers in reading order, in space taken from the room. */
export async function takeNumbers(sheet: Sheet, area: Area): Promise<Float64Array> {
  const { values, starts, room } = sheet;
  const { rows, start } = area;
  const width = widthOf(area);
  const target = room.take(sizeOf(area));
  await inSteps(room, rows.length, width, (from, to) => {
    for (let k = from; k < to; k++) {
      const row = rows[k] as number;
      const first = (starts[row] as number) + start;
      const length = Math.min(sheet.lengthOf(row) - start, width);
      if (length === width && width > FEW_CELLS) target.set(values.subarray(first, first + width), k * width);
      else
        for (let j = 0; j < width; j++)
          target[k * width + j] = j < length ? (values[first + j] as number) : Number.NaN;
    }
  });
  return target;
}
