// One number of a fitted surface, for callers who ask in a loop.
import type { Output, Outside } from '../grid/options.ts';
import type { Fitted } from '../spline/fit.ts';

/** NaN wherever the short way does not serve: `evaluate` then gives the answer, or the refusal. */
export type PointReader = (x: number, y: number, output: Output) => number;

export function pointReader(_surface: Fitted, _outside: Outside): PointReader {
  return () => Number.NaN;
}
