// One request from its two halves: what the body holds, and what the query does.
import { isDeepStrictEqual } from 'node:util';
import { edgeItems } from '../grid/check-edges.ts';
import { describe } from '../grid/check-options.ts';
import { type Fields, isArrayName, type NumberArray, sizeOf } from '../grid/fields.ts';
import { fieldsFrom } from '../grid/from-values.ts';
import { Problem, pointerTo } from '../grid/problem.ts';
import { spacedCoordinates } from '../grid/spacing.ts';
import { rowLengthOf } from '../grid/targets.ts';
import type { Work } from '../pool/work.ts';
import type { Query } from './query.ts';

type GivenArray = NumberArray | (NumberArray | null)[];

/** More than aligning the query's few arrays can add. */
const SLACK_BYTES = 1024;

function conflict(key: string, values: string): Problem {
  const detail = `${key} stands in the query and in the body, with different values${values}. Keep one of them.`;
  return new Problem('conflict', detail, pointerTo(key));
}

function comparable(key: string, given: GivenArray): unknown {
  const items = (key.startsWith('edge') && edgeItems(given)) || [given].flat();
  return items.map((item) => item && (item.flaw ?? [item.shape, item.values]));
}

async function inArena(arrays: Query['arrays'], { lease, kernel }: Work): Promise<Fields['arrays']> {
  const lists = Object.entries(arrays);
  if (lists.length === 0) return {};
  await lease.reserve(
    lists.reduce(
      (bytes, [name, list]) => bytes + 8 * sizeOf([list.length, rowLengthOf(name) ?? 1]),
      SLACK_BYTES,
    ),
  );
  return fieldsFrom(arrays, (count) => kernel.floats(lease.take(8 * count).address, count)).arrays;
}

/** A JSON body passes "linspace(…)" on as text, among its options. */
async function withSpacings(body: Fields, work: Work): Promise<Fields> {
  const entries = Object.entries(body.options);
  const spaced = entries.filter(([key]) => isArrayName(key));
  if (spaced.length === 0) return body;
  const twice = spaced.find(([key]) => key in body.arrays)?.[0];
  if (twice)
    throw new Problem('conflict', `The body gives ${twice} twice. Keep one of them.`, pointerTo(twice));
  const lists = Object.fromEntries(spaced.map(([key, text]) => [key, spacedCoordinates(key, String(text))]));
  return {
    ...body,
    arrays: { ...body.arrays, ...(await inArena(lists, work)) },
    options: Object.fromEntries(entries.filter(([key]) => !isArrayName(key))),
  };
}

/** A key for both axes, such as `boundary`, also overrides the file's key for each. */
function withoutOverridden(body: Fields, query: Query): Fields {
  const isKept = ([key]: [string, unknown]) =>
    ![key, key.replace(/[XY]$/, '')].some((name) => name in query.options || name in query.arrays);
  const kept = (values: object) => Object.fromEntries(Object.entries(values).filter(isKept));
  return { ...body, arrays: kept(body.arrays), options: kept(body.options) };
}

export async function joinQueryAndBody(query: Query, decoded: Fields, work: Work): Promise<Fields> {
  const body = await withSpacings(decoded.yieldsToQuery ? withoutOverridden(decoded, query) : decoded, work);
  for (const [key, value] of Object.entries(query.options)) {
    if (!Object.hasOwn(body.options, key) || isDeepStrictEqual(body.options[key], value)) continue;
    throw conflict(key, `: ${describe(value)} and ${describe(body.options[key])}`);
  }
  const arrays = await inArena(query.arrays, work);
  const inBody: Record<string, GivenArray | undefined> = body.arrays;
  for (const [key, array] of Object.entries(arrays)) {
    const other = inBody[key];
    if (other && !isDeepStrictEqual(comparable(key, array), comparable(key, other))) throw conflict(key, '');
  }
  return { ...body, arrays: { ...body.arrays, ...arrays }, options: { ...body.options, ...query.options } };
}
