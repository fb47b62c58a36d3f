// A module of its own: it writes to static buffers, so each thread needs a memory to itself.
import { dtoa_buffered } from 'xjb-as';

/** Small enough for a batch and its text to stay in the nearest caches. */
export const BATCH = 1024;

/** 25 characters of a number and 4 of punctuation, with some left for stores that overshoot. */
const CHARACTERS_EACH = 32;

export const VALUES = memory.data(8 * BATCH, 16);
export const TEXT = memory.data(2 * CHARACTERS_EACH * BATCH, 16);

const COMMA: u32 = 0x2c;
const MINUS: u32 = 0x2d;

/** Appends up to four ASCII characters, packed with the first in the lowest byte, as UTF-16. */
function append(at: usize, characters: u32): usize {
  v128.store64_lane(at, i16x8.extend_low_i8x16_u(i32x4.splat(characters)), 0);
  return at + 2 * ((39 - clz(characters)) >> 3);
}

/** Writes the sign itself, since xjb-as branches on it and signs are hard to predict. */
function appendNumber(at: usize, value: f64): usize {
  store<u16>(at, MINUS);
  at += 2 * usize(value < 0);
  return at + 2 * inline.always(dtoa_buffered(at, abs(value)));
}

/** Turns UTF-16 into ASCII in place, sixteen characters at a time. */
function narrow(length: usize): void {
  for (let k: usize = 0; k < length; k += 16) {
    const wide = TEXT + 2 * k;
    v128.store(TEXT + k, i8x16.narrow_i16x8_u(v128.load(wide), v128.load(wide, 16)));
  }
}

/** Prints `count` of VALUES to TEXT and returns its length. The first row ends after `restOfRow` numbers. */
export function print(count: i32, restOfRow: i32, rowLength: i32, rowEnd: u32, nan: u32): usize {
  let at = TEXT;
  for (let k = 0; k < count; k++) {
    const value = load<f64>(VALUES + 8 * k);
    // biome-ignore lint/suspicious/noGlobalIsNan: AssemblyScript's isNaN is a built-in on floats.
    at = isNaN(value) ? append(at, nan) : inline.always(appendNumber(at, value));
    if (--restOfRow === 0) {
      at = append(at, rowEnd);
      restOfRow = rowLength;
    } else {
      store<u16>(at, COMMA);
      at += 2;
    }
  }
  const length = (at - TEXT) >> 1;
  narrow(length);
  return length;
}
