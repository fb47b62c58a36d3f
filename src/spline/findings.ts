// What a surface remembers of the table that it was made from, for `inspect` and the warnings.
import type { Grid } from '../grid/grid.ts';
import type { Warning } from '../grid/warning.ts';
import { type Procedure, run } from './procedure.ts';
import { type Range, Survey, type Tally } from './survey.ts';
import { closeNodes } from './warnings/close-nodes.ts';
import { nodataSuspected } from './warnings/nodata-suspected.ts';

/** Of the values as they were given, in the user's units. */
export interface Given extends Tally {
  warnings: Warning[];
}

export interface Findings extends Given, Pick<Grid, 'method' | 'scaleZ'> {
  areHolesFilled: boolean;
  /** The λ that was used. */
  smooth: Record<'x' | 'y', number>;
  /** Set once it has been looked for. It is not among `warnings`, which hold of the nodes alone. */
  overshoot?: Warning[];
}

/** For a z that is still as it was given. */
export function* examine(grid: Grid, tally: Tally): Procedure<Given> {
  const { least, greatest, holes } = tally;
  return { least, greatest, holes, warnings: yield* nodataSuspected(grid, tally) };
}

function* tallyOf({ z }: Grid, range: Range | undefined): Procedure<Tally> {
  if (range) return { least: range[0], greatest: range[1], holes: 0 };
  return (yield* run((job) => new Survey(job, z))).total();
}

/** For a shaped grid whose values have been checked. The solve may have found their `range`. */
export function* findingsOf(grid: Grid & { given?: Given }, range?: Range): Procedure<Findings> {
  const { x, y, method, scaleZ, origin } = grid;
  const { least, greatest, holes, warnings } =
    grid.given ?? (yield* examine(grid, yield* tallyOf(grid, range)));
  return {
    least,
    greatest,
    holes,
    warnings: [...(origin.warnings ?? []), ...warnings, ...closeNodes(x), ...closeNodes(y)],
    method,
    scaleZ,
    areHolesFilled: holes > 0 && grid.holes !== 'skip',
    smooth: { x: Number(x.smooth), y: Number(y.smooth) },
  };
}
