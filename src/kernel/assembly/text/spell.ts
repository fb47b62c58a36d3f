// Whole numbers as sixteen ASCII digits, two at a time.

export const TWO_52: f64 = 4503599627370496;

/** Whole numbers below 2^32, as the low half of each lane. */
function asIntegers(wholes: v128): v128 {
  return f64x2.add(wholes, f64x2.splat(TWO_52));
}

/** Two whole numbers up to 2^53, each as four 16-bit numbers of four digits, the highest first. */
export function inFours(wholes: v128): v128 {
  const high = f64x2.floor(f64x2.div(wholes, f64x2.splat(1e8)));
  const low = f64x2.sub(wholes, f64x2.mul(high, f64x2.splat(1e8)));
  const eights = v128.shuffle<u32>(asIntegers(high), asIntegers(low), 0, 4, 2, 6);
  // The double 1e-4 is a little too large, so no quotient falls short.
  const upper = v128.shuffle<u32>(
    asIntegers(f64x2.floor(f64x2.mul(high, f64x2.splat(1e-4)))),
    asIntegers(f64x2.floor(f64x2.mul(low, f64x2.splat(1e-4)))),
    0,
    4,
    2,
    6,
  );
  const lower = i32x4.sub(eights, i32x4.dot_i16x8_s(upper, i32x4.splat(10_000)));
  return v128.or(upper, i32x4.shl(lower, 16));
}

/** Eight numbers below 100 as sixteen ASCII digits. 103 / 2^10 is a tenth. */
function inDigits(twos: v128): v128 {
  const tens = i16x8.shr_u(i16x8.mul(twos, i16x8.splat(103)), 10);
  const digits = i16x8.sub(i16x8.shl(twos, 8), i16x8.mul(tens, i16x8.splat((10 << 8) - 1)));
  return v128.or(digits, i8x16.splat(0x30));
}

/** Writes the digits of what `inFours` gave, one number to each address. */
export function storeDigits(fours: v128, first: usize, second: usize): void {
  // 5243 / 2^19 is a hundredth, and the 3 undoes the product's rounding.
  const upper = i16x8.shr_u(i16x8.q15mulr_sat_s(i16x8.sub(fours, i16x8.splat(3)), i16x8.splat(5243)), 4);
  const lower = i16x8.sub(fours, i16x8.mul(upper, i16x8.splat(100)));
  v128.store(first, inline.always(inDigits(v128.shuffle<u16>(upper, lower, 0, 8, 1, 9, 2, 10, 3, 11))));
  v128.store(second, inline.always(inDigits(v128.shuffle<u16>(upper, lower, 4, 12, 5, 13, 6, 14, 7, 15))));
}
