// The recurrences, for two lines at once. Both walks through memory call these, so they give the same bits.

export function splat(weight: f64): v128 {
  return f64x2.splat(weight);
}

/** before·(p[k] - p[k-1]) + after·(p[k+1] - p[k]), from the two differences. */
export function rightSide(before: v128, riseBefore: v128, after: v128, riseAfter: v128): v128 {
  return f64x2.add(f64x2.mul(before, riseBefore), f64x2.mul(after, riseAfter));
}

/** side - weight·neighbour: one step of either substitution. */
export function eliminate(side: v128, weight: v128, neighbour: v128): v128 {
  return f64x2.sub(side, f64x2.mul(weight, neighbour));
}

/** Takes both neighbours out of a row: the reduced right side on an even row, the rest formula on an odd one. */
export function eliminateBoth(side: v128, lower: v128, previous: v128, upper: v128, next: v128): v128 {
  return eliminate(eliminate(side, upper, next), lower, previous);
}
