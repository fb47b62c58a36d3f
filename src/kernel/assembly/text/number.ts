// One number in JSON's grammar: -? (0 | [1-9][0-9]*) (. [0-9]+)? ([eE] [+-]? [0-9]+)?
import { appendDigits, countDigits, isDigit, loadDigits, ZERO } from './digits';
import { nearestDouble } from './rounding';

const PLUS: u32 = 0x2b;
const MINUS: u32 = 0x2d;
const POINT: u32 = 0x2e;
const LOWER_E: u32 = 0x65;
const LOWER_CASE: u32 = 0x20;

/** A u64 holds any number of this many digits. */
const MAX_DIGITS: usize = 19;
const MAX_EXPONENT_DIGITS: usize = 8;

/** The digits read so far, as an integer. It wraps if there are too many. */
let accumulated: u64 = 0;

/** The address after the number that `readNumber` last read. */
export let numberEnd: usize = 0;

/** Appends a run of digits to `accumulated` and returns the address after it. */
function accumulate(at: usize, end: usize): usize {
  let count: u32;
  do {
    const digits = inline.always(loadDigits(at));
    count = inline.always(countDigits(digits));
    accumulated = inline.always(appendDigits(accumulated, digits, count));
    at += count;
  } while (count === 8 && at < end);
  return at;
}

/** Puts the first 19 significant digits in `accumulated`, and returns how many digits follow them. */
function keepLeadingDigits(at: usize, point: usize, end: usize): usize {
  while (at < end && (load<u8>(at) === ZERO || at === point)) at++;
  const significant = end - at - usize(at < point && point < end);
  if (significant <= MAX_DIGITS) return 0;
  accumulated = 0;
  for (let kept: usize = 0; kept < MAX_DIGITS; kept++) {
    if (at === point) at++;
    accumulated = 10 * accumulated + u64(load<u8>(at++) - ZERO);
  }
  return significant - MAX_DIGITS;
}

/** The number at `at`. NaN if there is none, if it is hard to round, or if it does not stop before `end`. */
export function readNumber(at: usize, end: usize): f64 {
  const negative = load<u8>(at) === MINUS;
  at += usize(negative);

  // The whole part. One digit is by far the commonest length.
  const first = at;
  const leading = u32(load<u8>(at++));
  if (!isDigit(leading)) return NaN;
  accumulated = leading - ZERO;
  if (isDigit(load<u8>(at))) {
    if (leading === ZERO) return NaN;
    at = inline.always(accumulate(at, end));
  }

  // The fraction.
  const point = at;
  let exponent: i64 = 0;
  if (load<u8>(at) === POINT) {
    at = inline.always(accumulate(at + 1, end));
    exponent = -i64(at - point - 1);
    if (exponent === 0) return NaN;
  }
  const dropped = at - first > MAX_DIGITS + usize(at > point) ? keepLeadingDigits(first, point, at) : 0;
  const significand = accumulated;

  // The exponent.
  if ((load<u8>(at) | LOWER_CASE) === LOWER_E) {
    const sign = u32(load<u8>(at + 1));
    const digits = at + 1 + usize(sign === MINUS) + usize(sign === PLUS);
    accumulated = 0;
    at = inline.always(accumulate(digits, end));
    if (at === digits || at - digits > MAX_EXPONENT_DIGITS) return NaN;
    exponent += select<i64>(-accumulated, accumulated, sign === MINUS);
  }
  if (at >= end) return NaN;

  numberEnd = at;
  const size = inline.always(nearestDouble(significand, exponent + i64(dropped), dropped > 0));
  return reinterpret<f64>(reinterpret<u64>(size) | (u64(negative) << 63));
}
