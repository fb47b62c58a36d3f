// Solves with the factor, in place, in a vector that has a number for each hole.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { Front, factorRowOf, frontAt, intAt } from './front';

function entryAt(row: usize, column: i32): f64 {
  return load<f32>(row + 4 * column);
}

function pairAt(row: usize, column: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(row + 4 * column));
}

function goForward(front: Front, vector: usize): void {
  const owned = front.end - front.own;
  const own = vector + 8 * front.own;
  for (let i = 0; i < front.size; i++) {
    const row = factorRowOf(front, i);
    const member = intAt(front.members, i);
    const width = min(i, owned);
    let sums = f64x2.splat(0);
    let j = 0;
    for (; j + 1 < width; j += 2) sums = f64x2.add(sums, f64x2.mul(pairAt(row, j), v128.load(own + 8 * j)));
    let value = floatAt(vector, member) - f64x2.extract_lane(sums, 0) - f64x2.extract_lane(sums, 1);
    if (j < width) value -= entryAt(row, j) * floatAt(own, j);
    setFloat(vector, member, i < owned ? value / entryAt(row, i) : value);
  }
}

function goBack(front: Front, vector: usize): void {
  const owned = front.end - front.own;
  const own = vector + 8 * front.own;
  for (let i = front.size - 1; i >= 0; i--) {
    const row = factorRowOf(front, i);
    const width = min(i, owned);
    if (i < owned) setFloat(own, i, floatAt(own, i) / entryAt(row, i));
    const value = floatAt(vector, intAt(front.members, i));
    const values = f64x2.splat(value);
    let j = 0;
    for (; j + 1 < width; j += 2)
      v128.store(own + 8 * j, f64x2.sub(v128.load(own + 8 * j), f64x2.mul(pairAt(row, j), values)));
    if (j < width) setFloat(own, j, floatAt(own, j) - entryAt(row, j) * value);
  }
}

/** One front's part, or with `deep` also that of all below it. Going back, a front writes only to its own holes. */
export function substitute(_from: i32, _to: i32, front: Front, vector: usize, deep: bool, back: bool): i32 {
  if (back) goBack(front, vector);
  for (let k = 0; deep && front.children && k < 2; k++)
    substitute(0, 1, frontAt(front.children, k), vector, deep, back);
  if (!back) goForward(front, vector);
  return NO_FAULT;
}
