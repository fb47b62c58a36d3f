// Comparing arrays of numbers. It needs no test runner, so benchmarks can use it too.
import assert from 'node:assert/strict';

type Numbers = ArrayLike<number>;

export function largest(values: Numbers): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** NaN when either array holds one. */
export function largestDifference(actual: Numbers, expected: Numbers): number {
  assert.equal(actual.length, expected.length, 'The lengths differ.');
  let most = 0;
  for (let k = 0; k < actual.length; k++) most = Math.max(most, Math.abs(actual[k] - expected[k]));
  return most;
}

/** No number may be off by more than `tolerance` times `scale`, which is the largest expected one unless given. */
export function assertClose(
  actual: Numbers,
  expected: Numbers,
  tolerance: number,
  { scale = largest(expected), label = 'values' } = {},
): void {
  const allowed = tolerance * scale;
  if (largestDifference(actual, expected) <= allowed) return;
  const k = Array.from(actual).findIndex((value, k) => !(Math.abs(value - expected[k]) <= allowed));
  assert.fail(`${label}[${k}] is ${actual[k]}, more than ${allowed} from ${expected[k]}.`);
}

/** The very same doubles: NaN equals NaN, and -0 is not 0. */
export function assertSameBits(actual: Numbers, expected: Numbers, label = 'values'): void {
  assert.equal(actual.length, expected.length, `The lengths of ${label} differ.`);
  for (let k = 0; k < actual.length; k++) {
    if (!Object.is(actual[k], expected[k]))
      assert.fail(`${label}[${k}] is ${actual[k]}, not ${expected[k]}.`);
  }
}
