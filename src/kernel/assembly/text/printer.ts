// Doubles as JavaScript spells them. A module of its own: it has static buffers, so each thread needs a memory to itself.
import { dtoa_buffered } from 'xjb-as';
import { findShortest, unitOf } from './shortest';
import { inFours, storeDigits } from './spell';

/** Small enough for a batch and its text to stay in the nearest caches. */
export const BATCH = 1024;

/** 25 characters of a number and 4 of punctuation, with some left for stores that overshoot. */
const CHARACTERS_EACH = 32;
/** A number's 17 digits, and zeros up to the next one's. Both its neighbours borrow those: 0.000001, 100000000000000000000. */
const RECORD = 32;

export const VALUES = memory.data(8 * BATCH, 16);
export const TEXT = memory.data(CHARACTERS_EACH * BATCH, 16);
const RECORDS = memory.data(RECORD * (BATCH + 2), 16) + RECORD;
const UTF_16 = memory.data(128, 16);

const PLUS: u32 = 0x2b;
const COMMA: u32 = 0x2c;
const MINUS: u32 = 0x2d;
const POINT: u32 = 0x2e;
const ZERO: u32 = 0x30;
const NINE: u32 = 0x39;
const LOWER_E: u32 = 0x65;

/** The exponents that are written out in zeros. */
const LEAST_PLAIN = -6;
const MOST_PLAIN = 20;

memory.fill(RECORDS - RECORD, u8(ZERO), RECORD * (BATCH + 2));

/** Appends up to four ASCII characters, packed with the first in the lowest byte. */
function append(at: usize, characters: u32): usize {
  store<u32>(at, characters);
  return at + ((39 - clz(characters)) >> 3);
}

/** Copies 24 bytes, which is more than either side of a point has. */
function copyDigits(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  store<u64>(target, load<u64>(source, 16), 16);
}

function appendExponent(at: usize, exponent: i32): usize {
  const size = u32(abs(exponent));
  const digits = (size / 100) | (((size / 10) % 10) << 8) | ((size % 10) << 16) | 0x303030;
  store<u16>(at, LOWER_E | ((exponent < 0 ? MINUS : PLUS) << 8));
  return append(at + 2, digits >> (8 * (u32(size < 100) + u32(size < 10))));
}

/** Lays out the digits of the double at `value`. Signs and lengths are hard to predict, so it does not branch on them. */
function appendRecord(at: usize, value: usize, record: usize): usize {
  const top = u32(load<u16>(value, 6));
  const leadingZeros = i32(load<u8>(record) === ZERO);
  const exponent = unitOf((top >> 4) & 0x7ff) + 15 - leadingZeros;
  const isPlain = u32(exponent - LEAST_PLAIN) <= u32(MOST_PLAIN - LEAST_PLAIN);
  const shift = select(exponent, 0, isPlain);
  const wholeLength = 1 + (shift & ~(shift >> 31));
  const point = leadingZeros + 1 + shift;
  const end = 33 - clz(i8x16.bitmask(i8x16.gt_s(v128.load(record, 1), i8x16.splat(i8(ZERO)))));

  store<u8>(at, MINUS);
  at += top >> 15;
  inline.always(copyDigits(at, record + point - wholeLength));
  at += wholeLength;
  store<u8>(at, POINT);
  inline.always(copyDigits(at + 1, record + point));
  at += (end - point + 1) & -i32(end > point);
  return isPlain ? at : inline.always(appendExponent(at, exponent));
}

/** For the cases in doubt, zero and NaN among them. xjb-as decides exactly, and writes UTF-16. */
function appendExactly(at: usize, value: f64, nan: u32): usize {
  // biome-ignore lint/suspicious/noGlobalIsNan: AssemblyScript's isNaN is a built-in on floats.
  if (isNaN(value)) return append(at, nan);
  if (value === 0) return append(at, ZERO);
  const length = dtoa_buffered(UTF_16, value);
  for (let k: u32 = 0; k < length; k++) store<u8>(at + k, load<u16>(UTF_16 + 2 * k));
  return at + length;
}

/** A pair is worked on in its first record. In one loop, each step would wait for the one before it. */
function fillRecords(count: i32): void {
  const end = RECORDS + RECORD * count;
  for (let record = RECORDS, values = VALUES; record < end; record += 2 * RECORD, values += 16) {
    const tenths = inline.always(findShortest(values, record));
    v128.store8_lane(record, tenths, 0, 16);
    v128.store8_lane(record + RECORD, tenths, 8, 16);
  }
  for (let record = RECORDS; record < end; record += 2 * RECORD)
    v128.store(record, inline.always(inFours(v128.load(record))));
  for (let record = RECORDS; record < end; record += 2 * RECORD)
    inline.always(storeDigits(v128.load(record), record, record + RECORD));
}

/** Prints `count` of VALUES to TEXT and returns its length. The first row ends after `restOfRow` numbers. */
export function print(count: i32, restOfRow: i32, rowLength: i32, rowEnd: u32, nan: u32): usize {
  fillRecords(count);
  let at = TEXT;
  for (let k = 0; k < count; k++) {
    const value = VALUES + 8 * k;
    const record = RECORDS + RECORD * k;
    if (load<u8>(record, 16) <= NINE) at = inline.always(appendRecord(at, value, record));
    else at = appendExactly(at, load<f64>(value), nan);
    if (--restOfRow === 0) {
      at = append(at, rowEnd);
      restOfRow = rowLength;
    } else store<u8>(at++, COMMA);
  }
  return at - TEXT;
}
