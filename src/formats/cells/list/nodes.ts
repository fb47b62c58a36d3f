// A grid from rows of x, y and z in any order.
import { HOLES_ADVICE } from '../../../grid/check-grid.ts';
import { enforceArrayLimit, type Fields } from '../../../grid/fields.ts';
import { inLayout } from '../../../grid/grid.ts';
import { LIMITS } from '../../../grid/limits.ts';
import { Problem, pointerTo } from '../../../grid/problem.ts';
import type { Reading } from '../../format.ts';
import type { Room } from '../../room.ts';
import { inSteps } from '../area.ts';
import { distinctValues, Locator, SEARCH_COST, withoutJitter } from './sorted-axis.ts';

export interface Pairs {
  count: number;
  /** Finite. */
  x(k: number): number;
  y(k: number): number;
}

export interface Nodes extends Pairs {
  z(k: number): number;
  /** The number by which a refusal knows a row. By default they count from 1. */
  rowOf?(k: number): number;
  /** What to do about two rows with the same node, if there is more to say than to keep one. */
  repeatAdvice?(one: number, other: number): string | undefined;
  /** What else to say of a list that lacks nodes. */
  gapAdvice?: string;
}

export interface Axes {
  x: Float64Array;
  y: Float64Array;
}

type Arrangement = Pick<Reading, 'layout' | 'holes'>;

/** Rising, in borrowed space. A list that is a whole grid as it stands keeps every bit of its coordinates. */
export async function axesOf({ count, x, y }: Pairs, room: Room): Promise<Axes> {
  const axes = { x: await distinctValues('x', x, count, room), y: await distinctValues('y', y, count, room) };
  return axes.x.length * axes.y.length === count
    ? axes
    : { x: withoutJitter(axes.x), y: withoutJitter(axes.y) };
}

/** The share of their grid's nodes that the pairs give: 1 for a whole grid, and 0 for none, or if a node comes twice. */
export async function coverageOf(pairs: Pairs, room: Room): Promise<number> {
  const { borrowed } = room;
  const axes = await axesOf(pairs, room).catch((error) => {
    if (!(error instanceof Problem)) throw error;
  });
  const size = axes && Math.min(axes.x.length, axes.y.length) > 1 ? axes.x.length * axes.y.length : 0;
  const isDense = axes && size >= pairs.count && size < 2 * pairs.count;
  const repeat = isDense && (await place(pairs, placerOn(axes, pairs, {}), marksFor(size, room), room));
  room.borrowed = borrowed;
  return repeat === undefined && isDense ? pairs.count / size : 0;
}

/** The index in z of each row's node. */
export function placerOn(axes: Axes, { x, y }: Pairs, { layout = 'xy' }: Arrangement): (k: number) => number {
  const [alongX, alongY] = [new Locator(axes.x), new Locator(axes.y)];
  const [xStride, yStride] = layout === 'xy' ? [axes.y.length, 1] : [1, axes.x.length];
  return (k) => alongX.indexOf(x(k)) * xStride + alongY.indexOf(y(k)) * yStride;
}

export function pointerOn({ x, y }: Axes, index: number, { layout = 'xy' }: Arrangement): string {
  const [, width] = inLayout(layout, x.length, y.length);
  return pointerTo('z', Math.floor(index / width), index % width);
}

function marksFor(size: number, room: Room): Uint8Array {
  return new Uint8Array(room.kernel.memory.buffer, room.borrow(size), size).fill(0);
}

/** Marks the nodes, as far as the marks reach, and returns the first row whose node was marked before. */
function place(
  pairs: Pairs | Nodes,
  indexOf: (k: number) => number,
  marks: Uint8Array,
  room: Room,
  z?: Float64Array,
) {
  const valueAt = 'z' in pairs ? pairs.z : pairs.x;
  return inSteps(room, pairs.count, SEARCH_COST, (from, to) => {
    for (let k = from; k < to; k++) {
      const index = indexOf(k);
      if (index >= marks.length) continue;
      if (marks[index]) return k;
      marks[index] = 1;
      if (z) z[index] = valueAt(k);
    }
    return undefined;
  });
}

export async function gridOn(
  axes: Axes,
  nodes: Nodes,
  reading: Arrangement,
  room: Room,
): Promise<Fields['arrays']> {
  const { layout = 'xy', holes = 'error' } = reading;
  const { x, y } = axes;
  const size = x.length * y.length;
  const isShort = size > nodes.count && (holes === 'error' || size > LIMITS.nodes.most);
  // A list that is refused for a missing node lacks one among the first count + 1.
  const marks = marksFor(isShort ? nodes.count + 1 : size, room);
  if (!isShort) room.expect(x.length + y.length + size);
  const z = isShort ? undefined : room.take(size);
  if (size > nodes.count) z?.fill(Number.NaN);
  const indexOf = placerOn(axes, nodes, reading);
  const repeat = await place(nodes, indexOf, marks, room, z);
  if (repeat !== undefined)
    throw repeatedNode(nodes, repeat, indexOf, pointerOn(axes, indexOf(repeat), reading));
  if (!z) throw missingNode(axes, nodes, marks.indexOf(0), reading);
  const kept = (axis: Float64Array) => {
    const values = room.take(axis.length);
    values.set(axis);
    return { values, shape: [axis.length] };
  };
  return { x: kept(x), y: kept(y), z: { values: z, shape: inLayout(layout, x.length, y.length) } };
}

export async function gridFromNodes(
  nodes: Nodes,
  reading: Arrangement,
  room: Room,
): Promise<Fields['arrays']> {
  enforceArrayLimit('z', nodes.count);
  return gridOn(await axesOf(nodes, room), nodes, reading, room);
}

function repeatedNode(nodes: Nodes, k: number, indexOf: (k: number) => number, pointer: string): Problem {
  const { x, y, rowOf = (row) => row + 1 } = nodes;
  const index = indexOf(k);
  let first = 0;
  while (indexOf(first) !== index) first++;
  const advice = nodes.repeatAdvice?.(first, k) ?? 'Keep one of them.';
  const detail = `Row ${rowOf(k)} repeats the node x = ${x(k)}, y = ${y(k)} of row ${rowOf(first)}. ${advice}`;
  return new Problem('incomplete-grid', detail, pointer);
}

function missingNode(axes: Axes, { count, gapAdvice }: Nodes, index: number, reading: Arrangement): Problem {
  const { x, y } = axes;
  const { layout = 'xy' } = reading;
  const [, width] = inLayout(layout, x.length, y.length);
  const [i, j] = inLayout(layout, Math.floor(index / width), index % width);
  const size = x.length * y.length;
  const mayBeGrid = 2 * Math.max(x.length, y.length) <= count + 1 && size <= LIMITS.nodes.most;
  const advice = mayBeGrid ? `, or ${HOLES_ADVICE}` : '; scattered points make no grid';
  const detail = `The list has no row for x = ${x[i]}, y = ${y[j]}. Its ${x.length} values of x and ${y.length} of y make ${size} nodes, but it has ${count} rows. Give every node, with each coordinate rounded the same way throughout${advice}.`;
  return new Problem(
    'incomplete-grid',
    gapAdvice ? `${detail} ${gapAdvice}` : detail,
    pointerOn(axes, index, reading),
  );
}
