// From a decimal, significand · 10^exponent, to the nearest double.
import { loadPow10HiXjb64, mulhi64 } from 'xjb-as/assembly/xjb';

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]);
const MAX_EXACT_POWER = 22;

/** Well below 2^53, so that a run of full-precision numbers all take the same branch. */
const SHORT_SIGNIFICAND: u64 = 100_000_000_000_000;

/** xjb's table of powers starts here, which also keeps subnormal results out. */
const MIN_EXPONENT = -293;
const MAX_EXPONENT = 308;

const INFINITY_BITS: u64 = u64(0x7ff) << 52;

/** Clinger: both operands are exact, so the one operation rounds correctly. */
function scaleExactly(significand: u64, exponent: i32): f64 {
  const power = load<f64>(EXACT_POWERS + 8 * abs(exponent));
  return exponent < 0 ? f64(i64(significand)) / power : f64(i64(significand)) * power;
}

/** Eisel and Lemire: multiply by the top 64 bits of the power, and give up if the rest could turn the rounding. */
function scaleApproximately(significand: u64, exponent: i32, truncated: bool): f64 {
  const shift = clz(significand);
  const product = mulhi64(significand << shift, loadPow10HiXjb64(exponent));

  // The product has 63 or 64 bits, of which a double keeps 53.
  const spareBits = 10 + (product >> 63);
  const half = u64(1) << (spareBits - 1);
  const spare = product & (2 * half - 1);

  // The true product is larger by less than 2, and by less than 2^shift more if digits were cut off.
  const doubt = 1 + (u64(truncated) << shift);
  if (half - spare <= doubt) return NaN;

  // 217706 / 2^16 is log2(10). The leading bit of the 53 adds one to the exponent, as does a carry.
  const rounded = (product >> spareBits) + u64(spare > half);
  const biasedExponent = u64(((217706 * exponent) >> 16) + 1075) + spareBits - shift;
  return reinterpret<f64>(min((biasedExponent << 52) + rounded, INFINITY_BITS));
}

/** The nearest double, or NaN in a hard case. `truncated` says that more digits followed the significand's. */
export function nearestDouble(significand: u64, exponent: i64, truncated: bool): f64 {
  if (significand < SHORT_SIGNIFICAND) {
    if (abs(exponent) <= MAX_EXACT_POWER) return inline.always(scaleExactly(significand, i32(exponent)));
    if (significand === 0) return 0;
  }
  if (u64(exponent - MIN_EXPONENT) > u64(MAX_EXPONENT - MIN_EXPONENT)) return NaN;
  return inline.always(scaleApproximately(significand, i32(exponent), truncated));
}
