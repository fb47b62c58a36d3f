// `method=monotone`: the spline's derivatives, moved toward 0 until no cell overshoots or turns back.
import { type Axis, farEnd, type Grid, inLayout, repeatsFirstLine } from '../grid/grid.ts';
import type { Derivative } from '../grid/options.ts';
import type { Job } from './job.ts';

const LINK_COST = 10;
const PASS_COST = 4;
const SWEEP_COST = 2;
/** Narrower strips of columns would waste most of each page that they touch. */
const COLUMN_GRAIN = 64;

function link(job: Job, axis: Axis, stride: number): number {
  const nodes = axis.coordinates.length;
  const links = job.take(job.kernel.exports.linkBytes(nodes));
  const lap = axis.boundary === 'periodic' ? nodes - Number(repeatsFirstLine(axis)) : 0;
  job.add(
    'makeLinks',
    { links, coordinates: axis.coordinates.byteOffset, nodes, lap, seam: farEnd(axis), stride },
    { cost: LINK_COST * nodes },
  );
  return links;
}

/** Adds the steps that limit all three planes in place. */
export function limit(job: Job, grid: Grid, planes: Record<Derivative, number>): void {
  const [uAxis, vAxis] = inLayout(grid.layout, grid.x, grid.y);
  const [du, dv] = inLayout(grid.layout, planes.dx, planes.dy);
  const rows = uAxis.coordinates.length;
  const columns = vAxis.coordinates.length;
  const size = grid.z.length;
  const u = link(job, uAxis, 8 * columns);
  const v = link(job, vAxis, 8);
  const nodes = { u, v, z: grid.z.byteOffset, du, dv };
  const byRows = { items: rows, cost: PASS_COST * size };
  const plane = () => job.take(8 * size);
  const bounds = { uForward: plane(), uBackward: plane(), vForward: plane(), vBackward: plane() };

  job.add('limitSlopes', nodes, byRows);
  job.add('allowGrowth', { ...nodes, ...bounds }, byRows);
  job.sideBySide(() => {
    job.add(
      'curbGrowth',
      { along: u, across: v, slopes: dv, forward: bounds.uForward, backward: bounds.uBackward },
      { items: columns, cost: SWEEP_COST * size, grain: COLUMN_GRAIN },
    );
    job.add(
      'curbGrowth',
      { along: v, across: u, slopes: du, forward: bounds.vForward, backward: bounds.vBackward },
      { items: rows, cost: SWEEP_COST * size },
    );
  });
  job.add('limitTwists', { ...nodes, duv: planes.dxy }, byRows);
}
