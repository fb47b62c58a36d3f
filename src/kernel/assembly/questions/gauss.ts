// Gauss-Legendre rules for the mean over a piece of a cell. With n points, one is exact up to the degree 2n - 1.
import { floatAt, setFloat } from '../memory';

/** The positive points on [-1, 1], each with its weight, for 2, 4 and 8 points. */
const RULES = memory.data<f64>([
  0.5773502691896257, 1, 0.3399810435848563, 0.6521451548625461, 0.8611363115940526, 0.3478548451374538,
  0.1834346424956498, 0.362683783378362, 0.525532409916329, 0.3137066458778873, 0.7966664774136267,
  0.2223810344533745, 0.9602898564975363, 0.1012285362903763,
]);

export const RULE_BYTES: usize = 128;
/** Up to this `growth`, 8 points take a cubic's mean to 1e-14. */
export const MAX_GROWTH: f64 = 1.8;

/**
 * Writes pairs of a point, from 0 to 1, and its weight. The weights add up to 1. On a log axis dx = exp(X)·dX, and
 * `growth` is the piece's width in X. Elsewhere it is 0.
 */
export function setRule(rule: usize, points: i32, growth: f64): void {
  let total: f64 = 0;
  for (let k = 0; k < points; k++) {
    const entry = points - 2 + (k & ~1);
    const offset = (k & 1 ? 0.5 : -0.5) * floatAt(RULES, entry);
    const weight = floatAt(RULES, entry + 1) * (growth ? Math.exp(growth * offset) : 1);
    setFloat(rule, 2 * k, 0.5 + offset);
    setFloat(rule, 2 * k + 1, weight);
    total += weight;
  }
  for (let k = 0; k < points; k++) setFloat(rule, 2 * k + 1, floatAt(rule, 2 * k + 1) / total);
}

/** The share of a piece's length that its first or its second half in fitted space has. */
export function shareOfHalf(half: i32, growth: f64): f64 {
  return 1 / (1 + Math.exp((0.5 - half) * growth));
}
