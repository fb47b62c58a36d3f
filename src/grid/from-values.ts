// Fields from JavaScript values: the library's arguments, and the lists in a query string.
import { describe } from './check-options.ts';
import {
  type ArrayName,
  enforceArrayLimit,
  type Fields,
  type Flaw,
  isArrayName,
  isGap,
  type NumberArray,
  sizeOf,
} from './fields.ts';
import { enforceLimit } from './limits.ts';
import { isSpacing, spacedCoordinates } from './spacing.ts';
import { rowLengthOf } from './targets.ts';

/** Gives room for `count` numbers in the kernel's memory. */
export type Allocate = (count: number) => Float64Array;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function holdsOnlyNumbers(list: ArrayLike<unknown>): list is ArrayLike<number> {
  return ArrayBuffer.isView(list) && typeof list[0] === 'number';
}

function found(value: unknown): string {
  if (isList(value)) return 'a list';
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  return typeof value === 'number' ? 'a number' : describe(value);
}

/** With `pads`, a `null` and the missing end of a row become NaN. */
function copied(
  name: ArrayName,
  given: unknown,
  shape: number[],
  allocate: Allocate,
  pads: boolean,
): NumberArray {
  const count = sizeOf(shape);
  enforceArrayLimit(name, count);
  const values = allocate(count);
  let filled = 0;

  const copy = (item: unknown, depth: number): Flaw | undefined => {
    if (depth === shape.length && (typeof item === 'number' || (pads && item === null))) {
      values[filled++] = item ?? Number.NaN;
      return undefined;
    }
    if (pads && item === null && depth === 1 && name === 'points') return copy([], depth);
    if (depth === shape.length || !isList(item)) return { path: [], found: found(item) };
    const missing = (shape[depth] ?? 0) - item.length;
    if (missing !== 0 && !(pads && shape.length === 2)) return { path: [], length: item.length };
    if (depth === shape.length - 1 && holdsOnlyNumbers(item)) {
      values.set(item, filled);
      filled += item.length;
    } else {
      for (let k = 0; k < item.length; k++) {
        const flaw = copy(item[k], depth + 1);
        if (flaw) return { ...flaw, path: [k, ...flaw.path] };
      }
    }
    for (let k = 0; k < missing; k++) values[filled++] = Number.NaN;
    return undefined;
  };
  return { values, shape, flaw: copy(given, 0) };
}

function longestRow(rows: ArrayLike<unknown>): number {
  return Array.from(rows).reduce((most: number, row) => Math.max(most, isList(row) ? row.length : 0), 0);
}

function toNumberArray(name: ArrayName, given: unknown, allocate: Allocate): NumberArray {
  const shape: number[] = [];
  for (let list = given; isList(list); list = list[0]) {
    enforceLimit('depth', shape.push(list.length), name, `/${name}`);
  }
  if (name === 'points' && isList(given) && given[0] === null) shape.push(2);
  const array = copied(name, given, shape, allocate, false);
  if (!array.flaw || !isGap(array.flaw) || !isList(given)) return array;
  const widest = shape.length === 2 ? [given.length, Math.max(longestRow(given), shape[1] ?? 0)] : shape;
  const reuse: Allocate = (count) => (count === array.values.length ? array.values : allocate(count));
  return { ...array, padded: copied(name, given, widest, reuse, true) };
}

function spelledOut(key: string, value: unknown): unknown {
  return isSpacing(value) ? spacedCoordinates(key, value) : value;
}

/** A typed array cannot be nested, so there a flat run of numbers stands for a list's rows. */
function inRows(name: ArrayName, given: unknown, array: NumberArray): NumberArray {
  const length = rowLengthOf(name);
  if (!length || !ArrayBuffer.isView(given) || array.values.length % length !== 0) return array;
  return { ...array, shape: [array.values.length / length, length] };
}

/** A key whose value is undefined counts as left out. */
export function fieldsFrom(source: object, allocate: Allocate): Fields {
  const arrays: Fields['arrays'] = {};
  const options: Fields['options'] = Object.create(null);
  for (const [key, value] of Object.entries(source)) {
    if (value === undefined) continue;
    if (!isArrayName(key)) options[key] = value;
    else if ((key === 'edgeDx' || key === 'edgeDy') && Array.isArray(value) && value.length === 2) {
      arrays[key] = value.map((edge) => (edge === null ? null : toNumberArray(key, edge, allocate)));
    } else arrays[key] = inRows(key, value, toNumberArray(key, spelledOut(key, value), allocate));
  }
  return { arrays, options };
}
