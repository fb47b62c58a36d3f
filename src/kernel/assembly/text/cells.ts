// Splits CSV into cells, and reads those that are plain numbers. Of any other cell it notes where the text lies.
// The kinds are those of formats/cells/sheet.ts. Loads reach a little past the text, to no effect.
import { ZERO } from './digits';
import { numberEnd, numberPoint, readNumber } from './number';

const UNSORTED: u8 = 0;
const EMPTY: u8 = 1;
const WHOLE: u8 = 2;
const WITH_POINT: u8 = 4;
const WITH_COMMA: u8 = 16;
const WORD: u8 = 64;

const TAB: u32 = 0x09;
const LINE_FEED: u32 = 0x0a;
const RETURN: u32 = 0x0d;
const SPACE: u32 = 0x20;
const QUOTE: u32 = 0x22;
const HASH: u32 = 0x23;
const COMMA: u32 = 0x2c;
const MINUS: u32 = 0x2d;
const POINT: u32 = 0x2e;

/** 65,536 characters of up to three bytes. */
const MAX_CELL_BYTES: usize = 3 << 16;
/** A text's place is its offset, plus its length times this. */
const LENGTH_UNIT: f64 = 1073741824;

const SPLIT = 0;
const UNCLOSED_QUOTE = 1;
const LONG_CELL = 2;

/** How many rows end in the bytes that `countCells` last looked at, at most. */
let rowEnds: u32 = 0;

export function countedRows(): u32 {
  return rowEnds;
}

function equal(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

/** How many cells end in these bytes at most. */
export function countCells(at: usize, end: usize, separator: u32): u32 {
  let cells: u32 = 0;
  let rows: u32 = 0;
  for (; at < end; at += 16) {
    const bytes = v128.load(at);
    const next = v128.load(at, 1);
    const inside = (1 << u32(min<usize>(end - at, 16))) - 1;
    const lineEnds = v128.or(
      equal(bytes, LINE_FEED),
      v128.andnot(equal(bytes, RETURN), equal(next, LINE_FEED)),
    );
    let ends = v128.or(lineEnds, equal(bytes, separator));
    if (separator === SPACE) {
      // Of a run of blanks, the last counts.
      const blanks = v128.or(equal(bytes, SPACE), equal(bytes, TAB));
      ends = v128.or(lineEnds, v128.andnot(blanks, v128.or(equal(next, SPACE), equal(next, TAB))));
    }
    cells += popcnt(i8x16.bitmask(ends) & inside);
    rows += popcnt(i8x16.bitmask(lineEnds) & inside);
  }
  rowEnds = rows;
  return cells;
}

function byteAt(at: usize, end: usize): u32 {
  return at < end ? u32(load<u8>(at)) : LINE_FEED;
}

function endsLine(byte: u32): bool {
  return byte === LINE_FEED || byte === RETURN;
}

function endsCell(byte: u32, separator: u32): bool {
  return byte === separator || endsLine(byte) || (byte === TAB && separator === SPACE);
}

function skipPadding(at: usize, end: usize, separator: u32): usize {
  while (at < end && (load<u8>(at) === SPACE || (load<u8>(at) === TAB && separator !== TAB))) at++;
  return at;
}

/** The address after the quote that closes the one at `at`, or 0. Two quotes in a row stand for one. */
function quoteEnd(at: usize, end: usize, mayCrossLines: bool): usize {
  while (++at < end && (mayCrossLines || !endsLine(load<u8>(at)))) {
    if (load<u8>(at) === QUOTE && byteAt(++at, end) !== QUOTE) return at;
  }
  return 0;
}

/** The end of the text cell at `at`, or 0 if its quote is never closed. In a comment, a stray quote is text. */
function textEnd(at: usize, end: usize, separator: u32, isComment: bool): usize {
  if (byteAt(at, end) === QUOTE) {
    const inLine = quoteEnd(at, end, false);
    if (inLine) at = inLine;
    else if (!isComment) {
      at = quoteEnd(at, end, true);
      // Text may follow a closing quote, as in a title, but two stray quotes must not swallow rows.
      if (
        !at ||
        !endsCell(byteAt(separator === SPACE ? at : skipPadding(at, end, separator), end), separator)
      )
        return 0;
    }
  }
  while (!endsCell(byteAt(at, end), separator)) at++;
  return at;
}

/** Of the number just read at `start`. Twice a mark's kind says that it may as well group thousands, as in 1,234. */
function numberKind(start: usize): u8 {
  const mark = load<u8>(numberPoint);
  if (numberPoint === numberEnd || mark > POINT) return WHOLE;
  const kind = mark === POINT ? WITH_POINT : WITH_COMMA;
  if (numberEnd - numberPoint !== 4) return kind;
  const first = start + usize(load<u8>(start) === MINUS);
  const mayGroup =
    numberPoint - first <= 3 && load<u8>(first) !== ZERO && load<u8>(numberPoint + 2) <= ZERO + 9;
  return kind << u8(mayGroup);
}

/**
 * Splits the cells that start before the offset `stop`. `state` holds four u32, which start as 0: the offset, the row,
 * the count of cells, and the last row that started with #. A row's end writes the count to the next of `starts`.
 */
export function splitCells(
  text: usize,
  length: usize,
  stop: usize,
  separator: u32,
  state: usize,
  values: usize,
  kinds: usize,
  starts: usize,
): i32 {
  const end = text + length;
  let at = text + load<u32>(state);
  let row = load<u32>(state, 4);
  let count = load<u32>(state, 8);
  let outcome = SPLIT;
  while (at < text + stop) {
    if (load<u8>(at) <= SPACE) at = skipPadding(at, end, separator);
    const start = at;
    const first = inline.always(byteAt(at, end));
    const quoted = usize(first === QUOTE);
    let value = inline.always(readNumber(at + quoted, end, quoted || separator !== COMMA ? COMMA : POINT));
    let kind = UNSORTED;
    // biome-ignore lint/suspicious/noGlobalIsNan: AssemblyScript's isNaN is a built-in on floats.
    if (!isNaN(value) && isFinite(value) && (!quoted || load<u8>(numberEnd) === QUOTE)) {
      at = numberEnd + quoted;
      if (load<u8>(at) === SPACE && separator !== SPACE) at = skipPadding(at, end, separator);
      if (inline.always(endsCell(inline.always(byteAt(at, end)), separator)))
        kind = inline.always(numberKind(start + quoted));
    }
    if (kind === UNSORTED) {
      if (first === HASH && count === load<u32>(starts + 4 * row)) store<u32>(state, row + 1, 12);
      const isComment = load<u32>(state, 12) === row + 1;
      at = textEnd(start, min(end, start + MAX_CELL_BYTES + 1), separator, isComment);
      if (!at || at - start > MAX_CELL_BYTES) {
        outcome = at ? LONG_CELL : UNCLOSED_QUOTE;
        break;
      }
      const isLetter = (byteAt(start + quoted, end) | 0x20) - 0x61 < 26;
      kind = at === start ? EMPTY : isLetter || first === HASH ? WORD : UNSORTED;
      value = at === start ? NaN : f64(start - text) + f64(at - start) * LENGTH_UNIT;
    }
    // Between spaces there are no empty cells.
    if (kind !== EMPTY || separator !== SPACE) {
      store<f64>(values + 8 * usize(count), value);
      store<u8>(kinds + count++, kind);
    }
    const byte = inline.always(byteAt(at++, end));
    if (byte === RETURN && byteAt(at, end) === LINE_FEED) at++;
    if (inline.always(endsLine(byte))) store<u32>(starts + 4 * usize(++row), count);
  }
  store<u32>(state, u32(at - text));
  store<u32>(state, row, 4);
  store<u32>(state, count, 8);
  return outcome;
}
