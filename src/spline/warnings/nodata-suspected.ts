// A marker for a hole that was taken for a value.
import type { Grid } from '../../grid/grid.ts';
import { aboutNode, adviceForMarker } from '../../grid/holes.ts';
import type { Warning } from '../../grid/warning.ts';
import { type Procedure, run } from '../procedure.ts';
import { Survey, type Tally } from '../survey.ts';

const INTEGER_LIMITS = [-32768, -32767, 32767, 65535, -(2 ** 31), 1 - 2 ** 31, 2 ** 31 - 1, 2 ** 32 - 1];
/** The last is that of well logs. */
const NINES = /^(-99|-?9{3,})(\.9+)?$|^-999\.25$/;
/** Powers of ten, nines, the limits of float32 and float64, and the markers of NetCDF and Surfer. */
const HUGE_DIGITS = /^-?(1|9\.9+|3\.4\d*|1\.79\d*|9\.96921|1\.70141)e/;
const HUGE = 1e20;
/** A table that runs over decades may well end at 1e20, so a huge marker must dwarf the other values. */
const HUGE_FACTOR = 1e6;

/** Six digits are what float32 keeps of any number. */
function isMarker(value: number): boolean {
  if (Math.abs(value) < 99) return false;
  if (Math.abs(value) >= HUGE) return HUGE_DIGITS.test(value.toExponential(5).replace(/\.?0*e/, 'e'));
  const spelled = Number.isInteger(value) ? value : Number(value.toPrecision(6));
  const isExact = spelled === value || Math.fround(spelled) === value;
  return INTEGER_LIMITS.includes(value) || (isExact && NINES.test(String(spelled)));
}

/** Whether the gap between the marker and the other values is wider than their whole range. */
function liesApart(marker: number, { least, greatest }: Tally, { scaleZ }: Grid): boolean {
  if (least > greatest) return false;
  if (Math.abs(marker) >= HUGE) return Math.abs(marker) > HUGE_FACTOR * Math.max(-least, greatest);
  if (scaleZ === 'log') return marker / greatest > greatest / least;
  return Math.max(least - marker, marker - greatest) > greatest - least;
}

/** `all` is the tally of z, which is still as it was given. Only a usual marker costs a second look. */
export function* nodataSuspected(grid: Grid, all: Tally): Procedure<Warning[]> {
  for (const marker of [all.least, all.greatest].filter(isMarker)) {
    const survey = yield* run((job) => new Survey(job, grid.z, marker));
    const others = survey.total();
    if (!liesApart(marker, others, grid)) continue;
    const whole = yield* run((job) => new Survey(job, grid.z));
    const index = whole.find((part) => part.least === marker || part.greatest === marker) ?? 0;
    const count = others.holes - all.holes;
    const { least, greatest } = others;
    const range = least === greatest ? `are all ${least}` : `run from ${least} to ${greatest}`;
    const rest =
      `is ${marker}${count > 1 ? `, as ${count} values are in all` : ''}, while the others ${range}. ` +
      adviceForMarker(grid, marker);
    return [{ code: 'nodata-suspected', ...aboutNode(grid, index, rest) }];
  }
  return [];
}
