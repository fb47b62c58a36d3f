// A grid from rows of x, y and z in any order.
import { HOLES_ADVICE } from '../../../grid/check-grid.ts';
import type { Fields } from '../../../grid/fields.ts';
import { inLayout } from '../../../grid/grid.ts';
import { LIMITS } from '../../../grid/limits.ts';
import { type Choice, Problem, pointerTo } from '../../../grid/problem.ts';
import type { Room } from '../../room.ts';
import type { Line } from '../area.ts';
import { type Arrangement, type Axes, type Pairs, Placer } from './placer.ts';
import { distinctValues, withoutJitter } from './sorted-axis.ts';

export interface Nodes extends Pairs {
  z: Line;
  /** The number by which a refusal knows a row. */
  rowOf(k: number): number;
  /** What to do about two rows with the same node, if there is more to say than to keep one. */
  repeatAdvice?(one: number, other: number): { advice: string; choices: Choice[] } | undefined;
  /** What else to say of a list that lacks nodes. */
  gapAdvice?: string;
}

/** Rising, in borrowed space. A list that is a whole grid as it stands keeps every bit of its coordinates. */
export async function axesOf({ x, y }: Pairs, room: Room): Promise<Axes> {
  const axes = { x: await distinctValues('x', x, room), y: await distinctValues('y', y, room) };
  return axes.x.length * axes.y.length === x.length
    ? axes
    : { x: withoutJitter(axes.x), y: withoutJitter(axes.y) };
}

/** The share of their grid's nodes that the pairs give: 1 for a whole grid, and 0 for none, or if a node comes twice. */
export async function coverageOf(pairs: Pairs, room: Room): Promise<number> {
  const axes = await axesOf(pairs, room).catch((error) => {
    if (!(error instanceof Problem)) throw error;
  });
  const size = axes && Math.min(axes.x.length, axes.y.length) > 1 ? axes.x.length * axes.y.length : 0;
  const isDense = axes && size >= pairs.x.length && size < 2 * pairs.x.length;
  const repeat = isDense && (await new Placer(axes, pairs, {}).place(marksFor(size, room), room));
  return repeat === undefined && isDense ? pairs.x.length / size : 0;
}

export function pointerOn({ x, y }: Axes, index: number, { layout = 'xy' }: Arrangement): string {
  const [, width] = inLayout(layout, x.length, y.length);
  return pointerTo('z', Math.floor(index / width), index % width);
}

function marksFor(size: number, room: Room): Uint8Array {
  return new Uint8Array(room.kernel.memory.buffer, room.borrow(size), size).fill(0);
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
  const isShort = size > nodes.x.length && (holes === 'error' || size > LIMITS.nodes.most);
  // A list that is refused for a missing node lacks one among the first count + 1.
  const marks = marksFor(isShort ? nodes.x.length + 1 : size, room);
  if (!isShort) room.expect(x.length + y.length + size);
  const z = isShort ? undefined : room.take(size);
  if (size > nodes.x.length) z?.fill(Number.NaN);
  const placer = new Placer(axes, { x: nodes.x, y: nodes.y }, reading);
  const repeat = await placer.place(marks, room, z && { source: nodes.z, target: z });
  if (repeat !== undefined)
    throw repeatedNode(nodes, repeat, placer, pointerOn(axes, placer.indexOf(repeat), reading));
  if (!z) throw missingNode(axes, nodes, marks.indexOf(0), reading);
  const kept = (axis: Float64Array) => {
    const values = room.take(axis.length);
    values.set(axis);
    return { values, shape: [axis.length] };
  };
  return { x: kept(x), y: kept(y), z: { values: z, shape: inLayout(layout, x.length, y.length) } };
}

function repeatedNode(nodes: Nodes, k: number, placer: Placer, pointer: string): Problem {
  const { x, y, rowOf } = nodes;
  const index = placer.indexOf(k);
  let first = 0;
  while (placer.indexOf(first) !== index) first++;
  const { advice = 'Keep one of them.', choices } = nodes.repeatAdvice?.(first, k) ?? {};
  const detail = `Row ${rowOf(k)} repeats the node x = ${x.at(k)}, y = ${y.at(k)} of row ${rowOf(first)}. ${advice}`;
  return new Problem('incomplete-grid', detail, pointer, { choices });
}

function missingNode(
  axes: Axes,
  { z: { length: count }, gapAdvice }: Nodes,
  index: number,
  reading: Arrangement,
): Problem {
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
