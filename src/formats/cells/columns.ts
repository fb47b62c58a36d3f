// Named columns of numbers, as JSON and npz hold them, are read by the rules for a list in cells.
import type { Room } from '../room.ts';
import { inSteps } from './area.ts';
import { Columns } from './list/columns.ts';
import { borrowCells, borrowIndices, EMPTY, FIGURE, Sheet, WHOLE } from './sheet.ts';

/** The columns are equally long. A refusal counts their rows from 1. */
export async function asColumns(
  given: { name: string; values: Float64Array }[],
  room: Room,
): Promise<Columns> {
  const width = given.length;
  const count = given[0]?.values.length ?? 0;
  const sheet = new Sheet(
    borrowCells(room, width * count, count),
    { textOf: String, opensComment: () => false },
    room,
  );
  const rows = borrowIndices(room, count);
  await inSteps(room, count, 2 * width, (from, to) => {
    for (let row = from; row < to; row++) {
      rows[row] = row;
      sheet.starts[row + 1] = (row + 1) * width;
      for (let column = 0; column < width; column++) {
        const value = given[column]?.values[row] as number;
        sheet.set(
          row * width + column,
          Number.isFinite(value) ? WHOLE : Number.isNaN(value) ? EMPTY : FIGURE,
          value,
        );
      }
    }
  });
  const words = given.map(({ name }, column) => ({ text: name, column }));
  return new Columns(sheet, rows, { words, isWeak: false }, 0, width);
}
