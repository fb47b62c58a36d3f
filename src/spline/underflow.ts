// An overflow shows as ∞, but an underflow is a quiet 0: a slope that is lost on the way leaves a wrong value behind.
// So the sizes of the intermediate numbers are foreseen, as powers of two, from those of z and of the cells.
import { type Axis, domainOf, type Grid } from '../grid/grid.ts';
import { Problem } from '../grid/problem.ts';
import { widthRange } from '../grid/widths.ts';
import type { Job } from './job.ts';

/** Below 2 to this power, a double has fewer digits. */
const LEAST_POWER = -1022;

/** What is done along an axis: the order of a derivative, or an integral. */
type Use = number | 'integral';

/** Powers of two. */
interface Widths {
  span: number;
  narrowest: number;
}

export interface Scale {
  /** The address of the largest |z|, or of one that is large enough for every use. */
  magnitude: number;
  x: Widths;
  y: Widths;
}

export function widthsOf(axis: Axis): Widths {
  const [min, max] = domainOf(axis);
  const [narrowest] = widthRange(axis.coordinates);
  return { span: Math.log2(max - min), narrowest: Math.log2(narrowest) };
}

/** The power of the least factor that z meets along an axis: -∞ when a weight underflows whatever z is. */
function leastFactor({ span, narrowest }: Widths, use: Use): number {
  const weight = use === 'integral' ? 2 * narrowest : -use * span;
  if (weight < LEAST_POWER) return Number.NEGATIVE_INFINITY;
  return use === 'integral' ? Math.min(0, narrowest, -span) : Math.min(0, weight);
}

/** `magnitude` is room for one number, which must last as long as the scale is used. */
export function measureScale(job: Job, grid: Grid, magnitude: number): Scale {
  const scale = { magnitude, x: widthsOf(grid.x), y: widthsOf(grid.y) };
  const worst = (widths: Widths) => Math.min(leastFactor(widths, 2), leastFactor(widths, 'integral'));
  const enough = 2 ** (LEAST_POWER - worst(scale.x) - worst(scale.y));
  const { z } = grid;
  // The search ends at the first value that is enough, but on flat ground that may be far in.
  const cost = Math.abs(z[0] ?? 0) >= enough ? 1 : z.length;
  job.add('findMagnitude', { values: z.byteOffset, count: z.length, enough, target: magnitude }, { cost });
  return scale;
}

function underflow(subject: string): Problem {
  const detail = `${subject} underflows Float64 on the way, and would lose its digits. Rescale the values or the coordinates to units nearer 1.`;
  return new Problem('overflow', detail);
}

/** A derivative divides by a power of a cell's width. Where that underflows, the quotient is ∞ however small the result. */
export function narrowCell(name: string, { narrowest }: Widths, order: number): Problem | undefined {
  if (order * narrowest >= LEAST_POWER) return undefined;
  return underflow(`The ${order > 1 ? 'square of the ' : ''}width of a cell along ${name}`);
}

export function checkUnderflow(job: Job, scale: Scale, subject: string, alongX: Use, alongY: Use): void {
  const refuse = () => underflow(subject);
  const least = 2 ** (LEAST_POWER - leastFactor(scale.x, alongX) - leastFactor(scale.y, alongY));
  job.add('firstFaint', { sizes: scale.magnitude, least }, { refuse });
}
