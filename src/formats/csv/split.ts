// From CSV to a sheet of cells. The kernel splits the text and reads the plain numbers; the odd cells are sorted here.
import { enforceLimit, LIMITS } from '../../grid/limits.ts';
import { Problem } from '../../grid/problem.ts';
import { numberIn, textKind } from '../cells/numbers.ts';
import {
  borrowCells,
  EMPTY,
  FIGURE,
  placeOf,
  SEPARATORS,
  type Separator,
  Sheet,
  type Source,
} from '../cells/sheet.ts';
import type { Room } from '../room.ts';
import { decoded } from './text.ts';

/** Short, since WebAssembly moves to its optimised code only between calls. */
const SPLIT_BYTES = 2 ** 16;
const COUNT_BYTES = 2 ** 20;
const HASH = 35;

// As in kernel/assembly/text/cells.ts.
const UNSORTED = 0;
const UNCLOSED_QUOTE = 1;
const LENGTH_UNIT = 2 ** 30;

/** What follows the # of a spreadsheet's error in any language: capitals, as in #REF!, #NV and #¡VALOR!, or more #. */
const ERROR_NAME = String.raw`[\p{Lu}#¡¿][^\s,;|\p{Ll}]*`;
/** It is no comment if it ends as an error does, or if a number or another error is the next cell. */
const ERROR = new RegExp(
  String.raw`^#(?:N/A\b|${ERROR_NAME}(?:[!?](?![^\s,;|])|[ \t,;|]+"?(?:#|[-−+]?[.,]?\d)))`,
  'u',
);

function sourceOf(text: Buffer, separator: Separator): Source {
  const endOf = (handle: number) => (handle % LENGTH_UNIT) + Math.floor(handle / LENGTH_UNIT);
  const spanOf = (handle: number) => decoded(text, handle % LENGTH_UNIT, endOf(handle));
  const after = (handle: number) => text.toString('utf8', endOf(handle), endOf(handle) + 40);
  return {
    separator,
    textOf(handle) {
      const cell = spanOf(handle).trim();
      const isQuoted = cell.length > 1 && cell.startsWith('"') && cell.endsWith('"');
      return isQuoted ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
    },
    opensComment: (handle) =>
      text[handle % LENGTH_UNIT] === HASH && !ERROR.test(spanOf(handle) + after(handle)),
  };
}

/** At most so many, so that all the room that is needed can be asked for at once. */
async function countCells(text: Buffer, separator: number, room: Room) {
  const { exports } = room.kernel;
  // The last may have nothing after it.
  const most = { cells: 2, rows: 2 };
  for (let at = 0; at < text.length; at += COUNT_BYTES) {
    const { byteOffset, length } = text.subarray(at, at + COUNT_BYTES);
    most.cells += exports.countCells(byteOffset, byteOffset + length, separator);
    most.rows += exports.countedRows();
    await room.giveWay();
  }
  return most;
}

/** `text` is what `textOf` or `borrowText` gave. A sample may end inside a quote, and is split as far as it can be. */
export async function splitText(
  text: Buffer,
  separator: Separator,
  room: Room,
  { isSample = false } = {},
): Promise<Sheet> {
  const code = SEPARATORS[separator].charCodeAt(0);
  const { cells, rows } = await countCells(text, code, room);
  room.expect(Math.ceil((9 * cells + 4 * rows) / 8) + furtherNumbers(cells, rows));
  const state = new Uint32Array(room.kernel.memory.buffer, room.borrow(16), 4).fill(0);
  const sheet = new Sheet(borrowCells(room, cells, rows), sourceOf(text, separator), room);
  const { values, kinds, starts } = sheet;
  const addresses = [state.byteOffset, values.byteOffset, kinds.byteOffset, starts.byteOffset] as const;
  let [at, row, count] = [0, 0, 0];
  // A separator at the very end has an empty cell after it.
  const end = text.length + Number(text.at(-1) === code);
  while (at < end) {
    const stop = Math.min(at + SPLIT_BYTES, end);
    const outcome = room.kernel.exports.splitCells(text.byteOffset, text.length, stop, code, ...addresses);
    sortOddCells(sheet, count, state[2] as number);
    [at = 0, row = 0, count = 0] = state;
    const column = count - (starts[row] as number);
    if (outcome && isSample) break;
    if (outcome) throw unsplittable(outcome, row, column);
    if (column > 2 * LIMITS.axis.most) enforceLimit('axis', column, `Row ${row + 1}`);
    await room.giveWay();
  }
  if (count > (starts[row] as number)) starts[++row] = count;
  return new Sheet({ values, kinds, starts: starts.subarray(0, row + 1) }, sheet.source, room);
}

/** What finding a grid in the cells usually takes besides them. A list's axes are sorted in space of their own. */
function furtherNumbers(cells: number, rows: number): number {
  const asTable = Math.min(cells, LIMITS.nodes.most);
  const asList = 1.25 * rows + 2 * Math.min(rows, 2 * LIMITS.axis.most);
  return Math.ceil(rows / 2 + (cells > 8 * rows ? asTable : asList)) + 256;
}

function sortOddCells(sheet: Sheet, from: number, to: number): void {
  const kinds = Buffer.from(sheet.kinds.buffer, sheet.kinds.byteOffset, to);
  for (let at = kinds.indexOf(UNSORTED, from); at >= 0; at = kinds.indexOf(UNSORTED, at + 1)) {
    const handle = sheet.values[at] as number;
    const text = sheet.source.textOf(handle);
    const number = numberIn(text);
    if (text === '') sheet.set(at, EMPTY, Number.NaN);
    else if (number && Number.isFinite(number.value)) sheet.set(at, number.kind, number.value);
    else sheet.set(at, number ? FIGURE : textKind(text), handle);
  }
}

function unsplittable(outcome: number, row: number, column: number): Problem {
  const detail =
    outcome === UNCLOSED_QUOTE
      ? `The quote that opens in ${placeOf({ row, column })} is never closed. Close or remove it.`
      : `Row ${row + 1} has a cell of more than 65536 characters. Check its quotes, or name the separator, as in ?separator=semicolon.`;
  return new Problem('malformed', detail);
}
