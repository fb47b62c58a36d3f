// The checks that must look at every number in z.

import { type Grid, repeatsFirstLine } from '../grid/grid.ts';
import { notAValue } from '../grid/holes.ts';
import { Problem } from '../grid/problem.ts';
import { findingsOf } from './findings.ts';
import { type Job, SCAN_COST } from './job.ts';
import { isOverflow } from './overflow.ts';
import { type Procedure, type Round, run } from './procedure.ts';
import { checkSeams } from './seams.ts';
import { narrowCell, widthsOf } from './underflow.ts';

/** Where holes are skipped, shaping has looked at every number already. */
export function checkFinite(job: Job, grid: Grid): void {
  const { z, holes } = grid;
  if (holes === 'skip') return;
  const refuse = (index: number) => notAValue(grid, index);
  job.add(
    'firstNonFinite',
    { values: z.byteOffset },
    { items: z.length, cost: SCAN_COST * z.length, refuse },
  );
}

export function checkValues(job: Job, grid: Grid): void {
  checkFinite(job, grid);
  checkSeams(job, grid);
}

/** An overflow may only be the sign of a value that is none, or of cells that are too narrow. */
function* causeOf(error: Problem, grid: Grid): Procedure<Problem> {
  yield* run((job) => checkFinite(job, grid));
  const { warnings } = yield* findingsOf(grid);
  const marker = warnings.find(({ code }) => code === 'nodata-suspected');
  if (marker) return new Problem('overflow', `${error.message} ${marker.detail}`, marker.pointer);
  return narrowCell('x', widthsOf(grid.x), 1) ?? narrowCell('y', widthsOf(grid.y), 1) ?? error;
}

/**
 * Runs a job that solves the grid. A value that is not finite makes slopes that are not, so z is searched for one only
 * after an overflow. A line that repeats the first is overwritten by the solve, and must be checked before it.
 */
export function* runChecked<T>(grid: Grid, round: Round<T>): Procedure<T> {
  if ([grid.x, grid.y].some(repeatsFirstLine)) yield* run((job) => checkValues(job, grid));
  try {
    return yield* run(round);
  } catch (error) {
    throw isOverflow(error) ? yield* causeOf(error, grid) : error;
  }
}
