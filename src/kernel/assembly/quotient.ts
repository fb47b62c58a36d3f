// A product of numbers in very different units may be in range although a part of it is not.

function isNormal(value: f64): bool {
  return abs(value) >= f64.MIN_NORMAL_VALUE && abs(value) <= f64.MAX_VALUE;
}

function powerOf(value: f64): i32 {
  return (i32(reinterpret<i64>(value) >> 52) & 0x7ff) - 1023;
}

function digitsOf(value: f64): f64 {
  return NativeMath.scalbn(value, -powerOf(value));
}

/** a·b / c / d, which overflows or underflows only if the result does. */
export function quotient(a: f64, b: f64, c: f64, d: f64): f64 {
  if (isNormal(a * b) && isNormal((a * b) / c)) return (a * b) / c / d;
  const digits = (digitsOf(a) * digitsOf(b)) / digitsOf(c) / digitsOf(d);
  return NativeMath.scalbn(digits, powerOf(a) + powerOf(b) - powerOf(c) - powerOf(d));
}
