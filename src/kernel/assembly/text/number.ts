// One number in JSON's grammar: -? (0 | [1-9][0-9]*) (. [0-9]+)? ([eE] [+-]? [0-9]+)?
import { findStops, joinDigits, nextStop, WINDOW, ZERO } from './digits';
import { nearestDouble } from './rounding';

const PLUS: u32 = 0x2b;
const MINUS: u32 = 0x2d;
const POINT: u32 = 0x2e;
const LOWER_E: u32 = 0x65;
const LOWER_CASE: u32 = 0x20;

/** A u64 holds any number of this many digits. */
const MAX_DIGITS: usize = 19;

/** Beyond any double, even after a memory full of digits has shifted it. */
const MAX_EXPONENT: i64 = i64(1) << 40;

/** The address after the number that `readNumber` last read. */
export let numberEnd: usize = 0;
/** The address after its whole part, where its decimal mark stands if it has one. */
export let numberPoint: usize = 0;

/** Rounds by the first 19 significant digits of those between `at` and `end`. */
function roundLong(at: usize, point: usize, end: usize, exponent: i64): f64 {
  while (at < end && (load<u8>(at) === ZERO || at === point)) at++;
  const significant = end - at - usize(at < point && point < end);
  const kept = min(significant, MAX_DIGITS);
  const straddles = at < point && point < at + kept;
  const keptEnd = at + kept + usize(straddles);
  const significand = joinDigits(keptEnd, kept, straddles ? keptEnd - point - 1 : kept);
  return nearestDouble(significand, exponent + i64(significant - kept), significant > kept);
}

/**
 * The number at `start`, in which `mark` may stand for the point. NaN if there is none, if it is hard to round, or
 * if it does not stop before `end`.
 */
export function readNumber(start: usize, end: usize, mark: u32 = POINT): f64 {
  // The sign and the whole part. Each mark that is passed is struck from the stops.
  const negative = u32(load<u8>(start) === MINUS);
  const stops = inline.always(findStops(start)) ^ negative;
  const first = start + negative;
  const point = inline.always(nextStop(start, stops, first, end));
  if (point - first !== 1) {
    if (point === first) return NaN;
    if (load<u8>(first) === ZERO) return NaN;
  }

  // The fraction.
  let digitsEnd = point;
  let fraction: usize = 0;
  if (load<u8>(point) === POINT || load<u8>(point) === mark) {
    digitsEnd = inline.always(nextStop(start, stops & (stops - 1), point + 1, end));
    fraction = digitsEnd - point - 1;
    if (fraction === 0) return NaN;
  }

  // The exponent.
  let at = digitsEnd;
  let exponent = -i64(fraction);
  if ((load<u8>(at) | LOWER_CASE) === LOWER_E) {
    const sign = u32(load<u8>(at + 1));
    const digits = at + 1 + usize(sign === MINUS) + usize(sign === PLUS);
    let size: i64 = 0;
    for (at = digits; at < end; at++) {
      const digit = u32(load<u8>(at)) - ZERO;
      if (digit > 9) break;
      size = min(10 * size + i64(digit), MAX_EXPONENT);
    }
    if (at === digits) return NaN;
    exponent += sign === MINUS ? -size : size;
  }
  if (at >= end) return NaN;
  numberEnd = at;
  numberPoint = point;

  // The value.
  const count = point - first + fraction;
  const significand =
    count > WINDOW ? u64.MAX_VALUE : inline.always(joinDigits(digitsEnd, count, fraction || count));
  const size =
    significand === u64.MAX_VALUE
      ? roundLong(first, point, digitsEnd, exponent)
      : inline.always(nearestDouble(significand, exponent, false));
  return reinterpret<f64>(reinterpret<u64>(size) | (u64(negative) << 63));
}
