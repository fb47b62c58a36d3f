// Short names for arithmetic on two numbers at once.

export function magnitude(a: v128): v128 {
  return f64x2.abs(a);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** `a` if either is NaN, so a bound `b` that is NaN bounds nothing. */
export function least(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

/** `a` if either is NaN. */
export function most(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

export function zero(): v128 {
  return f64x2.splat(0);
}
