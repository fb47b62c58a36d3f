// A fitted surface: one block of memory that holds all that evaluating and integrating need, and nothing of the request.

import type { Layout } from '../grid/fields.ts';
import { type Grid, inLayout } from '../grid/grid.ts';
import { type Algorithm, DERIVATIVES } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import type { GridPlaces } from '../grid/places.ts';
import type { Warning } from '../grid/warning.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Findings } from './findings.ts';
import { type FittedAxis, fitAxis, layOutAxis } from './fit-axis.ts';
import { type Job, Space } from './job.ts';
import { overflowOnGrid } from './overflow.ts';
import { solve } from './solve.ts';
import { checkUnderflow, measureScale, type Scale } from './underflow.ts';

const NODE_BYTES = 32;
const PACK_COST = 8;
const SUM_COST = 4;

export interface Fitted {
  /** Only for reading a fitted surface's memory between jobs. */
  kernel: Kernel;
  table: number;
  nodes: number;
  /** The address of the whole domain, as a region. */
  domain: number;
  x: FittedAxis;
  y: FittedAxis;
  scale: Scale;
  layout: Layout;
  algorithm: Algorithm;
  origin: Origin;
  findings: Findings;
  warnings: Warning[];
}

/** Integrating needs sums over blocks of cells, which make the table a seventh larger. */
export type Purpose = 'evaluate' | 'integrate';

function layOut(kernel: Kernel, space: Space, grid: Grid, purpose: Purpose) {
  const table = space.take(kernel.exports.tableHeaderBytes());
  const x = layOutAxis(kernel, space, grid.x, purpose === 'integrate');
  const y = layOutAxis(kernel, space, grid.y, purpose === 'integrate');
  const nodes = space.take(NODE_BYTES * x.entries * y.entries);
  return { table, nodes, domain: space.take(32), magnitude: space.take(8), x, y };
}

export function fittedBytes(kernel: Kernel, grid: Grid, purpose: Purpose): number {
  const space = new Space(0);
  layOut(kernel, space, grid, purpose);
  return space.bytes;
}

/** Adds the steps that fit a checked grid into `home`, which may outlive the job. */
export function fit(
  job: Job,
  grid: Grid,
  purpose: Purpose,
  home: Space = job,
): Omit<Fitted, 'findings' | 'warnings'> {
  const { layout, algorithm, origin } = grid;
  const { magnitude, ...fitted } = layOut(job.kernel, home, grid, purpose);
  const scale = measureScale(job, grid, magnitude);
  const isLinear = grid.method === 'linear';
  if (!isLinear) checkUnderflow(job, scale, 'A derivative', 1, 1);
  const planes = solve(job, grid, isLinear ? [] : DERIVATIVES);

  job.phase = 'evaluate';
  const { table } = fitted;
  const [u, v] = inLayout(layout, fitted.x, fitted.y);
  const [du, dv] = inLayout(layout, planes.dx, planes.dy);
  const [uFalls, vFalls] = inLayout(layout, fitAxis(job, grid.x, fitted.x), fitAxis(job, grid.y, fitted.y));
  const places: GridPlaces = { kind: 'grid', x: grid.x.coordinates, y: grid.y.coordinates, layout };
  const size = grid.z.length;
  job.add('makeTable', {
    table,
    u: u.address,
    v: v.address,
    nodes: fitted.nodes,
    rowBytes: NODE_BYTES * v.entries,
    rows: u.nodes,
    columns: v.nodes,
    uFalls,
    vFalls,
    isLog: grid.scaleZ === 'log',
    hasHoles: grid.holes === 'skip',
    isLinear,
  });
  job.add(
    'pack',
    { table, z: grid.z.byteOffset, du, dv, duv: planes.dxy },
    {
      items: u.cells + 1,
      cost: PACK_COST * size,
      refuse: (index) => overflowOnGrid('A derivative', places, index),
    },
  );
  if (purpose === 'integrate') {
    job.write([...fitted.x.domain, ...fitted.y.domain], fitted.domain);
    job.add('sumBlocks', { table, alongU: false }, { items: u.cells + 1, cost: SUM_COST * size, grain: 16 });
    job.add('sumBlocks', { table, alongU: true }, { items: v.entries, cost: SUM_COST * size, grain: 16 });
  }
  return { ...fitted, kernel: job.kernel, scale, layout, algorithm, origin };
}

export function isFitted(source: Grid | Fitted): source is Fitted {
  return 'table' in source;
}
