// One number of a fitted surface, for callers who ask in a loop: no job, and no allocation.
import { inLayout } from '../grid/grid.ts';
import { ORDERS, OUTPUTS, type Output, type Outside } from '../grid/options.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import type { Fitted } from '../spline/fit.ts';
import { Job } from '../spline/job.ts';
import { checkOutput } from './check-output.ts';

/**
 * Gives the very bits that `evaluate` does, or Infinity for any refusal, which `evaluate` can put into words.
 * A named constant in its place would make V8 allocate each answer.
 */
export type PointReader = (x: number, y: number, output: Output) => number;

function keepsItsDigits(surface: Fitted, output: Output): boolean {
  const job = new Job(surface.kernel, 0);
  checkOutput(job, surface, output);
  return surface.kernel.run(job.steps) === undefined;
}

/** For a surface in the calling thread's own kernel. */
export function pointReader(surface: Fitted, outside: Outside): PointReader {
  const { table, layout } = surface;
  const { valueAt } = surface.kernel.exports;
  const mode = OUTSIDE_MODES.indexOf(outside);
  const served = OUTPUTS.filter((output) => keepsItsDigits(surface, output));
  const ordersOf = new Map(served.map((output) => [output, inLayout(layout, ...ORDERS[output])]));
  const isTurned = layout === 'yx';
  return (x, y, output) => {
    const orders = ordersOf.get(output);
    if (!orders) return Infinity;
    return valueAt(table, isTurned ? y : x, isTurned ? x : y, mode, orders[0], orders[1]);
  };
}
