// From a checked grid to its derivatives or its surface: the steps, in their order.
import type { Grid } from '../grid/grid.ts';
import type { NodeOutput } from '../grid/options.ts';
import type { Warning } from '../grid/warning.ts';
import { runChecked } from './check-values.ts';
import { findingsOf } from './findings.ts';
import { type Fitted, fit, isFitted, type Purpose, sumBlocks } from './fit.ts';
import type { Space } from './job.ts';
import { type NodePlanes, solvedPlanes, unpackedPlanes } from './node-planes.ts';
import { type Procedure, run } from './procedure.ts';
import { shape } from './shape.ts';
import { quickWarnings, warningsWithOvershoot } from './warnings/overshoot.ts';

/** A larger surface is searched for overshoot only on request. */
const MOST_NODES_SEARCHED = 2 ** 16;

/** A grid that came with the request, or a surface that was fitted earlier. `isStrict` asks for that search. */
export type Source = (Grid | Fitted) & { isStrict?: boolean };

function isSmall({ x, y }: Fitted): boolean {
  return x.nodes * y.nodes <= MOST_NODES_SEARCHED;
}

/** For a surface that `fitGrid` made. */
export function* warningsOf(surface: Fitted): Procedure<Warning[]> {
  return isSmall(surface) ? yield* warningsWithOvershoot(surface) : surface.warnings;
}

/** Does not look for overshoot. `home` gives memory of `fittedBytes` for a surface that is to outlive the request. */
export function* fitGrid(checked: Grid, purpose: Purpose, home?: () => Space): Procedure<Fitted> {
  const grid = yield* shape(checked);
  const { fitted, range } = yield* runChecked(grid, (job) => fit(job, grid, purpose, home?.()));
  const findings = yield* findingsOf(grid, range?.());
  return Object.assign(fitted, { findings, warnings: findings.warnings });
}

export function* surfaceOf(source: Source, purpose: Purpose, home?: () => Space): Procedure<Fitted> {
  const surface = isFitted(source) ? source : yield* fitGrid(source, purpose, home);
  if (purpose === 'integrate') yield* sumBlocks(surface);
  if (source.isStrict) return { ...surface, warnings: yield* warningsWithOvershoot(surface) };
  if (!isFitted(source) && isSmall(surface)) surface.warnings = yield* quickWarnings(surface);
  return surface;
}

/** The nodes alone need no table, and cannot overshoot. */
export function* nodesOf(
  source: Source,
  wanted: readonly NodeOutput[],
): Procedure<NodePlanes & { warnings: Warning[] }> {
  if (isFitted(source)) {
    const { planes, places } = yield* run((job) => unpackedPlanes(job, source, wanted));
    return { planes, places, warnings: source.findings.warnings };
  }
  const grid = yield* shape(source);
  const { planes, places, range } = yield* runChecked(grid, (job) => solvedPlanes(job, grid, wanted));
  return { planes, places, warnings: (yield* findingsOf(grid, range?.())).warnings };
}
