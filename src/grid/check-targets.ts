// Where a request wants the surface read. The coordinates themselves are checked by the kernel, as it reads them.
import { ANY_LENGTH, checkShape, type Expectation } from './check-array.ts';
import { enforceArrayLimit, type Fields } from './fields.ts';
import { enforceLimit } from './limits.ts';
import { Problem } from './problem.ts';
import { TARGETS, type TargetName } from './targets.ts';

export function expectedTarget(name: TargetName, columns = TARGETS[name].columns): Expectation {
  if (!columns)
    return { at: [name], shape: [ANY_LENGTH], needs: () => `${name} must be a flat list of coordinates.` };
  const needs = () =>
    `${name} must be a list of ${columns.length === 2 ? 'pairs' : 'rectangles'}: [[${columns.join(', ')}], …].`;
  return { at: [name], shape: [ANY_LENGTH, columns.length], needs };
}

export function checkTarget(
  arrays: Fields['arrays'],
  name: TargetName,
  columns?: readonly string[],
): Float64Array | undefined {
  const array = arrays[name];
  if (!array) return undefined;
  const values = checkShape(array, expectedTarget(name, columns));
  enforceArrayLimit(name, values.length);
  return values;
}

/** Two flat lists that come together or not at all. */
export function checkPair(
  arrays: Fields['arrays'],
  names: readonly [TargetName, TargetName],
): [Float64Array, Float64Array] | undefined {
  const [first, second] = names.map((name) => checkTarget(arrays, name));
  if (first && second) return [first, second];
  if (!first && !second) return undefined;
  const missing = names[first ? 1 : 0];
  throw new Problem('missing', `${missing} is missing. Give both ${names.join(' and ')}.`, `/${missing}`);
}

/** The two axes of a grid to answer on. */
export function checkGridTarget(
  arrays: Fields['arrays'],
  names: readonly [TargetName, TargetName],
): [Float64Array, Float64Array] | undefined {
  const pair = checkPair(arrays, names);
  if (!pair) return undefined;
  const [{ length: rows }, { length: columns }] = pair;
  enforceLimit('points', rows * columns, `${names.join(' × ')} (${rows} × ${columns})`, `/${names[0]}`);
  return pair;
}

/** Refuses a request that says where to look in more than one of `ways`, each of which is some arrays. */
export function checkOneWay(arrays: Fields['arrays'], ways: readonly (readonly TargetName[])[]): void {
  const taken = ways.filter((names) => names.some((name) => arrays[name]));
  if (taken.length < 2) return;
  const [one, other] = taken.map((names) => names.join(' and '));
  throw new Problem('conflict', `Give either ${one}, or ${other}, but not both.`, `/${taken[0]?.[0]}`);
}
