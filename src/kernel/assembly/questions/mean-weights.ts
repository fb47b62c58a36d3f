// The weights that give a cubic's mean over a piece of its cell, in the user's units. With δ the distance from the
// piece's middle, Taylor's series ends at the cube, so the mean is exactly
//   f + f′·mean(δ) + f″·mean(δ²)/2 + f‴·mean(δ³)/6.
import { Axis } from '../surface/axis';
import { Weights } from '../surface/hermite';
import { Table } from '../surface/table';
import { Piece } from './piece';

/** The means of τ, τ² and τ³ from -1 to 1. */
let first: f64 = 0;
let second: f64 = 0;
let third: f64 = 0;

/** Under the weight exp(aτ), as dx = exp(X)·dX has it on a log axis. No term of the series is negative, so none cancels. */
function setMoments(a: f64): void {
  first = third = 0;
  second = 1.0 / 3;
  if (a === 0) return;
  let total: f64 = 1;
  for (let n: f64 = 1, term = a; term > f64.EPSILON * first; n += 2) {
    first += term / (n + 2);
    third += term / (n + 4);
    term *= a / (n + 1);
    total += term / (n + 2);
    second += term / (n + 4);
    term *= a / (n + 2);
  }
  first /= total;
  second /= total;
  third /= total;
}

export function setMeanWeights(weights: Weights, table: Table, axis: Axis, piece: Piece): void {
  const t = piece.t;
  const s = piece.s;
  const half = piece.half;
  setMoments(0.5 * piece.growth(axis));
  const shift = half * first;
  const square = half * half * second;
  const cube = half * half * half * third;
  weights.setFor(table, piece, 0);
  if (table.isLinear) {
    weights.rise += shift;
    return;
  }
  weights.rise += 6 * t * s * shift + 3 * (s - t) * square - 2 * cube;
  weights.slope0 += piece.width * (s * (s - 2 * t) * shift + (t - 2 * s) * square + cube);
  weights.slope1 += piece.width * (t * (t - 2 * s) * shift + (2 * t - s) * square + cube);
}
