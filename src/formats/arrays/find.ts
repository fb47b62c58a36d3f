// Finds a request's arrays among a file's named ones. Every format of named arrays comes through here.
import {
  type ArrayName,
  enforceArrayLimit,
  type Fields,
  type NumberArray,
  sizeOf,
} from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import { rowLengthOf } from '../../grid/targets.ts';
import { besideId, type Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { findRows } from './columns.ts';
import {
  type Dataset,
  longDimensions,
  noSuchArray,
  usable,
  type Variable,
  variableNamed,
} from './dataset.ts';
import { findGrid } from './grid.ts';
import { type Plan, whole } from './plan.ts';

const NODE_ARRAYS: readonly string[] = ['x', 'y', 'z'];

/** A list of coordinates may be a row or a column of a matrix. */
function asWanted(name: ArrayName, variable: Variable): Plan {
  const isFlat = !rowLengthOf(name) && /^(points|grid)/.test(name) && longDimensions(variable).length <= 1;
  return isFlat ? { ...whole(variable), shape: [sizeOf(variable.shape)] } : whole(variable);
}

/** The arrays that go by their names alone. */
function namedArrays(dataset: Dataset, names: ArrayName[], reading: Reading): [ArrayName, Variable][] {
  return names.flatMap((name): [ArrayName, Variable][] => {
    const given = reading.names?.[name];
    const variable = variableNamed(dataset, given ?? name);
    if (!variable && given !== undefined) throw noSuchArray(dataset, name, given);
    return variable ? [[name, usable(variable, name)]] : [];
  });
}

/** Whether the axes differ in length, so that they fit the matrix in one way at most. */
function isOblong(dataset: Dataset, { names, form }: Reading): boolean {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((key) => variableNamed(dataset, names?.[key] ?? key));
  if (!x || !y || !z || form === 'matrix') return false;
  return longDimensions(z).length === 2 && sizeOf(x.shape) !== sizeOf(y.shape);
}

/** The reading, with the layout that the file itself states. Its writer may mean something else by that word. */
async function withOwnLayout(dataset: Dataset, reading: Reading): Promise<Reading> {
  const layout = (await variableNamed(dataset, 'layout')?.words?.())?.join().toLowerCase();
  if ((layout !== 'xy' && layout !== 'yx') || isOblong(dataset, reading)) return reading;
  if ((reading.layout ?? layout) === layout) return { ...reading, layout };
  const detail = `layout is ${reading.layout} in the query, but ${layout} in the file. Keep one of them.`;
  throw new Problem('conflict', detail, '/layout');
}

/** Checks every size, asks for the room, and only then reads. */
async function readAll(plans: [ArrayName, Plan][], room: Room): Promise<Fields['arrays']> {
  for (const [name, { shape }] of plans) enforceArrayLimit(name, sizeOf(shape));
  room.expect(plans.reduce((sum, [, { shape }]) => sum + sizeOf(shape), 0));
  const arrays: Partial<Record<ArrayName, NumberArray>> = {};
  for (const [name, { shape, read }] of plans) {
    const values = room.take(sizeOf(shape));
    await read(values);
    arrays[name] = { values, shape };
  }
  return arrays;
}

export async function fieldsIn(dataset: Dataset, reading: Reading, room: Room): Promise<Fields> {
  const { wanted, list } = reading;
  const hasGrid = NODE_ARRAYS.every((name) => wanted.some((each) => each === name));
  const others = namedArrays(
    dataset,
    hasGrid ? wanted.filter((name) => !NODE_ARRAYS.includes(name)) : wanted,
    reading,
  );
  const plans = others.map(([name, variable]): [ArrayName, Plan] => [name, asWanted(name, variable)]);
  const isTaken = (variable: Variable) => others.some(([, other]) => other === variable);
  if (!hasGrid) {
    const rows = list && findRows(dataset, list, room);
    if (rows) return { arrays: await readAll([[list.name, rows]], room), options: {} };
    const z = variableNamed(dataset, 'z');
    // Answering from the stored grid would pass over the one in the file without a word.
    if (z && !isTaken(z)) throw besideId('z');
    // Without this, a misnamed list of regions would stand for the whole domain.
    if (plans.length === 0) throw list ? noSuchArray(dataset, list.name, list.name) : besideId();
    return { arrays: await readAll(plans, room), options: {} };
  }

  // One array may serve twice, as in ?gridX=x, but only if its name says so.
  const isNode = ({ name }: Variable) =>
    NODE_ARRAYS.includes(name) || [reading.names?.x, reading.names?.y, reading.names?.z].includes(name);
  const variables = dataset.variables.filter((variable) => !isTaken(variable) || isNode(variable));
  const grid = await findGrid({ ...dataset, variables }, await withOwnLayout(dataset, reading), room);
  const arrays = { ...grid.arrays, ...(await readAll([...(grid.plans ?? []), ...plans], room)) };
  return { arrays, options: grid.layout ? { layout: grid.layout } : {}, origin: grid.origin };
}

/** For a file of one array without a name. Beside a stored surface, it is the list of points or regions. */
export function fieldsInMatrix(
  subject: string,
  matrix: Variable,
  reading: Reading,
  room: Room,
): Promise<Fields> {
  const name = reading.wanted.includes('z') ? 'z' : (reading.list?.name ?? 'z');
  return fieldsIn({ subject, variables: [{ ...matrix, name, label: null }] }, reading, room);
}
