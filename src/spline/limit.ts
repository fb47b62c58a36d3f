// `method=monotone`: the spline's derivatives, moved toward 0 until no cell overshoots or turns back.
import { type Axis, farEnd, type Grid, inLayout, repeatsFirstLine } from '../grid/grid.ts';
import type { Derivative } from '../grid/options.ts';
import type { Job } from './job.ts';

const LINK_COST = 10;
/** A smooth table takes about half of these, and noise twice as much. */
const PASS_COST = 8;
const SWEEP_COST = 4;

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

function clearMarks(job: Job, lines: number, nodes: number): number {
  const bytes = job.kernel.exports.markBytes(lines, nodes);
  const target = job.take(bytes);
  job.add('fill', { target, value: 0 }, { items: bytes / 8 });
  return target;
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
  const [duKept, dvKept] = [job.take(8 * size), job.take(8 * size)];
  const uMarks = clearMarks(job, columns, rows);
  const vMarks = clearMarks(job, rows, columns);
  const inBundles = (lines: number) => ({
    items: job.kernel.exports.bundleCount(lines),
    cost: SWEEP_COST * size,
  });

  job.add('limitSlopes', nodes, byRows);
  job.add('markEdges', { ...nodes, duKept, dvKept, uMarks, vMarks }, byRows);
  job.sideBySide(() => {
    const { z } = nodes;
    job.add(
      'curbGrowth',
      { nodes: u, lines: v, marks: uMarks, z, along: duKept, across: dvKept, slopes: dv },
      inBundles(columns),
    );
    job.add(
      'curbGrowth',
      { nodes: v, lines: u, marks: vMarks, z, along: dvKept, across: duKept, slopes: du },
      inBundles(rows),
    );
  });
  job.add('limitTwists', { ...nodes, duv: planes.dxy }, byRows);
}
