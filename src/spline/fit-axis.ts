// An axis of a fitted surface.
import { type Axis, domainOf, ends, farEnd } from '../grid/grid.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Job, Space } from './job.ts';

const AXIS_COST = 10;

export interface FittedAxis {
  name: 'x' | 'y';
  /** Of the kernel's own record of the axis. */
  address: number;
  /** The address of a copy of the user's coordinates, in the order given. */
  coordinates: number;
  nodes: number;
  cells: number;
  /** Rows or columns of the table: the knots, and for integrating, the blocks of cells. */
  entries: number;
  isLog: boolean;
  /** In the user's units. */
  domain: [min: number, max: number];
}

export function layOutAxis({ exports }: Kernel, space: Space, axis: Axis, hasBlocks: boolean): FittedAxis {
  const nodes = axis.coordinates.length;
  const cells = axis.period === undefined ? nodes - 1 : nodes;
  return {
    name: axis.name,
    address: space.take(exports.axisBytes(cells)),
    coordinates: space.take(8 * nodes),
    nodes,
    cells,
    entries: hasBlocks ? exports.entryCount(cells) : cells + 1,
    isLog: axis.scale === 'log',
    domain: domainOf({ coordinates: axis.unscaled ?? axis.coordinates, period: axis.period }),
  };
}

/** Adds the steps for one axis, and tells whether it falls. */
export function fitAxis(job: Job, axis: Axis, { address, coordinates, nodes, cells }: FittedAxis): boolean {
  const [first, last] = ends(axis.coordinates);
  const period = axis.boundary === 'periodic' ? (axis.period ?? Math.abs(last - first)) : 0;
  job.copy(axis.unscaled ?? axis.coordinates, coordinates);
  job.add(
    'makeAxis',
    {
      axis: address,
      coordinates: axis.coordinates.byteOffset,
      given: coordinates,
      nodes,
      cells,
      seam: farEnd(axis),
      period,
      isLog: axis.scale === 'log',
    },
    { cost: AXIS_COST * nodes },
  );
  return last < first;
}
