// The order of the passes. `u` runs down the rows of z and `v` along them, whichever of x and y each is.
import { type Axis, type Grid, givenCoordinates, inLayout } from '../grid/grid.ts';
import { DERIVATIVES, type Derivative } from '../grid/options.ts';
import { sweepPairs } from './bands.ts';
import { checkFinite } from './check-values.ts';
import { type Edged, edgeRows, edgeTwists } from './edges.ts';
import { type Job, SCAN_COST } from './job.ts';
import { limit } from './limit.ts';
import type { Lines, Shape } from './lines.ts';
import { overflowOnGrid } from './overflow.ts';
import { makePlan, type Plan } from './plan.ts';
import { closeSeams } from './seams.ts';
import type { Range } from './survey.ts';
import { sweep, sweepRuns } from './sweep.ts';

export interface Solved {
  /** Addresses. Only those that were asked for are sure to be there. */
  planes: Record<Derivative, number>;
  /** Of z, if a pass found it on its way. To be read once the job has run. */
  range?: () => Range;
}

/** The lines of z along one axis. */
interface Pass extends Edged {
  name: Derivative;
  plan: Plan;
  shape: Shape;
  lines: Lines;
}

function overflowOf({ x, y, layout }: Grid, name: Derivative): Lines['refuse'] {
  return (index) =>
    overflowOnGrid(name, { kind: 'grid', x: givenCoordinates(x), y: givenCoordinates(y), layout }, index);
}

function passAlong(job: Job, grid: Grid, axis: Axis): Pass {
  const [u] = inLayout(grid.layout, grid.x, grid.y);
  const name = `d${axis.name}` as const;
  const edges = edgeRows(job, grid, axis);
  const plan = makePlan(job, grid, axis);
  const shape: Shape = { count: grid.z.length / plan.nodes, of: axis === u ? 'columns' : 'rows' };
  const lines = { values: grid.z.byteOffset, given: edges, refuse: overflowOf(grid, name) };
  return { axis, edges, name, plan, shape, lines };
}

/** Solves the first pass, and gives the lines of its slopes, whose own slopes in the second are dxy. */
function sweepFirst(job: Job, grid: Grid, first: Pass, second: Pass): Lines {
  const given = edgeTwists(job, grid, second, first, first.plan);
  return { values: sweep(job, first.plan, first.shape, first.lines), given, refuse: overflowOf(grid, 'dxy') };
}

/** Down the columns for du. Then a row of z and the same row of du are one pair of lines, which gives dv and dxy. */
function solveFused(job: Job, grid: Grid, wanted: readonly Derivative[], table?: number): Solved {
  const [uAxis, vAxis] = inLayout(grid.layout, grid.x, grid.y);
  const [u, v] = [passAlong(job, grid, uAxis), passAlong(job, grid, vAxis)];
  const du = sweepFirst(job, grid, u, v);
  const plane = () => (table === undefined ? job.take(8 * grid.z.length) : 0);
  const dxy = plane();
  // Unwanted, dv needs no plane: dxy is stored after it.
  const dv = wanted.includes(v.name) ? plane() : dxy;
  const into = table === undefined ? { planes: [dv, dxy] as [number, number] } : { table };
  const range = sweepPairs(
    job,
    v.plan,
    v.shape,
    { count: v.shape.count, first: v.lines, second: du, into },
    u.lines.refuse,
  );
  const [dx, dy] = inLayout(grid.layout, du.values, dv);
  return { planes: { dx, dy, dxy }, range };
}

/** Around holes the order of the passes changes dxy, so it does not depend on the layout. */
function solveAroundHoles(job: Job, grid: Grid, wanted: readonly Derivative[]): Solved {
  const [x, y] = [passAlong(job, grid, grid.x), passAlong(job, grid, grid.y)];
  const dy = sweepFirst(job, grid, y, x);
  const [dxy, dx] = sweepRuns(job, x.plan, x.shape, dy, wanted.includes('dx') ? x.lines : undefined);
  return { planes: { dx, dy: dy.values, dxy } };
}

/** Without dxy, each plane is a pass of its own. */
function solveApart(job: Job, grid: Grid, wanted: readonly Derivative[]): Solved {
  const planes = { dx: 0, dy: 0, dxy: 0 };
  for (const axis of [grid.x, grid.y]) {
    if (!wanted.includes(`d${axis.name}`)) continue;
    const { name, plan, shape, lines } = passAlong(job, grid, axis);
    planes[name] = sweep(job, plan, shape, lines);
    if (shape.of === 'rows' || plan.hasHoles) continue;
    const items = grid.z.length;
    job.add(
      'firstNonFinite',
      { values: planes[name] },
      { items, cost: SCAN_COST * items, refuse: lines.refuse },
    );
  }
  return { planes };
}

/** Whether the solve can write the nodes of a fitted surface itself. */
export function fillsTable({ holes, method }: Grid): boolean {
  return holes !== 'skip' && method === 'spline';
}

/**
 * Adds the steps that leave the wanted derivatives of a grid in memory, each laid out as z is, or else all in `table`.
 * They refuse what is not finite as an overflow: see `runChecked`.
 */
export function solve(job: Job, grid: Grid, asked: readonly Derivative[], table?: number): Solved {
  const wanted = grid.method === 'monotone' ? DERIVATIVES : asked;
  job.phase = 'solve';
  closeSeams(job, grid);
  if (wanted.length === 0) {
    checkFinite(job, grid);
    return { planes: { dx: 0, dy: 0, dxy: 0 } };
  }
  const withDxy = grid.holes === 'skip' ? solveAroundHoles : solveFused;
  const solved = (wanted.includes('dxy') ? withDxy : solveApart)(job, grid, wanted, table);
  if (grid.method === 'monotone') limit(job, grid, solved.planes);
  return solved;
}
