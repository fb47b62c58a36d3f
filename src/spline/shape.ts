// From the table as it was given to the one that the spline goes through.
import type { Grid } from '../grid/grid.ts';
import { fill } from './fill/fill.ts';
import { examine, type Given } from './findings.ts';
import { checkWholeCell, markHoles, mendSeams } from './holes.ts';
import { newFloats, type Procedure } from './procedure.ts';
import { nodesInLogs, slopesInLogs, usesLogs } from './scales.ts';
import { smooth } from './smooth/smooth.ts';

/** A grid in the units of the fit, whose `holes` is `skip` only if NaNs remain in z. */
export interface Shaped extends Grid {
  /** Left out where shaping had no need to look at the values, and so left them as they were. */
  given?: Given;
}

function changesValues({ x, y, nodata, holes, scaleZ }: Grid): boolean {
  return nodata !== undefined || holes !== 'error' || scaleZ === 'log' || x.smooth !== 0 || y.smooth !== 0;
}

/** The steps change a copy of z. The given one may be the request's very body, which is read again if it has to start over. */
function* shapeValues(checked: Grid): Procedure<Shaped> {
  const z = yield* newFloats(checked.z.length, (job, address) => job.copy(checked.z, address));
  const own = { ...checked, z };
  const given = yield* examine(own, yield* markHoles(own));
  const holes = yield* mendSeams(own, given.holes);
  const scaled = yield* nodesInLogs(own);
  if (holes > 0 && own.holes === 'fill') yield* fill(scaled, holes);
  const grid = yield* smooth(scaled);
  const skips = holes > 0 && own.holes === 'skip';
  if (skips) yield* checkWholeCell(grid);
  return { ...(yield* slopesInLogs(grid)), holes: skips ? 'skip' : 'error', given };
}

/** A grid that uses no option costs nothing. */
export function* shape(grid: Grid): Procedure<Shaped> {
  if (changesValues(grid)) return yield* shapeValues(grid);
  return usesLogs(grid) ? yield* slopesInLogs(yield* nodesInLogs(grid)) : grid;
}
