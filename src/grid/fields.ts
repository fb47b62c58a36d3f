import { enforceLimit, type Limit } from './limits.ts';
import type { Origin } from './origin.ts';
import { isTargetName, rowLengthOf, TARGET_ARRAYS, TARGETS } from './targets.ts';

export const GRID_ARRAYS = ['x', 'y', 'z', 'edgeDx', 'edgeDy', 'cornerDxy'] as const;
export const ARRAY_NAMES = [...GRID_ARRAYS, ...TARGET_ARRAYS] as const;
export type ArrayName = (typeof ARRAY_NAMES)[number];

export type Layout = 'xy' | 'yx';

/** The first place, in reading order, where an array is not a rectangle of numbers. */
export type Flaw =
  /** Something else stands where the first item has a number or a list: `null`, `the string "9"`, `a list`. */
  | { path: number[]; found: string }
  /** A list is not as long as the first list of its depth. */
  | { path: number[]; length: number };

export function isGap(flaw: Flaw): boolean {
  return 'length' in flaw || flaw.found === 'null';
}

/** An array as a format found it, not yet checked. NaN and infinities are values, not flaws. */
export interface NumberArray {
  /** In row order, in the kernel's memory. Of no use when there is a flaw. */
  values: Float64Array;
  /** The length of the outermost list, of its first item, and so on down. Empty for a lone value. */
  shape: number[];
  flaw?: Flaw;
  /**
   * Where the flaw is a gap, which is a `null` or a row of another length: the array read again, with NaN for each
   * `null` and for the end of each row that is shorter than the longest. It may have another flaw of its own.
   */
  padded?: NumberArray;
}

/** For an array in which a `null` and the missing end of a row stand for NaN. */
export function withGaps(array: NumberArray): NumberArray {
  return array.padded ?? array;
}

/** For an array in which a `null` stands for NaN, but whose rows must be whole. */
export function withNulls(array: NumberArray): NumberArray {
  return array.flaw && 'found' in array.flaw ? withGaps(array) : array;
}

/** What a request holds, whatever its format, before any check. */
export interface Fields {
  /** An edge array may come as a list of its items, since its two edges need not be alike. */
  arrays: {
    [Name in ArrayName]?: Name extends 'edgeDx' | 'edgeDy'
      ? NumberArray | (NumberArray | null)[]
      : NumberArray;
  };
  /** Every other key, known or not. */
  options: Record<string, unknown>;
  origin?: Origin;
  /** Of a stored surface's file, whose options and edges a query may override. */
  yieldsToQuery?: boolean;
}

/** The limit on each of a grid's arrays, and how many of its numbers count as one. */
const ARRAY_LIMITS: Record<(typeof GRID_ARRAYS)[number], [Limit, number]> = {
  x: ['axis', 1],
  y: ['axis', 1],
  z: ['nodes', 1],
  edgeDx: ['axis', 2],
  edgeDy: ['axis', 2],
  cornerDxy: ['axis', 1],
};

/** Refuses an array of `count` numbers that no request may hold, before memory is spent on it. */
export function enforceArrayLimit(name: ArrayName, count: number): void {
  const [limit, numbersEach] = isTargetName(name)
    ? [TARGETS[name].limit, rowLengthOf(name) ?? 1]
    : ARRAY_LIMITS[name];
  enforceLimit(limit, Math.ceil(count / numbersEach), name, `/${name}`);
}

export function isArrayName(key: string): key is ArrayName {
  return Object.hasOwn(ARRAY_LIMITS, key) || isTargetName(key);
}

export function sizeOf(shape: number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}
