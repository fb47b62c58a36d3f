// A fitted surface: one block of memory that holds all that evaluating and integrating need, and nothing of the request.
import type { Kernel } from '../kernel/kernel.ts';
import { flag } from '../kernel/routines.ts';
import type { Layout } from './fields.ts';
import { type Axis, domainOf, ends, farEnd, type Grid, inLayout } from './grid.ts';
import { type Job, Space } from './job.ts';
import { type Algorithm, DERIVATIVES } from './options.ts';
import { type GridPlaces, overflowOnGrid } from './result.ts';
import { solve } from './solve.ts';
import { checkUnderflow, measureScale, type Scale } from './underflow.ts';

const NODE_BYTES = 32;
const PACK_COST = 8;
const AXIS_COST = 10;
const SUM_COST = 4;

export interface FittedAxis {
  name: 'x' | 'y';
  /** Of the kernel's own record of the axis. */
  address: number;
  /** The address of a copy of the coordinates, in the order given. */
  coordinates: number;
  nodes: number;
  cells: number;
  /** Rows or columns of the table: the knots, and for integrating, the blocks of cells. */
  entries: number;
  domain: [min: number, max: number];
}

export interface Fitted {
  table: number;
  nodes: number;
  /** The address of the whole domain, as a region. */
  domain: number;
  x: FittedAxis;
  y: FittedAxis;
  scale: Scale;
  layout: Layout;
  algorithm: Algorithm;
}

/** Integrating needs sums over blocks of cells, which make the table a seventh larger. */
export type Purpose = 'evaluate' | 'integrate';

function layOut({ exports }: Kernel, space: Space, grid: Grid, purpose: Purpose) {
  const layOutAxis = (axis: Axis): FittedAxis => {
    const nodes = axis.coordinates.length;
    const cells = axis.period === undefined ? nodes - 1 : nodes;
    const entries = purpose === 'integrate' ? exports.entryCount(cells) : cells + 1;
    const address = space.take(exports.axisBytes(cells));
    return {
      name: axis.name,
      address,
      coordinates: space.take(8 * nodes),
      nodes,
      cells,
      entries,
      domain: domainOf(axis),
    };
  };
  const table = space.take(exports.tableHeaderBytes());
  const x = layOutAxis(grid.x);
  const y = layOutAxis(grid.y);
  const nodes = space.take(NODE_BYTES * x.entries * y.entries);
  return { table, nodes, domain: space.take(32), magnitude: space.take(8), x, y };
}

export function fittedBytes(kernel: Kernel, grid: Grid, purpose: Purpose): number {
  const space = new Space(0);
  layOut(kernel, space, grid, purpose);
  return space.bytes;
}

/** Adds the steps for one axis, and tells whether it falls. */
function fitAxis(job: Job, axis: Axis, { address, coordinates, nodes, cells }: FittedAxis): boolean {
  const [first, last] = ends(axis.coordinates);
  const period = axis.boundary === 'periodic' ? (axis.period ?? Math.abs(last - first)) : 0;
  job.copy(axis.coordinates, coordinates);
  job.add('makeAxis', [address, coordinates, nodes, cells, farEnd(axis), period], {
    cost: AXIS_COST * nodes,
  });
  return last < first;
}

/** Adds the steps that fit a checked grid into `home`, which may outlive the job. */
export function fit(job: Job, grid: Grid, purpose: Purpose, home: Space = job): Fitted {
  const { layout, algorithm } = grid;
  const { magnitude, ...fitted } = layOut(job.kernel, home, grid, purpose);
  const scale = measureScale(job, grid, magnitude);
  checkUnderflow(job, scale, 'A derivative', 1, 1);
  const planes = solve(job, grid, DERIVATIVES);

  job.phase = 'evaluate';
  const { table } = fitted;
  const [u, v] = inLayout(layout, fitted.x, fitted.y);
  const [du, dv] = inLayout(layout, planes.dx, planes.dy);
  const falls = inLayout(layout, flag(fitAxis(job, grid.x, fitted.x)), flag(fitAxis(job, grid.y, fitted.y)));
  const places: GridPlaces = { kind: 'grid', x: grid.x.coordinates, y: grid.y.coordinates, layout };
  const size = grid.z.length;
  job.add('makeTable', [
    table,
    u.address,
    v.address,
    fitted.nodes,
    NODE_BYTES * v.entries,
    u.nodes,
    v.nodes,
    ...falls,
  ]);
  job.add('pack', [table, grid.z.byteOffset, du, dv, planes.dxy], {
    items: u.cells + 1,
    cost: PACK_COST * size,
    refuse: (index) => overflowOnGrid('A derivative', places, index),
  });
  if (purpose === 'integrate') {
    job.write([...fitted.x.domain, ...fitted.y.domain], fitted.domain);
    job.add('sumBlocks', [table, 0], { items: u.cells + 1, cost: SUM_COST * size, grain: 16 });
    job.add('sumBlocks', [table, 1], { items: v.entries, cost: SUM_COST * size, grain: 16 });
  }
  return { ...fitted, scale, layout, algorithm };
}

export function isFitted(source: Grid | Fitted): source is Fitted {
  return 'table' in source;
}
