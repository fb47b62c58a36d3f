// From a checked grid to its derivatives or its surface: the steps, in their order.
import type { Grid } from '../grid/grid.ts';
import { checkValues } from './check-values.ts';
import { type Fitted, fit, isFitted, type Purpose } from './fit.ts';
import type { Space } from './job.ts';
import { type Procedure, run } from './procedure.ts';
import { shape } from './shape.ts';

/** A grid that came with the request, or a surface that was fitted earlier. */
export type Source = Grid | Fitted;

/** `home` gives memory of `fittedBytes` for a surface that is to outlive the request. */
export function* surfaceOf(source: Source, purpose: Purpose, home?: () => Space): Procedure<Fitted> {
  if (isFitted(source)) return source;
  const grid = yield* shape(source);
  yield* run((job) => checkValues(job, grid));
  return yield* run((job) => fit(job, grid, purpose, home?.()));
}
