// Runs of ASCII digits, eight at a time in the bytes of a u64.

const POWERS = memory.data<u32>([1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000]);

const EACH_BYTE: u64 = u64.MAX_VALUE / 0xff;
const EACH_PAIR: u64 = u64.MAX_VALUE / 0xffff;
const EACH_HALF: u64 = u64.MAX_VALUE / 0xffffffff;

export const ZERO: u32 = 0x30;

export function isDigit(byte: u32): bool {
  return byte - ZERO < 10;
}

/** The eight bytes at `at`, with each digit turned into its value. */
export function loadDigits(at: usize): u64 {
  return load<u64>(at) ^ (ZERO * EACH_BYTE);
}

/** How many digits lead the eight. Adding 118 sets the top bit of a byte above 9. */
export function countDigits(digits: u64): u32 {
  return u32(ctz(((digits + 118 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE))) >> 3;
}

/** Appends the first `count` of the digits to `value`. Neighbours join into pairs, fours and then one eight. */
export function appendDigits(value: u64, digits: u64, count: u32): u64 {
  // Two shifts, since one of 64 bits would shift by none.
  const gap = u64(32 - 4 * count);
  const ones = (digits << gap) << gap;
  const pairs = ((ones * (1 + (10 << 8))) >> 8) & (0xff * EACH_PAIR);
  const fours = ((pairs * (1 + (100 << 16))) >> 16) & (0xffff * EACH_HALF);
  const eight = (fours * (1 + (u64(10_000) << 32))) >> 32;
  return value * u64(load<u32>(POWERS + 4 * count)) + eight;
}
