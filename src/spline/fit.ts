// A fitted surface: one block of memory that holds all that evaluating and integrating need, and nothing of the request.

import type { Layout } from '../grid/fields.ts';
import { type Grid, inLayout } from '../grid/grid.ts';
import { type Algorithm, DERIVATIVES } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import type { Warning } from '../grid/warning.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Findings } from './findings.ts';
import { type FittedAxis, fitAxis, layOutAxis } from './fit-axis.ts';
import { type Job, Space } from './job.ts';
import { type Procedure, run } from './procedure.ts';
import { fillsTable, type Solved, solve } from './solve.ts';
import { checkUnderflow, measureScale, type Scale } from './underflow.ts';

const NODE_BYTES = 32;
const PACK_COST = 4;
const SUM_COST = 4;

export interface Fitted {
  /** Only for reading a fitted surface's memory between jobs. */
  kernel: Kernel;
  table: number;
  nodes: number;
  x: FittedAxis;
  y: FittedAxis;
  scale: Scale;
  /** Whether the table holds log z, and whether it may hold NaN. */
  isLog: boolean;
  hasHoles: boolean;
  /** Shared by all copies of this record. */
  blocks: { areSummed: boolean };
  layout: Layout;
  algorithm: Algorithm;
  origin: Origin;
  findings: Findings;
  warnings: Warning[];
}

/**
 * Integrating needs sums over blocks of cells, which make the table a seventh larger. `any` leaves room for them, for
 * the first integral to fill in: it is for a surface that only one thread uses.
 */
export type Purpose = 'evaluate' | 'integrate' | 'any';

function layOut(kernel: Kernel, space: Space, grid: Grid, purpose: Purpose) {
  const table = space.take(kernel.exports.tableHeaderBytes());
  const x = layOutAxis(kernel, space, grid.x, purpose !== 'evaluate');
  const y = layOutAxis(kernel, space, grid.y, purpose !== 'evaluate');
  const nodes = space.take(NODE_BYTES * x.entries * y.entries);
  return { table, nodes, magnitude: space.take(8), x, y };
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
): { fitted: Omit<Fitted, 'findings' | 'warnings'>; range: Solved['range'] } {
  const { layout, algorithm, origin } = grid;
  const { table, nodes, magnitude, x, y } = layOut(job.kernel, home, grid, purpose);
  job.phase = 'solve';
  const scale = measureScale(job, grid, magnitude);
  const isLinear = grid.method === 'linear';
  const isLog = grid.scaleZ === 'log';
  const hasHoles = grid.holes === 'skip';
  if (!isLinear) checkUnderflow(job, scale, 'A derivative', 1, 1);

  const [u, v] = inLayout(layout, x, y);
  const [uFalls, vFalls] = inLayout(layout, fitAxis(job, grid.x, x), fitAxis(job, grid.y, y));
  job.add('makeTable', {
    table,
    u: u.address,
    v: v.address,
    nodes,
    rowBytes: NODE_BYTES * v.entries,
    rows: u.nodes,
    columns: v.nodes,
    uFalls,
    vFalls,
    isLog,
    hasHoles,
    isLinear,
  });

  const isDirect = fillsTable(grid);
  const { planes, range } = solve(job, grid, isLinear ? [] : DERIVATIVES, isDirect ? table : undefined);
  if (!isDirect) {
    const [du, dv] = inLayout(layout, planes.dx, planes.dy);
    const extent = { items: u.nodes, cost: PACK_COST * grid.z.length };
    job.add('pack', { table, z: grid.z.byteOffset, du, dv, duv: planes.dxy }, extent);
  }
  if ((grid.x.period ?? grid.y.period) !== undefined)
    job.add('repeatFirstLines', { table }, { cost: PACK_COST * (u.nodes + v.nodes) });
  const { kernel } = job;
  const blocks = { areSummed: false };
  return {
    fitted: { kernel, table, nodes, x, y, scale, isLog, hasHoles, blocks, layout, algorithm, origin },
    range,
  };
}

/** Sums of log z would be of no use. */
export function* sumBlocks({ table, x, y, layout, isLog, blocks }: Fitted): Procedure<void> {
  if (blocks.areSummed || isLog) return;
  const [u, v] = inLayout(layout, x, y);
  const extent = (items: number) => ({ items, cost: SUM_COST * x.nodes * y.nodes, grain: 16 });
  yield* run((job) => {
    job.phase = 'evaluate';
    job.add('sumBlocks', { table, alongU: false }, extent(u.cells + 1));
    job.add('sumBlocks', { table, alongU: true }, extent(v.entries));
  });
  blocks.areSummed = true;
}

export function isFitted(source: Grid | Fitted): source is Fitted {
  return 'table' in source;
}
