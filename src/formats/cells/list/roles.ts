// From a list's header and rows to the columns that are read.
import type { Fields } from '../../../grid/fields.ts';
import { Problem } from '../../../grid/problem.ts';
import { choice } from '../../advice.ts';
import type { Reading } from '../../format.ts';
import { columnOf } from '../area.ts';
import { MATRIX_ADVICE } from '../table/look-alike.ts';
import type { Columns } from './columns.ts';
import { constantValues, doubtOrder, gridOptions } from './doubts.ts';
import { type List, NODE_COLUMNS, readList, targetsOf } from './read.ts';
import { selectAdvice, selectRows } from './select.ts';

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
  const spare = open === 0 ? [] : await spareColumns(columns, others, open, reading);
  const roles = rolesOf(reading);
  const found = columns.heading ? `Its columns are ${columns.listing}.` : 'It has no header.';
  if (spare.length < open)
    throw new Problem('missing', `The list has too few columns for ${roles.join(', ')}. ${found}`);
  const left = [...spare];
  const chosen = called.map((column) => column ?? (left.shift() as number));
  const numeric = [...chosen, ...left].sort((a, b) => a - b);
  const doubt = `The list has ${numeric.length} columns of numbers, and does not say which are ${roles.join(', ')}. ${found}`;

  if (!targetsOf(reading)) {
    const [x, y] = chosen as [number, number];
    if (left.length === 0 || (called[2] !== undefined && (await columns.coverage(x, y)) === 1)) return chosen;
    const detail = `${doubt} ${await gridOptions(columns, numeric, called, reading)}`;
    const names = columns.namesOf(numeric) ?? columns.rangesOf(numeric);
    throw new Problem('ambiguous', detail, undefined, { choices: roles.map((role) => choice(role, names)) });
  }
  // Nothing in the numbers tells lat, lon from lon, lat.
  const { heading } = columns;
  const hasOwnNames = heading?.isWeak === false && heading.words.some(({ text }) => !/^\d$/.test(text));
  const isMisnamed = NODE_COLUMNS.some((name) => spare.some((column) => column === columns.called(name)));
  const canChoose = roles.every((role) => NODE_COLUMNS.includes(role));
  // In x1, x2, y1, y2, the column x1 is not the one that we call so.
  const isShifted = !canChoose && open > 0 && chosen.some((column, k) => column !== numeric[k]);
  const isSaid = reading.form === 'list' || (!isMisnamed && (open < 2 || !hasOwnNames));
  if (left.length === 0 && !isShifted && isSaid) return chosen;
  const orChoose = canChoose ? `, or choose them, as with ${columns.options(roles, chosen)}` : '';
  const inOrder =
    left.length === 0 && !isMisnamed && !isShifted ? ' If they stand in that order, add ?form=list.' : '';
  throw new Problem('missing', `${doubt} Call them so${orChoose}.${inOrder}`);
}

/** Without an index and columns of words. If too few are then left, reading the words says what is wrong with them. */
async function spareColumns(columns: Columns, others: number[], needed: number, reading: Reading) {
  const all = others.filter((column) => !(columns.isUnnamed(column) && columns.countsRows(column)));
  const numeric = all.length > needed ? await columns.numeric(all) : all;
  if (numeric.length <= needed) return numeric.length < needed ? all : numeric;
  return numeric.filter(
    (column) => !columns.isUnnamed(column) && (targetsOf(reading) || !columns.countsRows(column)),
  );
}
