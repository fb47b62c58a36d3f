import { ANY_LENGTH, checkNumbers, checkShape, type Expectation } from './check-array.ts';
import { enforceArrayLimit, type NumberArray } from './fields.ts';
import { type Axis, ends, farEnd } from './grid.ts';
import type { Boundary, GridOptions } from './options.ts';
import { Problem } from './problem.ts';
import { isOrderly } from './widths.ts';

/** A period within this share of the last cell's width from the span is the span. */
const PERIOD_TOLERANCE = 1e-6;
/** So is one nearer than this, if storing the axis as float32 explains the difference. */
const FLOAT32_TOLERANCE = 0.01;

export function checkCoordinates(name: 'x' | 'y', array: NumberArray): Float64Array {
  const needs = () =>
    `An axis is one flat list of coordinates, one for each line of z; of a meshgrid, take one line.`;
  const expected: Expectation = { at: [name], shape: [ANY_LENGTH], needs };
  const values = checkShape(array, expected);
  const isSound = isOrderly(values);
  if (!isSound) checkNumbers(array, expected);
  enforceArrayLimit(name, values.length);
  if (values.length < 2) {
    const detail = `${name} has length ${values.length}, but at least two coordinates (2 nodes) are needed on each axis.`;
    throw new Problem('invalid-axis', detail, `/${name}`);
  }
  let previous = values[0] ?? 0;
  const rising = (values[1] ?? 0) > previous;
  for (let k = 1; !isSound && k < values.length; k++) {
    const value = values[k] ?? 0;
    if (rising ? value <= previous : value >= previous)
      throw wrapAround(name, values) ?? disorder(name, k, previous, value);
    previous = value;
  }
  checkSpan(name, ...ends(values), `/${name}`);
  return values;
}

/** Sorting longitudes that pass 180° or 360° would put the two ends of the map side by side. */
function wrapAround(name: string, values: Float64Array): Problem | undefined {
  const steps = values.subarray(1).map((value, k) => value - (values[k] as number));
  const k = steps.findIndex((step) => Math.abs(step) > 180);
  const turn = -Math.sign(steps[k] ?? 0) * 360;
  const mends = steps.every((step, at) => (at === k ? step + turn : step) * turn > 0);
  if (!mends || values.some((value) => value < -180 || value > 360)) return undefined;
  const change = turn > 0 ? 'add 360 to' : 'subtract 360 from';
  const detail = `${name} jumps from ${values[k]} to ${values[k + 1]}. If these are degrees that pass the end of the circle, ${change} ${name}[${k + 1}] and all after it, and do not sort them. Otherwise sort the axis, and z with it.`;
  return new Problem('invalid-axis', detail, `/${name}/${k + 1}`);
}

function disorder(name: string, k: number, previous: number, value: number): Problem {
  const pair = `${name}[${k - 1}] = ${previous} and ${name}[${k}] = ${value}`;
  const detail =
    value === previous
      ? `${pair} are equal. Coordinates must all differ: drop or merge the repeated line.`
      : `${pair} turn back. An axis must run one way, strictly increasing or strictly decreasing: sort it, and z with it.`;
  return new Problem('invalid-axis', detail, `/${name}/${k}`);
}

/** Sums of widths must not overflow: a quotient of an infinite one would be a quiet 0. */
function checkSpan(name: string, first: number, last: number, pointer: string): void {
  if (Number.isFinite(2 * (last - first))) return;
  const detail = `${name} runs from ${first} to ${last}, a span too wide for Float64. Rescale it to larger units.`;
  throw new Problem('overflow', detail, pointer);
}

/** The most that rounding to float32 can have moved a number that became `value`: half a unit in its last place. */
function float32Error(value: number): number {
  return 2 ** (Math.floor(Math.log2(Math.abs(value))) - 24);
}

/** Whether a period is the axis's span, but for rounding. */
function isSpan(period: number, coordinates: Float64Array): boolean {
  const [first, last] = ends(coordinates);
  const miss = Math.abs(period - Math.abs(last - first));
  const lastWidth = Math.abs(last - (coordinates.at(-2) ?? 0));
  if (miss <= PERIOD_TOLERANCE * lastWidth) return true;
  return (
    miss < FLOAT32_TOLERANCE * lastWidth &&
    miss <= float32Error(first) + float32Error(last) &&
    coordinates.every((value) => Math.fround(value) === value)
  );
}

/** Settles an axis's boundary and period from the options that speak of them. */
export function checkBoundary(
  name: 'x' | 'y',
  coordinates: Float64Array,
  options: GridOptions,
  byDefault: Boundary,
): Pick<Axis, 'boundary' | 'period'> {
  const [boundaryKey, periodKey] =
    name === 'x' ? (['boundaryX', 'periodX'] as const) : (['boundaryY', 'periodY'] as const);
  const boundary = options[boundaryKey];
  const period = options[periodKey];
  if (period === undefined) return { boundary: boundary ?? options.boundary ?? byDefault, period };
  if (boundary !== undefined && boundary !== 'periodic') {
    const detail = `${periodKey} makes ${name} periodic, but ${boundaryKey} is ${boundary}. Leave one of them out.`;
    throw new Problem('conflict', detail, `/${periodKey}`);
  }

  const [first, last] = ends(coordinates);
  const span = Math.abs(last - first);
  const seam = farEnd({ coordinates, period });
  if (isSpan(period, coordinates) || seam === last) {
    return { boundary: 'periodic', period: undefined };
  }
  if (period < span) {
    const detail = `${periodKey} is ${period}, but ${name} spans ${span}, from ${first} to ${last}. Give a period of at least the span.`;
    throw new Problem('invalid-option', detail, `/${periodKey}`);
  }
  checkSpan(name, first, seam, `/${periodKey}`);
  return { boundary: 'periodic', period };
}
