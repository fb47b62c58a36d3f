// A matrix whose three columns, or three rows, are the x, y and z of a list.
import { Problem } from '../../grid/problem.ts';
import { asColumns } from '../cells/columns.ts';
import type { Room } from '../room.ts';
import { listing, type Variable } from './dataset.ts';
import { borrowedFor, whole } from './plan.ts';

/** Fewer lines than these may make a grid by chance. */
const TELLING_LINES = 6;

export const TRIPLES_ADVICE = 'If it lists x, y and z for each node, add ?form=list.';

/** None if the matrix has another shape. */
export function triplesOf(matrix: Variable): Variable[] {
  const { shape, dimensions, fault } = matrix;
  const across = shape.lastIndexOf(3);
  const length = shape[1 - across] ?? 0;
  if (shape.length !== 2 || length <= 3 || dimensions || fault) return [];
  return ['x', 'y', 'z'].map((name, k) => ({
    name,
    label: null,
    shape: [length],
    read: (target) => matrix.read(target, across === 0 ? [k, undefined] : [undefined, k]),
  }));
}

/** Refuses to take a matrix for values alone if its first two columns give each node of a grid once. */
export async function doubtTriples(subject: string, matrix: Variable, room: Room): Promise<void> {
  const [x, y] = triplesOf(matrix);
  if (!x || !y || (x.shape[0] ?? 0) < TELLING_LINES) return;
  const { borrowed } = room;
  const pair = [
    { name: 'x', values: await borrowedFor(whole(x), room) },
    { name: 'y', values: await borrowedFor(whole(y), room) },
  ];
  const coverage = await (await asColumns(pair, room)).coverage(0, 1);
  room.borrowed = borrowed;
  if (coverage < 1) return;
  const detail = `${subject} holds ${listing([matrix])}, which looks like a list. ${TRIPLES_ADVICE} If it holds values alone, add ?form=matrix.`;
  throw new Problem('ambiguous', detail, '/form');
}
