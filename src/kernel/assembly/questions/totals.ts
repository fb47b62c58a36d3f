import { setFloat } from '../memory';
import { quotient } from '../quotient';

function put(output: usize, index: i32, value: f64): bool {
  if (output) setFloat(output, index, value);
  return !output || isFinite(value);
}

/**
 * Writes a region's outputs, each of which is 0 if it is not wanted. Returns whether they stay in range.
 * `sum` and `measure` are the integrals of z and of 1 in the spans' units. The scales are those units, with their signs.
 */
export function writeTotals(
  index: i32,
  sum: f64,
  measure: f64,
  uScale: f64,
  vScale: f64,
  integrals: usize,
  areas: usize,
  means: usize,
): bool {
  // Adding 0 turns -0 into 0.
  return (
    put(integrals, index, quotient(sum, uScale, 1 / vScale, 1) + 0) &&
    put(areas, index, quotient(measure, uScale, 1 / vScale, 1) + 0) &&
    (put(means, index, measure ? sum / measure : NaN) || measure === 0)
  );
}
