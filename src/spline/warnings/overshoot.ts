// A surface that swings far beyond the values that it was made from.
import { inLayout } from '../../grid/grid.ts';
import { Problem } from '../../grid/problem.ts';
import { inOrder, type Warning } from '../../grid/warning.ts';
import { wholeExtrema } from '../extrema.ts';
import type { Findings } from '../findings.ts';
import type { Fitted } from '../fit.ts';
import type { FittedAxis } from '../fit-axis.ts';
import { type Procedure, run } from '../procedure.ts';

/** Shares of the values' range: beyond it, and below 0 where no value is negative. */
const MOST_BEYOND = 0.25;
const MOST_BELOW_ZERO = 0.01;
/** A share of the values' size, so that a flat table is not warned of for its rounding. */
const ROUNDING = 1e-10;
const LEAST_DECADES = 2;
const BOUND_COST = 1.5;

function allowedRange({ least, greatest }: Findings): [floor: number, ceiling: number] {
  const margin = (share: number) => share * greatest - share * least + ROUNDING * Math.max(-least, greatest);
  const floor = least - margin(MOST_BEYOND);
  return [least < 0 ? floor : Math.max(floor, -margin(MOST_BELOW_ZERO)), greatest + margin(MOST_BEYOND)];
}

/** An even axis from 1 to 1000 is not one: most of the nodes must crowd at the low end. */
function runsOverDecades(
  { kernel }: Fitted,
  { coordinates, nodes, isLog, domain: [min, max] }: FittedAxis,
): boolean {
  const median = kernel.floats(coordinates, nodes)[nodes >> 1] ?? max;
  return !isLog && min > 0 && max >= 10 ** LEAST_DECADES * min && median < max / 4;
}

function adviceFor(surface: Fitted, value: number): string[] {
  const { least, method, scaleZ, areHolesFilled, smooth } = surface.findings;
  const axes = [surface.x, surface.y]
    .filter((axis) => runsOverDecades(surface, axis))
    .map(({ name }) => name);
  const scales = axes.map((name) => `scale${name.toUpperCase()}=log`).join('&');
  return [
    axes.length > 0 && `For ${axes.join(' and ')} over decades, set ?${scales}.`,
    method === 'spline' && 'To keep it within the values, set ?method=monotone.',
    value < 0 && least > 0 && scaleZ !== 'log' && 'To keep it above 0, set ?scaleZ=log.',
    areHolesFilled && 'Filling carries slopes on into a hole, which ?holes=skip leaves out.',
    smooth.x + smooth.y > 0 && 'Smoothing moves the values themselves, and a smaller λ moves them less.',
  ].filter((sentence) => sentence !== false);
}

function overshoot(surface: Fitted, fact: string, value: number): Warning[] {
  const { least, greatest } = surface.findings;
  const sentences = [
    `The surface ${fact}, while the values run from ${least} to ${greatest}.`,
    ...adviceFor(surface, value),
  ];
  return [{ code: 'overshoot', detail: sentences.join(' '), pointer: '/z' }];
}

/** One quick pass, which clears most tables. */
function* mayOvershoot({ kernel, table, x, y, layout, findings }: Fitted): Procedure<boolean> {
  const inFit = (bound: number) => (findings.scaleZ === 'log' ? Math.log(Math.max(bound, 0)) : bound);
  const [floor, ceiling] = allowedRange(findings);
  const flag = yield* run((job) => {
    const flag = job.take(8);
    job.write([0], flag);
    job.add(
      'flagPointsBeyond',
      { table, floor: inFit(floor), ceiling: inFit(ceiling), flag },
      { items: inLayout(layout, x, y)[0].cells + 1, cost: BOUND_COST * x.nodes * y.nodes },
    );
    return flag;
  });
  return kernel.floats(flag, 1)[0] !== 0;
}

function* searchOvershoot(surface: Fitted): Procedure<Warning[]> {
  const [floor, ceiling] = allowedRange(surface.findings);
  try {
    const { min, minX, minY, max, maxX, maxY } = yield* wholeExtrema(surface);
    if (!(min < floor || max > ceiling)) return [];
    const [value, x, y] = floor - min > max - ceiling ? [min, minX, minY] : [max, maxX, maxY];
    const short = (number: number) => Number(number.toPrecision(6));
    return overshoot(surface, `reaches ${short(value)} at x = ${short(x)}, y = ${short(y)}`, value);
  } catch (error) {
    // The request may be about a part of the surface that does not overflow.
    if (!(error instanceof Problem) || error.code !== 'overflow') throw error;
    return overshoot(surface, 'overflows Float64 between the nodes', Infinity);
  }
}

/** All of a surface's warnings, in the order in which they are told. */
export function* warningsWithOvershoot(surface: Fitted): Procedure<Warning[]> {
  const { findings } = surface;
  findings.overshoot ??= (yield* mayOvershoot(surface)) ? yield* searchOvershoot(surface) : [];
  return inOrder([...findings.warnings, ...findings.overshoot]);
}
