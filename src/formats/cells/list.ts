import { enforceArrayLimit, type Fields, type Layout, type NumberArray } from '../../grid/fields.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';
import type { RowList } from '../../grid/targets.ts';
import type { Room } from '../room.ts';
import { type Block, type Fault, faultyCell, readRows, type Survey, survey } from './block.ts';
import type { Decimal } from './numbers.ts';
import { SortedAxis } from './sorted-axis.ts';

export const NODE_COLUMNS = ['x', 'y', 'z'];

/** A list of rows that say where to look, in the file's order. */
export function readTargets(
  list: Block,
  { name, columns }: RowList,
  given: Decimal | undefined,
  room: Room,
): NumberArray {
  const width = columns.length;
  const { block, count, decimal } = survey(list, given, (rows) => enforceArrayLimit(name, rows * width));
  const values = room.take(count * width);
  const row = new Float64Array(width);
  readRows(block, decimal, row, (index, _row, fault) => {
    if (fault) throw faultyCell(fault, `${columns[fault.slot]}`, pointerTo(name, index, fault.slot));
    values.set(row, index * width);
  });
  return { values, shape: [count, width] };
}

/** A grid from rows of x, y and z in any order. */
export function readNodes(
  list: Block,
  layout: Layout,
  given: Decimal | undefined,
  room: Room,
): Fields['arrays'] {
  const surveyed = survey(list, given, (rows) => enforceArrayLimit('z', rows));
  const { count } = surveyed;
  const capacity = SortedAxis.capacityFor(count);
  room.expect(2 * capacity + 4 * count);
  const xAxis = new SortedAxis('x', room.take(capacity));
  const yAxis = new SortedAxis('y', room.take(capacity));
  const z = room.take(count).fill(Number.NaN);
  const nodes = room.peek();
  const faultyZ = collectNodes(surveyed, nodes, xAxis, yAxis);
  const x = xAxis.settle();
  const y = yAxis.settle();

  const inLayout = (i: number, j: number): [number, number] => (layout === 'xy' ? [i, j] : [j, i]);
  const shape = inLayout(x.length, y.length);
  const [xStride, yStride] = inLayout(shape[1], 1);
  const pointerAt = (place: number) => pointerTo('z', Math.floor(place / shape[1]), place % shape[1]);
  for (let k = 0; k < count; k++) {
    const nodeX = nodes[3 * k] as number;
    const nodeY = nodes[3 * k + 1] as number;
    const value = nodes[3 * k + 2] as number;
    const place = xAxis.indexOf(nodeX) * xStride + yAxis.indexOf(nodeY) * yStride;
    if (faultyZ && Number.isNaN(value))
      throw faultyCell(faultyZ, `z at x = ${nodeX}, y = ${nodeY}`, pointerAt(place));
    // A place past the end means that a node is missing before it, or right at the end.
    if (place >= count) continue;
    if (!Number.isNaN(z[place])) throw repeatedNode(surveyed, nodeX, nodeY, pointerAt(place));
    z[place] = value;
  }
  if (x.length * y.length > count) {
    const gap = z.findIndex(Number.isNaN);
    const place = gap < 0 ? count : gap;
    const [i, j] = inLayout(Math.floor(place / shape[1]), place % shape[1]);
    const detail = `The list has no row for x = ${x[i]}, y = ${y[j]}. Its ${x.length} values of x and ${y.length} of y make ${x.length * y.length} nodes, but it has ${count} rows. Give every node, with each coordinate rounded the same way throughout; scattered points make no grid.`;
    throw new Problem('incomplete-grid', detail, pointerAt(place));
  }
  return {
    x: { values: x, shape: [x.length] },
    y: { values: y, shape: [y.length] },
    z: { values: z, shape },
  };
}

/** Returns the first faulty z, whose pointer has to wait for the axes. */
function collectNodes(
  surveyed: Survey,
  nodes: Float64Array,
  xAxis: SortedAxis,
  yAxis: SortedAxis,
): Fault | undefined {
  const node = new Float64Array(3);
  let faultyZ: Fault | undefined;
  readRows(surveyed.block, surveyed.decimal, node, (index, _row, fault) => {
    if (fault && fault.slot < 2) {
      const [name, other] = fault.slot === 0 ? ['x', 'y'] : ['y', 'x'];
      const known = node[1 - fault.slot];
      throw faultyCell(fault, Number.isNaN(known) ? name : `${name} at ${other} = ${known}`, pointerTo(name));
    }
    faultyZ ??= fault;
    xAxis.add(node[0] as number);
    yAxis.add(node[1] as number);
    nodes.set(node, 3 * index);
  });
  return faultyZ;
}

function repeatedNode({ block, decimal }: Survey, x: number, y: number, pointer: string): Problem {
  const node = new Float64Array(3);
  const rows: number[] = [];
  readRows(block, decimal, node, (_index, row) => {
    if (rows.length < 2 && node[0] === x && node[1] === y) rows.push(row);
  });
  const detail = `Row ${rows[1]} repeats the node x = ${x}, y = ${y} of row ${rows[0]}. Keep one of them.`;
  return new Problem('incomplete-grid', detail, pointer);
}
