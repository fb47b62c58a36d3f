// Gives the holes the values that bend least: a sparse Cholesky factorisation, and refinement until they stand still.
import { type Grid, inLayout, nodeAt } from '../../grid/grid.ts';
import type { Problem } from '../../grid/problem.ts';
import { distinctAxis, strideOf } from '../distinct.ts';
import { type Job, SCAN_COST } from '../job.ts';
import { overflow } from '../overflow.ts';
import { type Procedure, run } from '../procedure.ts';
import { shareSeamHoles } from '../seams.ts';
import { Survey } from '../survey.ts';
import { factorise, substitute } from './cholesky.ts';
import { dissect, type System } from './dissect.ts';
import { MOST_HOLES, tooFewValues, tooManyHoles, unsettled, withSkipAdvice } from './refusals.ts';

/** In nanoseconds. */
const TICK_COST = 10;
const HOLE_COST = 30;

/** Values are scaled to run from -1 to 1. The holes start far off, so that a shape the factor has lost cannot seem settled. */
const FIRST_GUESS = 64;
/** The last change, as a share of the largest value. */
const TOLERANCE = 2e-10;
/** The changes must shrink by this much each round on the whole, so the error that remains is about the last of them. */
const SLOWEST_RATE = 0.6;
/** The first changes may be so many times the largest value. */
const HEAD_START = 100;

function describe(job: Job, grid: Grid, holes: number): System {
  const [u, v] = inLayout(grid.layout, grid.x, grid.y);
  const lattice = job.take(job.kernel.exports.latticeBytes(u.coordinates.length + v.coordinates.length));
  for (const axis of [u, v]) {
    const first = axis === u ? 0 : distinctAxis(u).nodes;
    const cost = TICK_COST * axis.coordinates.length;
    job.add(
      'describeLattice',
      { lattice, first, ...distinctAxis(axis), stride: strideOf(grid, axis) },
      { cost },
    );
  }
  job.add(
    'needPlane',
    { lattice, z: grid.z.byteOffset, uAxis: u.coordinates.byteOffset, vAxis: v.coordinates.byteOffset },
    { cost: SCAN_COST * holes, refuse: () => tooFewValues(grid, grid.z.length - holes) },
  );
  return { lattice, holes: job.take(8 * holes) };
}

/** Replaces the holes' guesses in `values`. `refuse` explains a failure by its hole's place in the list. */
function* settle(
  system: System,
  count: number,
  values: number,
  refuse: (hole: number) => Problem,
): Procedure<void> {
  const { kernel, vector, sizes } = yield* run((job) => ({
    kernel: job.kernel,
    vector: job.take(8 * count),
    sizes: job.take(16),
  }));
  const root = yield* dissect(kernel, system, count);
  yield* run((job) => factorise(job, system, root, refuse));
  for (let allowed = HEAD_START; ; allowed *= SLOWEST_RATE) {
    yield* run((job) => {
      job.add('findForces', { ...system, values, vector }, { items: count, cost: HOLE_COST * count });
      substitute(job, root, vector);
      job.add('takeStep', { ...system, count, values, vector, sizes }, { cost: (HOLE_COST * count) / 10 });
    });
    const [change = 0, largest = 0] = kernel.floats(sizes, 2);
    if (change <= TOLERANCE * Math.max(largest, 1) && largest < Infinity) return;
    if (!(change < allowed * Math.max(largest, 1)))
      throw refuse(kernel.floats(vector, count).findIndex((step) => !(Math.abs(step) < change)));
  }
}

function* fillAll(grid: Grid, holes: number): Procedure<void> {
  const z = grid.z.byteOffset;
  const nodes = grid.z.length;
  const { kernel, system, counted, survey, values } = yield* run((job) => {
    const system = describe(job, grid, holes);
    const counted = job.take(8);
    job.add('listHoles', { ...system, z, count: counted }, { cost: SCAN_COST * nodes });
    return {
      kernel: job.kernel,
      system,
      counted,
      survey: new Survey(job, grid.z),
      values: job.take(8 * nodes),
    };
  });
  const [count = 0] = kernel.floats(counted, 1);
  const { least, greatest } = survey.total();
  const radius = greatest / 2 - least / 2;
  const middle = least + radius;
  const indexOf = (hole: number) => {
    const [row = 0, column = 0] = new Int32Array(kernel.memory.buffer, system.holes + 8 * hole, 2);
    return row * inLayout(grid.layout, grid.x, grid.y)[1].coordinates.length + column;
  };

  yield* run((job) =>
    job.add(
      'normalise',
      { z, values, middle, radius, guess: FIRST_GUESS },
      { items: nodes, cost: SCAN_COST * nodes },
    ),
  );
  if (radius > 0) yield* settle(system, count, values, (hole) => unsettled(grid, indexOf(hole)));
  const refuse = (hole: number) =>
    overflow(`The value that fills the hole at ${nodeAt(grid, indexOf(hole)).place}`, '/z');
  yield* run((job) => {
    job.add(
      'putBack',
      { ...system, values, z, middle, radius },
      { items: count, cost: (HOLE_COST * count) / 10, refuse },
    );
    shareSeamHoles(job, grid);
  });
}

/** Changes z in place. It has `holes` NaNs, and a hole on one line of a seam is one on the other too. */
export function* fill(grid: Grid, holes: number): Procedure<void> {
  if (holes > MOST_HOLES) throw tooManyHoles(holes);
  try {
    yield* fillAll(grid, holes);
  } catch (error) {
    throw withSkipAdvice(error);
  }
}
