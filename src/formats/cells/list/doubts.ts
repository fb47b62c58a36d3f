// What to say where a list's columns could be meant otherwise.
import { Problem, quote } from '../../../grid/problem.ts';
import type { Warning } from '../../../grid/warning.ts';
import type { Reading } from '../../format.ts';
import { columnOf, findCell } from '../area.ts';
import { NUMBER } from '../sheet.ts';
import { MATRIX_ADVICE } from '../table/look-alike.ts';
import type { Columns } from './columns.ts';
import { NODE_COLUMNS } from './read.ts';
import { selection, valuesOf } from './select.ts';

/** Among this many columns, a pair that makes a grid is looked for. */
const MOST_TRIED = 5;
const MOST_OFFERED = 4;
/** More columns than this, of which no two make a grid, are more likely a matrix. */
const MOST_LIST_COLUMNS = 12;

/** The two of these columns that come nearest to a whole grid, if any give over half of one. */
async function bestPair(columns: Columns, among: number[]) {
  const tried = among.slice(0, MOST_TRIED);
  let best: { pair?: number[]; coverage: number } = { coverage: 0 };
  for (const [k, one] of tried.entries()) {
    for (const other of tried.slice(k + 1)) {
      const coverage = best.coverage < 1 ? await columns.coverage(one, other) : 0;
      if (coverage > best.coverage) best = { pair: [one, other], coverage };
    }
  }
  return best;
}

/** The ways to read a grid from more than three columns, of which some may have their roles. */
export async function gridOptions(
  columns: Columns,
  among: number[],
  [x, y, z]: (number | undefined)[],
  reading: Reading,
): Promise<string> {
  const offer = (axes: number[], others: number[] = []) => {
    const free = among.filter((column) => !axes.includes(column) && !others.includes(column));
    const select = others.length > 0 ? selection(columns, others, 0, reading) : undefined;
    const offers = (free.some((column) => column === z) ? [z as number] : free.slice(0, MOST_OFFERED)).map(
      (column) => columns.options(NODE_COLUMNS, [...axes, column], select),
    );
    return offers.length > 0 ? `Add ${offers.join(' or ')}.` : 'Name three with ?x=NAME&y=NAME&z=NAME.';
  };
  const pair = x !== undefined && y !== undefined ? [x, y] : (await bestPair(columns, among)).pair;
  if (pair) return offer(pair);

  // A list with more axes: the two that have the most values are x and y, and the others are held still.
  const coordinates = (among.length > MOST_LIST_COLUMNS ? [] : among)
    .map((column) => ({ column, count: valuesOf(columns, column).length }))
    .filter(({ column, count }) => 4 * count <= columns.rows.length && columns.nameOf(column))
    .sort((a, b) => b.count - a.count)
    .map(({ column }) => column);
  if (coordinates.length < 3)
    return reading.form ? 'Name three with x, y and z.' : `${MATRIX_ADVICE} Else name three with x, y and z.`;
  return offer(
    coordinates.slice(0, 2).sort((a, b) => a - b),
    coordinates.slice(2),
  );
}

/** Columns that were taken in the file's order make no whole grid. If another pair does better, the order was another. */
export async function doubtOrder(columns: Columns, chosen: number[]): Promise<void> {
  const [x, y] = chosen as [number, number];
  const { pair, coverage } = await bestPair(
    columns,
    chosen.toSorted((a, b) => a - b),
  );
  if (!pair || coverage <= (await columns.coverage(x, y))) return;
  const other = columns.options(NODE_COLUMNS, [
    ...pair,
    ...chosen.filter((column) => !pair.includes(column)),
  ]);
  const detail = `Taken in the file's order, the list's x and y make no whole grid, and two other columns fit better. Add ${other}, or name the three in the order that is meant.`;
  throw new Problem('ambiguous', detail);
}

/** A mesh of a plane has z = 0 throughout, and the values in a column of another name. */
export async function constantValues(
  columns: Columns,
  chosen: number[],
  ignored: number[],
): Promise<Warning[]> {
  const { sheet, rows } = columns;
  const varies = async (column: number) => {
    let first: number | undefined;
    const differs = (row: number) => {
      first ??= sheet.numberAt(row, column);
      return sheet.numberAt(row, column) !== first;
    };
    return (await findCell(sheet, columnOf(rows, column), NUMBER, differs)) !== undefined;
  };
  if (await varies(chosen[2] as number)) return [];
  for (const column of ignored) {
    if (columns.isUnnamed(column) || columns.countsRows(column) || !(await varies(column))) continue;
    const options = columns.options(NODE_COLUMNS, chosen.with(2, column));
    const detail = `z is the same in every row, while the column ${quote(columns.nameOf(column) ?? '')}, which is not read, varies. If that holds the values, add ${options}.`;
    return [{ code: 'constant-values', detail, pointer: '/z' }];
  }
  return [];
}
