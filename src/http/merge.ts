// One request from its two halves: what the body holds, and what the query does.
import { isDeepStrictEqual } from 'node:util';
import type { Work } from '../pool/work.ts';
import { edgeItems } from '../spline/check-edges.ts';
import { describe } from '../spline/check-options.ts';
import type { Fields, NumberArray } from '../spline/fields.ts';
import { fieldsFrom } from '../spline/from-values.ts';
import { Problem, pointerTo } from '../spline/problem.ts';
import type { Query } from './query.ts';

type GivenArray = NumberArray | (NumberArray | null)[];

/** More than aligning the query's few arrays can add. */
const SLACK_BYTES = 512;

function conflict(key: string, values: string): Problem {
  const detail = `${key} stands in the query and in the body, with different values${values}. Keep one of them.`;
  return new Problem('conflict', detail, pointerTo(key));
}

function comparable(key: string, given: GivenArray): unknown {
  const items = (key.startsWith('edge') && edgeItems(given)) || [given].flat();
  return items.map((item) => item && (item.flaw ?? [item.shape, item.values]));
}

async function arraysOf({ arrays }: Query, { lease, kernel }: Work): Promise<Fields['arrays']> {
  const lists = Object.values(arrays);
  if (lists.length === 0) return {};
  await lease.reserve(lists.reduce((bytes, list) => bytes + 8 * list.length, SLACK_BYTES));
  return fieldsFrom(arrays, (count) => kernel.floats(lease.take(8 * count).address, count)).arrays;
}

export async function merge(body: Fields, query: Query, work: Work): Promise<Fields> {
  for (const [key, value] of Object.entries(query.options)) {
    if (!Object.hasOwn(body.options, key) || isDeepStrictEqual(body.options[key], value)) continue;
    throw conflict(key, `: ${describe(value)} and ${describe(body.options[key])}`);
  }
  const arrays = await arraysOf(query, work);
  const inBody: Record<string, GivenArray | undefined> = body.arrays;
  for (const [key, array] of Object.entries(arrays)) {
    const other = inBody[key];
    if (other && !isDeepStrictEqual(comparable(key, array), comparable(key, other))) throw conflict(key, '');
  }
  return { arrays: { ...body.arrays, ...arrays }, options: { ...body.options, ...query.options } };
}
