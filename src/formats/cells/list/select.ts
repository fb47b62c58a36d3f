// Takes one slice out of a list that has a third coordinate.
import { numberOrText } from '../../../grid/from-text.ts';
import { Problem, quote } from '../../../grid/problem.ts';
import { choice, listed, spelled } from '../../advice.ts';
import type { Reading } from '../../format.ts';
import { inSteps, TEXT_COST } from '../area.ts';
import { NUMBER } from '../sheet.ts';
import { splitAffix } from '../units.ts';
import type { Columns } from './columns.ts';

const MOST_OFFERED = 12;
/** For a refusal, the values of a column are gathered from this many rows, evenly spread. */
const ROWS_SAMPLED = 2 ** 14;

function valueAt({ sheet }: Columns, row: number, column: number): string | number {
  return sheet.kindAt(row, column) & NUMBER ? sheet.numberAt(row, column) : sheet.textAt(row, column);
}

export function valuesOf(columns: Columns, column: number): (string | number)[] {
  const { rows } = columns;
  const values = new Set<string | number>();
  for (let k = 0; k < rows.length; k += k < ROWS_SAMPLED ? 1 : Math.ceil(rows.length / ROWS_SAMPLED))
    values.add(valueAt(columns, rows[k] as number, column));
  return [...values];
}

function listing(values: (string | number)[]): string {
  return listed(
    values.map((value) => (typeof value === 'string' ? quote(value) : String(value))),
    MOST_OFFERED,
  );
}

/** Moves the rows where a column has this value to the front, and returns them. */
export async function selectRows(columns: Columns, column: number, text: string): Promise<Uint32Array> {
  const { sheet, rows } = columns;
  const wanted = numberOrText(text);
  const matches = (found: string | number) =>
    found === wanted || (typeof found === 'string' && splitAffix(found)?.number.value === wanted);
  let count = 0;
  await inSteps(sheet.room, rows.length, TEXT_COST, (from, to) => {
    for (const row of rows.subarray(from, to))
      if (matches(valueAt(columns, row, column))) rows[count++] = row;
  });
  if (count > 0) return rows.subarray(0, count);
  const detail = `No row has ${quote(text)} in the column ${quote(columns.nameOf(column) ?? '')}, which holds ${listing(valuesOf(columns, column))}.`;
  throw new Problem('missing', detail, '/select');
}

/** The text of `select` that adds these columns, with their values in one of the rows, to what is selected. */
export function selection(columns: Columns, added: number[], k: number, { select = [] }: Reading): string {
  const row = columns.rows[k] as number;
  const more = added.map((column) => ({
    name: columns.nameOf(column),
    value: valueAt(columns, row, column),
  }));
  return [...select, ...more].map(({ name, value }) => `${name}:${value}`).join();
}

/** For two rows of one node: the ignored column that tells them apart with the fewest values is a third coordinate. */
export function selectAdvice(columns: Columns, ignored: number[], pair: number[], reading: Reading) {
  const { rows } = columns;
  const [one, other] = pair.map((k) => rows[k]) as [number, number];
  const [third] = ignored
    .filter(
      (column) => columns.nameOf(column) && valueAt(columns, one, column) !== valueAt(columns, other, column),
    )
    .slice(0, MOST_OFFERED)
    .map((column) => ({ column, values: valuesOf(columns, column) }))
    .filter(({ values }) => 4 * values.length <= rows.length)
    .sort((a, b) => a.values.length - b.values.length);
  if (!third) return undefined;
  const name = columns.nameOf(third.column) as string;
  const options = spelled({ select: selection(columns, [third.column], pair[0] as number, reading) });
  const advice = `They differ in the column ${quote(name)}, which holds ${listing(third.values)}. Take the rows of one value, as with ${options}.`;
  return { advice, choices: [choice('select', third.values, name)] };
}
