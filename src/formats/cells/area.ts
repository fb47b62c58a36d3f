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
  let found = 0;
  await inSteps(sheet.room, area.rows.length, widthOf(area), (from, to) => {
    found |= kindsInRows(sheet, area, from, to);
  });
  return found;
}

function kindsInRows({ kinds, starts }: Sheet, { rows, start, end }: Area, from: number, to: number): number {
  let found = 0;
  for (let k = from; k < to; k++) {
    const row = rows[k] as number;
    const first = starts[row] as number;
    const next = starts[row + 1] as number;
    const stop = Math.min(first + end, next);
    if (stop < first + end) found |= EMPTY;
    for (let at = first + start; at < stop; at++) found |= kinds[at] as number;
  }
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

/** Numbers that lie equally far apart. */
export class Line {
  constructor(
    readonly values: Float64Array,
    readonly stride: number,
    readonly length: number,
  ) {}

  at(k: number): number {
    return this.values[k * this.stride] as number;
  }
}

/** How far apart the cells of a column lie, if its rows follow one another and are equally long. Otherwise 0. */
function strideOf(sheet: Sheet, { rows, start, end }: Area): number {
  const { starts } = sheet;
  const first = rows[0] ?? 0;
  const stride = sheet.lengthOf(first);
  if (end - start !== 1 || end > stride || rows.at(-1) !== first + rows.length - 1) return 0;
  for (let row = first; row < first + rows.length; row++)
    if ((starts[row + 1] as number) - (starts[row] as number) !== stride) return 0;
  return stride;
}

/** An area that holds only numbers and empty cells, in reading order: where it lies, or else as a borrowed copy. */
export async function lineOf(sheet: Sheet, area: Area): Promise<Line> {
  const { room } = sheet;
  const [stride, size] = [strideOf(sheet, area), sizeOf(area)];
  if (stride)
    return new Line(sheet.values.subarray(sheet.indexOf(area.rows[0] as number, area.start)), stride, size);
  return new Line(await copyNumbers(sheet, area, room.kernel.floats(room.borrow(8 * size), size)), 1, size);
}

/** Such an area's numbers in reading order. */
export async function copyNumbers(sheet: Sheet, area: Area, target: Float64Array): Promise<Float64Array> {
  const { values, starts, room } = sheet;
  const { rows, start } = area;
  const width = widthOf(area);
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
