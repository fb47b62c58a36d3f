// Runs of ASCII digits, 32 at a time. The loads reach up to 33 bytes either side of the digits.

export const ZERO: u32 = 0x30;

/** How many digits `joinDigits` takes. */
export const WINDOW: usize = 32;

/** A window of clear bytes and then one of set bytes. The window at offset n has its last n bytes set. */
const TAIL_MASKS = memory.data<i64>([0, 0, 0, 0, -1, -1, -1, -1], 16);

/** A bit for each of 16 bytes that is no digit. Adding 118 sets the top bit of a byte above 9. */
function otherBits(at: usize): u32 {
  const values = v128.xor(v128.load(at), i8x16.splat(i8(ZERO)));
  return i8x16.bitmask(i8x16.add_sat_u(values, i8x16.splat(118)));
}

/** A bit for each byte of the window at `at` that is no digit. */
export function findStops(at: usize): u32 {
  return inline.always(otherBits(at)) | (inline.always(otherBits(at + 16)) << 16);
}

/** The address after the run of digits at `at`, or one at `end` or beyond if they go on that far. */
function skipDigits(at: usize, end: usize): usize {
  for (; at < end; at += WINDOW) {
    const stops = findStops(at);
    if (stops) return at + ctz(stops);
  }
  return at;
}

/** The same, given the stops of the window at `start` that lie at `at` or later. They mostly spare the loop. */
export function nextStop(start: usize, stops: u32, at: usize, end: usize): usize {
  if (stops) return start + ctz(stops);
  return skipDigits(at, end);
}

/** Sixteen digits of a window, joined into fours. Those before the point are loaded from one byte earlier. */
function joinFours(at: usize, digitMask: usize, fractionMask: usize): v128 {
  const text = v128.bitselect(v128.load(at), v128.load(at - 1), v128.load(fractionMask));
  const ones = v128.and(v128.xor(text, i8x16.splat(i8(ZERO))), v128.load(digitMask));
  const pairs = i16x8.shr_u(i16x8.mul(ones, i16x8.splat(1 + (10 << 8))), 8);
  return i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
}

/**
 * The `count` digits that end at `end`, as an integer, with a point left out before the last `afterPoint` of them.
 * The greatest u64 stands for 10^19 or more.
 */
export function joinDigits(end: usize, count: usize, afterPoint: usize): u64 {
  const digitMask = TAIL_MASKS + count;
  const fractionMask = TAIL_MASKS + afterPoint;
  const high = inline.always(joinFours(end - WINDOW, digitMask, fractionMask));
  const low = inline.always(joinFours(end - 16, digitMask + 16, fractionMask + 16));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(high, low), i32x4.splat(10_000 + (1 << 16)));
  const top = u64(i32x4.extract_lane(eights, 1));
  if (i32x4.extract_lane(eights, 0) | i32(top >= 1000)) return u64.MAX_VALUE;
  return (
    (top * 100_000_000 + u64(i32x4.extract_lane(eights, 2))) * 100_000_000 +
    u64(i32x4.extract_lane(eights, 3))
  );
}
