// Vectors of one length as the columns of a list.
import { enforceArrayLimit, sizeOf } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import type { RowList } from '../../grid/targets.ts';
import { asColumns } from '../cells/columns.ts';
import { gridOptions } from '../cells/list/doubts.ts';
import { readColumnsOf } from '../cells/list/roles.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import {
  type Dataset,
  isCoordinate,
  labelOf,
  listing,
  longDimensions,
  usable,
  type Variable,
  variableCalled,
  variableNamed,
} from './dataset.ts';
import { roleOfName } from './lines.ts';
import { borrowedFor, type FoundGrid, glanceAt, type Plan, whole } from './plan.ts';

/** Of a file with more, only the columns that are named are read. */
const MOST_COLUMNS = 32;
const FEWEST_ROWS = 4;

type Chosen = Partial<Record<'x' | 'y' | 'z', Variable>>;

const lengthOf = ({ shape }: Variable) => sizeOf(shape);

/** Those as long as the chosen ones, or else as most are. Coordinates come before values. */
function columnsOf({ variables }: Dataset, chosen: Variable[]): Variable[] {
  const vectors = variables.filter((each) => !each.fault && longDimensions(each).length === 1);
  const counts = new Map<number, number>();
  for (const each of vectors) counts.set(lengthOf(each), (counts.get(lengthOf(each)) ?? 0) + 1);
  const [usual] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const length = chosen[0] ? lengthOf(chosen[0]) : usual;
  const coordinates = new Set(variables.flatMap((each) => each.coordinates ?? []));
  return vectors
    .filter((each) => lengthOf(each) === length && lengthOf(each) >= FEWEST_ROWS)
    .sort((a, b) => Number(coordinates.has(b.name)) - Number(coordinates.has(a.name)));
}

/** Undefined if the file holds no list. */
export async function findList(
  dataset: Dataset,
  chosen: Chosen,
  reading: Reading,
  room: Room,
): Promise<FoundGrid | undefined> {
  const given = Object.values(chosen).filter((each) => each !== undefined);
  const all = columnsOf(dataset, given);
  if (all.length < 3 || reading.form === 'matrix' || !given.every((each) => all.includes(each)))
    return undefined;
  // Where the columns have an order, that counts, as it does in the same table's CSV.
  const withRole = (key: string) => {
    if (dataset.isOrdered) return undefined;
    const found = all.filter((each) => !given.includes(each) && (each.role ?? roleOfName(each.name)) === key);
    return found.length === 1 ? found[0] : undefined;
  };
  const { x = withRole('x'), y = withRole('y'), z } = chosen;
  const isNeeded = (each: Variable) =>
    [x, y, z].includes(each) || reading.select?.some(({ name }) => name === each.name);
  const needed = all.filter(isNeeded);
  const counter = all.length > 3 ? all.find(isCoordinate) : undefined;
  const others = all.filter((each) => !isNeeded(each) && each !== counter).slice(0, MOST_COLUMNS);
  const columns = all.filter((each) => needed.includes(each) || others.includes(each));
  const length = lengthOf(all[0] as Variable);
  enforceArrayLimit('z', length);
  // Its own copy of each column, the cells that the rules for a list work on, and the grid.
  room.expect(Math.ceil((2.25 * columns.length + 2) * length));
  const read: { name: string; values: Float64Array }[] = [];
  for (const each of columns) read.push({ name: each.name, values: await borrowedFor(whole(each), room) });
  const list = await asColumns(read, room);
  const asList: Reading = { ...reading, form: 'list', names: { x: x?.name, y: y?.name, z: z?.name } };
  if (!x && !y && !dataset.isOrdered) {
    const options = await gridOptions(
      list,
      list.all,
      [undefined, undefined, z && columns.indexOf(z)],
      asList,
    );
    const detail = `${dataset.subject} holds the columns ${listing(columns)}, in no order that tells x from y. ${options} Swap x and y if need be.`;
    throw new Problem('ambiguous', detail, '/x');
  }
  const { arrays, options, origin } = await readColumnsOf(list, asList);
  const label = (key: 'x' | 'y' | 'z') => {
    const variable = variableNamed(dataset, origin?.names?.[key] ?? '');
    return variable ? labelOf(variable) : (origin?.names?.[key] ?? null);
  };
  const layout = (options.layout as Reading['layout']) ?? reading.layout;
  return { arrays, layout, origin: { ...origin, names: { x: label('x'), y: label('y'), z: label('z') } } };
}

/** The points or regions in a table that has their columns by name. */
export function findRows(dataset: Dataset, { name, columns }: RowList, room: Room): Plan | undefined {
  const found = columns.flatMap((column) => variableCalled(dataset, column) ?? []);
  if (!dataset.isTable || !found[0] || found.length < columns.length) return undefined;
  return {
    shape: [lengthOf(found[0]), columns.length],
    async read(target) {
      for (const [column, variable] of found.entries()) {
        const values = await glanceAt(whole(usable(variable, name)), room);
        for (let k = 0; k < values.length; k++) target[k * columns.length + column] = values[k] as number;
      }
    },
  };
}
