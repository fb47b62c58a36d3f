// From the table as it was given to the one that the spline goes through.
import type { Grid } from '../grid/grid.ts';
import { fill } from './fill/fill.ts';
import { examine, type Given } from './findings.ts';
import { checkWholeCell, markHoles, mendSeams } from './holes.ts';
import type { Job } from './job.ts';
import { type Procedure, run } from './procedure.ts';
import { nodesInLogs, slopesInLogs } from './scales.ts';
import { smooth } from './smooth/smooth.ts';

/** A grid in the units of the fit, whose `holes` is `skip` only if NaNs remain in z. */
export interface Shaped extends Grid {
  /** Left out where shaping had no need to look at the values, and so left them as they were. */
  given: Given | undefined;
}

function changesValues({ x, y, nodata, holes, scaleZ }: Grid): boolean {
  return nodata !== undefined || holes !== 'error' || scaleZ === 'log' || x.smooth !== 0 || y.smooth !== 0;
}

/** The given z may be the request's very body, which is read again if the request has to start over. */
function withCopiedValues(job: Job, grid: Grid): Grid {
  const address = job.take(grid.z.byteLength);
  job.copy(grid.z, address);
  return { ...grid, z: job.kernel.floats(address, grid.z.length) };
}

/** The steps change a copy of z in place. A grid that uses no option costs no job. */
export function* shape(sent: Grid): Procedure<Shaped> {
  const checked = changesValues(sent) ? yield* run((job) => withCopiedValues(job, sent)) : sent;
  const given = changesValues(checked) ? yield* examine(checked, yield* markHoles(checked)) : undefined;
  const holes = yield* mendSeams(checked, given?.holes ?? 0);
  const scaled = yield* nodesInLogs(checked);
  if (holes > 0 && scaled.holes === 'fill') yield* fill(scaled, holes);
  const grid = yield* smooth(scaled);
  const skips = holes > 0 && grid.holes === 'skip';
  if (skips) yield* checkWholeCell(grid);
  return { ...(yield* slopesInLogs(grid)), holes: skips ? 'skip' : 'error', given };
}
