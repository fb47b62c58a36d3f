// Reads the regular stretches of a JSON array. It stops before anything else and leaves that to its caller.
// Loads reach a little either side of the text, but what they find there changes nothing.
import { numberEnd, readNumber } from './number';

const COMMA: u32 = 0x2c;
const OPEN: u32 = 0x5b;
const CLOSE: u32 = 0x5d;
const SPACE: u32 = 0x20;

/** A bit for each of space, tab, line feed and carriage return. */
const WHITESPACE: u64 = (u64(1) << 0x20) | (1 << 0x09) | (1 << 0x0a) | (1 << 0x0d);

/** The words for a hole, with the first character in the lowest byte: JSON's, and Python's. */
const NULL: u32 = 0x6c6c756e;
const NAN: u32 = 0x4e614e;

let position: usize = 0;

/** The address after the last number or row that was read. */
export function readerPosition(): usize {
  return position;
}

function skipWhitespace(at: usize, end: usize): usize {
  for (; at < end; at++) {
    const byte = u64(load<u8>(at));
    if (byte > SPACE) break;
    if (((WHITESPACE >> byte) & 1) === 0) break;
  }
  return at;
}

/** The address after `mark` if that comes next but for whitespace. Otherwise `end` or more, where nothing is read. */
function skipMark(at: usize, end: usize, mark: u32): usize {
  if (load<u8>(at) === mark) return at + 1;
  at = inline.always(skipWhitespace(at, end));
  return load<u8>(at) === mark ? at + 1 : end;
}

/** The address after the `null` or `NaN` at `at`, or `end` if there is none. */
function skipHole(at: usize, end: usize): usize {
  const word = load<u32>(at);
  if (word === NULL) return at + 4;
  return (word & 0xffffff) === NAN ? at + 3 : end;
}

/** Reads up to `most` numbers with commas between them, and returns how many. A `target` of 0 keeps none. */
export function readNumbers(at: usize, end: usize, target: usize, most: i32, takesHoles: bool): i32 {
  let count = 0;
  while (count < most) {
    at = inline.always(skipWhitespace(at, end));
    if (at >= end) break;
    const value = inline.always(readNumber(at, end));
    let after = numberEnd;
    // biome-ignore lint/suspicious/noGlobalIsNan: AssemblyScript's isNaN is a built-in on floats.
    if (isNaN(value)) {
      after = takesHoles ? inline.always(skipHole(at, end)) : end;
      if (after >= end) break;
    }
    if (target) store<f64>(target + 8 * count, value);
    count++;
    position = after;
    at = inline.always(skipMark(after, end, COMMA));
  }
  return count;
}

/** The same for whole lists of `rowLength` numbers, at least one each. */
export function readRows(
  at: usize,
  end: usize,
  target: usize,
  most: i32,
  rowLength: i32,
  takesHoles: bool,
): i32 {
  let count = 0;
  let rowEnd = at;
  while (count < most && at < end) {
    at = inline.always(skipMark(at, end, OPEN));
    if (readNumbers(at, end, target, rowLength, takesHoles) < rowLength) break;
    at = inline.always(skipMark(position, end, CLOSE));
    if (at >= end) break;
    if (target) target += 8 * rowLength;
    count++;
    rowEnd = at;
    at = inline.always(skipMark(at, end, COMMA));
  }
  position = rowEnd;
  return count;
}
