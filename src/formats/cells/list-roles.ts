// From a list's header and rows to the columns that are read.
import type { Fields } from '../../grid/fields.ts';
import { Problem, quote } from '../../grid/problem.ts';
import type { Warning } from '../../grid/warning.ts';
import type { Reading } from '../format.ts';
import { columnOf, findCell } from './area.ts';
import { type List, NODE_COLUMNS, readList, targetsOf } from './list.ts';
import type { Columns } from './list-columns.ts';
import { MATRIX_ADVICE } from './look-alike.ts';
import { selectAdvice, selectRows } from './select.ts';
import { NUMBER } from './sheet.ts';

export function rolesOf(reading: Reading): readonly string[] {
  return targetsOf(reading)?.columns ?? NODE_COLUMNS;
}

/** What the file is expected to call each column: the query's name for it, or ours. */
export function namesOf(reading: Reading): string[] {
  const given: Record<string, string | undefined> = reading.names ?? {};
  return rolesOf(reading).map((role) => given[role] || role);
}

export async function readColumnsOf(all: Columns, reading: Reading): Promise<Fields> {
  let columns = all;
  const selected = (reading.select ?? []).map(
    ({ name, value }) => [all.required('select', name), value] as const,
  );
  for (const [column, value] of selected) columns = columns.within(await selectRows(columns, column, value));

  const roles = rolesOf(reading);
  const names = namesOf(reading);
  const given = roles.map((role, k) =>
    names[k] === role ? undefined : columns.required(role, `${names[k]}`),
  );
  const taken = [...given, ...selected.map(([column]) => column)];
  const called = roles.map((role, k) => {
    const column = given[k] ?? columns.called(role);
    return column === given[k] || !taken.includes(column) ? column : undefined;
  });
  const others = columns.all.filter((column) => !taken.includes(column) && !called.includes(column));
  const chosen = await withOthers(columns, called, others, reading);
  const ignored = others.filter((column) => !chosen.includes(column));
  const list: List = {
    areas: chosen.map((column) => columnOf(columns.rows, column)),
    names: chosen.map((column) => columns.nameOf(column)?.replace(/^\d$/, '')),
    repeatAdvice: (...pair) => selectAdvice(columns, ignored, pair, reading),
    gapAdvice: called.every((column) => column === undefined) && !reading.form ? MATRIX_ADVICE : undefined,
    doubtColumns: called.slice(0, 2).includes(undefined) ? () => doubtOrder(columns, chosen) : undefined,
  };
  const fields = await readList(columns.sheet, list, reading);
  const warnings = fields.origin && (await constantValues(columns, chosen, ignored));
  return warnings?.length ? { ...fields, origin: { ...fields.origin, warnings } } : fields;
}

/** The roles that no column is called by go to the other columns of numbers, in the file's order. */
async function withOthers(
  columns: Columns,
  called: (number | undefined)[],
  others: number[],
  reading: Reading,
) {
  const open = called.filter((column) => column === undefined).length;
  const isNoIndex = (column: number) =>
    !(targetsOf(reading) ? columns.isUnnamedIndex(column) : columns.isIndex(column));
  let rest = open === 0 ? [] : others;
  if (rest.length > open) rest = await columns.numeric(rest);
  if (rest.length > open) rest = rest.filter(isNoIndex);
  // Too few columns are numbers: reading the others says what is wrong with them.
  if (rest.length < open) rest = others.filter(isNoIndex);
  const queue = [...rest];
  const chosen = called.map((column) => column ?? (queue.shift() as number));
  const roles = rolesOf(reading);
  const { heading } = columns;
  const found = heading ? `Its columns are ${columns.listing}.` : 'It has no header.';
  if (rest.length < open)
    throw new Problem('missing', `The list has too few columns for ${roles.join(', ')}. ${found}`);

  if (targetsOf(reading)) {
    // Nothing in the numbers tells lat, lon from lon, lat.
    const hasOwnNames = heading?.isWeak === false && heading.words.some(({ text }) => !/^\d$/.test(text));
    const isPlain = open < 2 || reading.form === 'list' || !hasOwnNames;
    if (queue.length === 0 && isPlain) return chosen;
    const naming = roles.every((role) => NODE_COLUMNS.includes(role))
      ? ` or choose them, as with ${columns.options(roles, chosen)}`
      : '';
    const inOrder =
      queue.length === 0 ? ` If they are ${roles.join(', ')} in this order, add ?form=list.` : '';
    throw new Problem(
      'missing',
      `The list has ${columns.all.length} columns, and does not say which are ${roles.join(', ')}. ${found} Call them so${naming}.${inOrder}`,
    );
  }
  const [x, y] = chosen as [number, number];
  if (queue.length === 0 || (called[2] !== undefined && (await columns.coverage(x, y)) === 1)) return chosen;
  const numeric = [...called.filter((column) => column !== undefined), ...rest].sort((a, b) => a - b);
  const detail = `The list has ${numeric.length} columns of numbers, and does not say which are x, y and z. ${found} ${await columns.gridOptions(numeric, called)}`;
  throw new Problem('ambiguous', detail);
}

/** Columns that were taken in the file's order make no whole grid. If another pair does, the order was another. */
async function doubtOrder(columns: Columns, chosen: number[]): Promise<void> {
  const pair = await columns.gridPair(chosen.toSorted((a, b) => a - b));
  if (!pair) return;
  const options = columns.options(NODE_COLUMNS, [
    ...pair,
    ...chosen.filter((column) => !pair.includes(column)),
  ]);
  const detail = `Taken in the file's order, the list's x and y make no whole grid, but two of its columns do. Add ${options}.`;
  throw new Problem('ambiguous', detail);
}

/** A mesh of a plane has z = 0 throughout, and the values in a column of another name. */
async function constantValues(columns: Columns, chosen: number[], ignored: number[]): Promise<Warning[]> {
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
    if (columns.isIndex(column) || !(await varies(column))) continue;
    const options = columns.options(NODE_COLUMNS, chosen.with(2, column));
    const detail = `z is the same in every row, while the column ${quote(columns.nameOf(column) ?? '')}, which is not read, varies. If that holds the values, add ${options}.`;
    return [{ code: 'constant-values', detail, pointer: '/z' }];
  }
  return [];
}
