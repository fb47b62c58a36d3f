// A surface that swings far beyond the values that it was made from.
import { inLayout } from '../../grid/grid.ts';
import { inOrder, type Warning } from '../../grid/warning.ts';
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
/** In nanoseconds a node. */
const SEARCH_COST = 1.5;
const BAND_NODES = 2 ** 16;
/** Of the kernel's record. */
const SWING_LENGTH = 5;
/** In nodes. A rough table swings everywhere, and the very widest swing is not worth the time of every request. */
const QUICK_PATIENCE = 16;

interface Swing {
  value: number;
  at: [x: number, y: number];
}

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

/** The point that lies farthest outside the allowed range, if any does. */
function* widestSwing(
  { kernel, table, x, y, layout, findings }: Fitted,
  patience: number,
): Procedure<Swing | undefined> {
  const isLog = findings.scaleZ === 'log';
  const inFit = (bound: number) => (isLog ? Math.log(Math.max(bound, 0)) : bound);
  const [floor, ceiling] = allowedRange(findings);
  const [u, v] = inLayout(layout, x, y);
  const bandRows = Math.ceil(BAND_NODES / v.nodes);
  const bands = Math.ceil((u.cells + 1) / bandRows);
  const address = yield* run((job) => {
    const swings = job.take(8 * SWING_LENGTH * bands);
    job.phase = 'evaluate';
    job.add(
      'findSwings',
      { table, bandRows, floor: inFit(floor), ceiling: inFit(ceiling), patience, swings },
      { items: bands, cost: SEARCH_COST * x.nodes * y.nodes },
    );
    return swings;
  });
  const swings = kernel.floats(address, SWING_LENGTH * bands);
  let widest = 0;
  for (let k = SWING_LENGTH; k < swings.length; k += SWING_LENGTH)
    if ((swings[k] ?? 0) > (swings[widest] ?? 0)) widest = k;
  if (swings[widest] === 0) return undefined;
  const [, value = 0, atU = 0, atV = 0] = swings.subarray(widest);
  return { value: isLog ? Math.exp(value) : value, at: inLayout(layout, atU, atV) };
}

function overshoot(surface: Fitted, { value, at: [x, y] }: Swing): Warning {
  const { least, greatest } = surface.findings;
  const short = (number: number) => Number(number.toPrecision(6));
  const swing = Number.isFinite(value)
    ? `reaches ${short(value)} at x = ${short(x)}, y = ${short(y)}`
    : 'overflows Float64';
  const fact = `The surface ${swing}, while the values run from ${least} to ${greatest}.`;
  return { code: 'overshoot', detail: [fact, ...adviceFor(surface, value)].join(' '), pointer: '/z' };
}

function* search(surface: Fitted, patience: number): Procedure<Warning[]> {
  const swing = yield* widestSwing(surface, patience);
  return swing ? [overshoot(surface, swing)] : [];
}

/** All of a surface's warnings, in the order in which they are told. */
export function* warningsWithOvershoot(surface: Fitted): Procedure<Warning[]> {
  const { findings } = surface;
  findings.overshoot ??= yield* search(surface, Infinity);
  return inOrder([...findings.warnings, ...findings.overshoot]);
}

/** The same codes, but `overshoot` may name a swing that is not the widest. */
export function* quickWarnings(surface: Fitted): Procedure<Warning[]> {
  return inOrder([...surface.findings.warnings, ...(yield* search(surface, QUICK_PATIENCE))]);
}
