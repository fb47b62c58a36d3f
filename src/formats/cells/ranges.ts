// Cells that the query names outright: ?z=B3:F9&x=A3:A9&y=B2:F2.
import type { Fields, Layout } from '../../grid/fields.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';
import type { Reading } from '../format.ts';
import { type Area, inSteps, rowOf, sizeOf, widthOf } from './area.ts';
import { readList } from './list/read.ts';
import { parseRange, spellRange, spellRanges } from './range-text.ts';
import { rowAt } from './rows.ts';
import { borrowIndices, type Sheet } from './sheet.ts';
import { readLattice } from './table/lattice.ts';

/** Comments inside a range are passed over, and in a list empty rows are too. */
async function areaOf(sheet: Sheet, key: string, text: string | undefined, isList: boolean) {
  const [first, last] = parseRange(text) ?? [];
  if (!first || !last) return undefined;
  if (last.row >= sheet.rowCount) {
    const detail = `${key} reaches row ${last.row + 1}, but the file ends with row ${sheet.rowCount}. Correct the range.`;
    throw new Problem('wrong-shape', detail, pointerTo(key));
  }
  if (first.row === last.row) return rowOf(first.row, first.column, last.column + 1);
  const rows = borrowIndices(sheet.room, last.row - first.row + 1);
  let count = 0;
  await inSteps(sheet.room, rows.length, 16, (from, to) => {
    for (let row = first.row + from; row < first.row + to; row++)
      if (!sheet.isComment(row) && !(isList && rowAt(sheet, row).filled === 0)) rows[count++] = row;
  });
  return { rows: rows.subarray(0, count), start: first.column, end: last.column + 1 };
}

function isLine(text: string | undefined): boolean {
  const [first, last] = parseRange(text) ?? [];
  return first?.row === last?.row || first?.column === last?.column;
}

/** `names` are what the query gives for each of the `roles`: x, y and z, or the columns of a list of points. */
export async function readRanges(
  sheet: Sheet,
  roles: readonly string[],
  names: string[],
  reading: Reading,
): Promise<Fields> {
  const isList = names.every(isLine);
  const areas: (Area | undefined)[] = [];
  for (const [k, role] of roles.entries()) {
    const area = await areaOf(sheet, role, names[k], isList);
    const isNeeded = isList || role === 'z' || names[k] !== role;
    if (!area && isNeeded) throw wrongRange(role, 'is no range, though another is. Give a range for each.');
    if (!isLine(names[k]) && (role !== 'z' || !reading.wanted.includes('z')))
      throw wrongRange(role, 'must be one row or one column of cells.');
    areas.push(area);
  }
  if (!isList) return readRectangle(sheet, areas as [Area?, Area?, Area?], reading);
  const lines = areas as Area[];
  const sizes = lines.map(sizeOf);
  const odd = sizes.findIndex((size) => size !== sizes[0]);
  if (odd < 0) return readList(sheet, { areas: lines, names: [] }, reading);
  throw wrongRange(
    `${roles[odd]}`,
    `has ${sizes[odd]} cells, but ${roles[0]} has ${sizes[0]}. A list's ranges are equally long.`,
  );
}

function wrongRange(key: string, rest: string): Problem {
  return new Problem('wrong-shape', `${key} ${rest}`, pointerTo(key));
}

function readRectangle(sheet: Sheet, [x, y, z]: [Area?, Area?, Area?], reading: Reading): Promise<Fields> {
  const values = z as Area;
  const { rows, start } = values;
  if (reading.form !== 'matrix' && !((x || reading.axisX) && (y || reading.axisY))) {
    const beside = {
      x: { rows, start: start - 1, end: start },
      y: rowOf((rows[0] ?? 0) - 1, start, values.end),
    };
    const asTable = start > 0 && rows[0] ? `If they lie beside the values, add ${spellRanges(beside)}. ` : '';
    const detail = `z is a range, so x and y must be given too. ${asTable}For the coordinates 0, 1, 2, …, add ?form=matrix.`;
    throw new Problem('missing', detail, x ? '/y' : '/x');
  }
  const layout = layoutOf(x, y, values, reading);
  const [side, top] = (layout ?? reading.layout) === 'yx' ? [y, x] : [x, y];
  for (const [axis, count, lines] of [
    [side, rows.length, 'rows'],
    [top, widthOf(values), 'columns'],
  ] as const) {
    if (axis && sizeOf(axis) !== count)
      throw wrongRange(
        axis === x ? 'x' : 'y',
        `has ${sizeOf(axis)} cells, but z, ${spellRange(values)}, has ${count} ${lines}.`,
      );
  }
  return readLattice(sheet, { values, side, top, layoutBy: () => layout }, reading);
}

/** The axes' lengths tell which runs down the values. If those are square, the query does, or else how the axes lie. */
function layoutOf(
  x: Area | undefined,
  y: Area | undefined,
  z: Area,
  { layout }: Reading,
): Layout | undefined {
  const fits = (side?: Area, top?: Area) =>
    (!side || sizeOf(side) === z.rows.length) && (!top || sizeOf(top) === widthOf(z));
  if (fits(x, y) !== fits(y, x)) return fits(x, y) ? 'xy' : 'yx';
  if (layout || (!x && !y)) return undefined;
  const [xIsDown, yIsDown] = [x, y].map((area) => area && widthOf(area) === 1);
  if (xIsDown !== yIsDown) return (xIsDown ?? !yIsDown) ? 'xy' : 'yx';
  if (!fits(x, y)) return undefined;
  const detail =
    'z is square, and x and y lie alike. Add ?layout=xy if z has a row for each x, or ?layout=yx if for each y.';
  throw new Problem('ambiguous', detail, '/layout');
}
