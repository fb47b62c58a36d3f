// The refusals that all arrays share: something that is not a number, and a shape other than the one needed.
import type { NumberArray } from './fields.ts';
import { Problem, pointerTo } from './problem.ts';

/** Stands in a needed shape for a first dimension of any length. */
export const ANY_LENGTH = -1;

const GAPS = ['null', 'NaN'];

export interface Expectation {
  /** The path to the array: its name, and for an edge its index. */
  at: [name: string, ...indices: number[]];
  shape: number[];
  /** What the array should be, as a sentence. Only a refusal needs it. */
  needs(): string;
  /** Names the place of a number, as "x = 1, y = 0". */
  locate?(path: number[]): string | undefined;
  /** Another way out of a NaN, a null or a short row, as a clause that follows "or". */
  forGaps?: string;
}

export function showShape(shape: number[]): string {
  if (shape.length === 0) return 'a single number';
  return shape.length === 1 ? `a list of ${shape[0]}` : shape.join(' × ');
}

function refusal(
  code: 'not-a-number' | 'wrong-shape',
  expected: Expectation,
  path: number[],
  rest: string,
): Problem {
  const [name, ...indices] = [...expected.at, ...path];
  const label = `${name}${indices.map((index) => `[${index}]`).join('')}`;
  return new Problem(code, `${label}${rest}`, pointerTo(...expected.at, ...path));
}

export function notANumber(expected: Expectation, path: number[], found: string): Problem {
  const place = expected.locate?.(path);
  const other = expected.forGaps && GAPS.includes(found) ? `, or ${expected.forGaps}` : '';
  const rest = `${place ? `, at ${place},` : ''} is ${found}, where a finite number belongs. Put one there${other}.`;
  return refusal('not-a-number', expected, path, rest);
}

/** For the NaN or infinity at a flat index of an array whose shape is right. */
export function nonFinite(expected: Expectation, values: Float64Array, index: number): Problem {
  const columns = expected.shape[1];
  const indices = columns === undefined ? [index] : [Math.floor(index / columns), index % columns];
  return notANumber(expected, indices.slice(0, expected.shape.length), String(values[index]));
}

function wrongLength(expected: Expectation, path: number[], length: number | undefined): Problem {
  const isShort = expected.forGaps && path.length === 1 && (length ?? 0) < (expected.shape[1] ?? 0);
  const other = isShort ? ` Complete the row, or ${expected.forGaps}.` : '';
  return refusal('wrong-shape', expected, path, ` has length ${length}. ${expected.needs()}${other}`);
}

export function checkShape({ values, shape, flaw }: NumberArray, expected: Expectation): Float64Array {
  const needed = expected.shape;
  if (flaw && 'found' in flaw) {
    const isNumbersPlace = flaw.path.length === needed.length && flaw.found !== 'a number';
    if (isNumbersPlace) throw notANumber(expected, flaw.path, flaw.found);
    throw refusal('wrong-shape', expected, flaw.path, ` is ${flaw.found}. ${expected.needs()}`);
  }
  const anyLength = needed[0] === ANY_LENGTH;
  if (shape.length === 2 && needed.length === 2 && shape[1] !== needed[1] && (flaw || anyLength)) {
    // A flaw compares a row with the first, but here the first is the wrong one.
    if (shape[0] !== 0) throw wrongLength(expected, [0], shape[1]);
  }
  if (flaw) throw wrongLength(expected, flaw.path, flaw.length);
  const fits = shape.length === needed.length && needed.every((n, k) => n === ANY_LENGTH || n === shape[k]);
  if (fits || (anyLength && shape[0] === 0)) return values;
  throw refusal('wrong-shape', expected, [], ` is ${showShape(shape)}. ${expected.needs()}`);
}

/** For arrays that are short enough to scan on the calling thread. */
export function checkNumbers(array: NumberArray, expected: Expectation): Float64Array {
  const values = checkShape(array, expected);
  for (let k = 0; k < values.length; k++)
    if (!Number.isFinite(values[k])) throw nonFinite(expected, values, k);
  return values;
}
