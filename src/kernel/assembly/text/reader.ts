// Reads the regular stretches of a JSON array. It stops before anything else and leaves that to its caller.
import { numberEnd, readNumber } from './number';

const COMMA: u32 = 0x2c;
const OPEN: u32 = 0x5b;
const CLOSE: u32 = 0x5d;
const SPACE: u32 = 0x20;

/** A bit for each of space, tab, line feed and carriage return. */
const WHITESPACE: u64 = (u64(1) << 0x20) | (1 << 0x09) | (1 << 0x0a) | (1 << 0x0d);

/** More than any load here reaches past the end of the text. */
const OVERSHOOT: usize = 64;

let position: usize = 0;

/** The address after the last number or row that was read. */
export function readerPosition(): usize {
  return position;
}

/** Cuts the text short of the memory's end, where a load that overshoots would trap. */
function safeEnd(end: usize): usize {
  return min(end, (usize(memory.size()) << 16) - OVERSHOOT);
}

function isWhitespace(byte: u32): bool {
  return byte <= SPACE && ((WHITESPACE >> byte) & 1) !== 0;
}

function skipWhitespace(at: usize, end: usize): usize {
  while (at < end && inline.always(isWhitespace(load<u8>(at)))) at++;
  return at;
}

/** The address after `mark` if that comes next but for whitespace, or else `end`, where nothing can be read. */
function skipMark(at: usize, end: usize, mark: u32): usize {
  at = inline.always(skipWhitespace(at, end));
  return at < end && load<u8>(at) === mark ? at + 1 : end;
}

/** Reads up to `most` numbers with commas between them, and returns how many. A `target` of 0 keeps none. */
export function readNumbers(at: usize, end: usize, target: usize, most: i32): i32 {
  end = inline.always(safeEnd(end));
  let count = 0;
  while (count < most) {
    at = inline.always(skipWhitespace(at, end));
    if (at >= end) break;
    const value = inline.always(readNumber(at, end));
    // biome-ignore lint/suspicious/noGlobalIsNan: AssemblyScript's isNaN is a built-in on floats.
    if (isNaN(value)) break;
    if (target) store<f64>(target + 8 * count, value);
    count++;
    position = numberEnd;
    at = inline.always(skipMark(position, end, COMMA));
  }
  return count;
}

/** The same for whole lists of `rowLength` numbers, at least one each. */
export function readRows(at: usize, end: usize, target: usize, most: i32, rowLength: i32): i32 {
  end = safeEnd(end);
  let count = 0;
  let rowEnd = at;
  while (count < most) {
    at = inline.always(skipMark(at, end, OPEN));
    if (readNumbers(at, end, target, rowLength) < rowLength) break;
    at = inline.always(skipMark(position, end, CLOSE));
    if (at === end) break;
    if (target) target += 8 * rowLength;
    count++;
    rowEnd = at;
    at = inline.always(skipMark(at, end, COMMA));
  }
  position = rowEnd;
  return count;
}
