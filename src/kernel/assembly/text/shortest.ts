// The shortest digits that read back as a double, for two doubles at a time.
//
// Write a double as c · 2^q, and take k so that m = 2^q / 10^k lies in [0.1, 1). In units of 10^k the double is c · m,
// and whatever lies within m / 2 of that reads back as it. If a whole number does, it is the only one, and the shortest.
// Otherwise the nearest tenth is. Here c · m is found to 2^-24, and a case closer than that is left to the caller.
import { gPow10Hi, gPow10Lo, loadPow10Xjb64 } from 'xjb-as/assembly/xjb';
import { TWO_52 } from './spell';

const BIAS = 1075;
const EXPONENTS = 2048;
/** Above the error of c · m, and of ten times it. */
const DOUBT: f64 = 1 / f64(1 << 20);

/** For each biased exponent, m's first 26 binary places and its rest. Zeros, at both ends, leave every case in doubt. */
const SCALES = memory.data(16 * EXPONENTS, 16);

/** k, for a biased exponent. 78913 / 2^18 is log10(2). */
export function unitOf(exponent: i32): i32 {
  return (((exponent - BIAS) * 78913) >> 18) + 1;
}

function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>(u64(1023 + exponent) << 52);
}

function fillScales(): void {
  for (let exponent = 1; exponent < EXPONENTS - 1; exponent++) {
    const power = -unitOf(exponent);
    loadPow10Xjb64(power);
    // The power's upper word has this many binary places as m. 217707 / 2^16 is log2(10).
    const places = 63 - (exponent - BIAS) - ((power * 217707) >> 16);
    const rest = gPow10Hi & ((u64(1) << (places - 26)) - 1);
    const at = SCALES + 16 * exponent;
    store<f64>(at, f64(gPow10Hi - rest) * powerOfTwo(-places));
    store<f64>(at, (f64(rest) + f64(gPow10Lo) * powerOfTwo(-64)) * powerOfTwo(-places), 8);
  }
}

fillScales();

function scaleOf(value: usize): v128 {
  return v128.load(SCALES + (load<u16>(value, 6) & 0x7ff0));
}

function isNear(a: v128, b: v128): v128 {
  return f64x2.lt(f64x2.abs(f64x2.sub(a, b)), f64x2.splat(DOUBT));
}

/**
 * Writes the whole numbers for the two doubles at `values` to `wholes`, and returns their tenths: an ASCII digit in
 * the low byte of each lane, or 0xff if the case is in doubt.
 */
export function findShortest(values: usize, wholes: usize): v128 {
  const mHigh = v128.shuffle<u64>(scaleOf(values), scaleOf(values + 8), 0, 2);
  const mLow = v128.shuffle<u64>(scaleOf(values), scaleOf(values + 8), 1, 3);
  const c = v128.or(v128.and(v128.load(values), i64x2.splat((i64(1) << 52) - 1)), f64x2.splat(TWO_52));

  // c · m = lead + rest. The products with mHigh are exact, and the first is whole.
  const cHigh = v128.and(c, i64x2.splat(i64(-1) << 27));
  const lead = f64x2.mul(cHigh, mHigh);
  const rest = f64x2.add(f64x2.mul(f64x2.sub(c, cHigh), mHigh), f64x2.mul(c, mLow));

  const reach = f64x2.mul(f64x2.add(mHigh, mLow), f64x2.splat(0.5));
  const distance = f64x2.abs(f64x2.sub(rest, f64x2.nearest(rest)));
  const isWhole = f64x2.lt(distance, reach);
  const whole = v128.bitselect(f64x2.nearest(rest), f64x2.floor(rest), isWhole);
  const tenths = v128.andnot(f64x2.mul(f64x2.sub(rest, whole), f64x2.splat(10)), isWhole);
  const tenth = f64x2.nearest(tenths);

  // Below a power of two the doubles lie closer, so its reach is shorter on that side.
  const isLopsided = f64x2.eq(c, f64x2.splat(TWO_52));
  const isTie = isNear(f64x2.abs(f64x2.sub(tenths, tenth)), f64x2.splat(0.5));
  const isInDoubt = v128.or(isLopsided, v128.or(isTie, isNear(distance, reach)));

  v128.store(wholes, f64x2.add(lead, whole));
  return v128.or(f64x2.add(tenth, f64x2.splat(TWO_52 + 0x30)), isInDoubt);
}
