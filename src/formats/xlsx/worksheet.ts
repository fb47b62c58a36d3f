// From a worksheet to a sheet of cells, by way of CSV in the room, which the kernel splits.
import { enforceLimit, LIMITS } from '../../grid/limits.ts';
import { quote } from '../../grid/problem.ts';
import { parseAddress, parseRange } from '../cells/range-text.ts';
import { type Cell, EMPTY, FIGURE, NUMBER, Sheet } from '../cells/sheet.ts';
import { splitText } from '../csv/split.ts';
import { borrowText } from '../csv/text.ts';
import { damaged } from '../damage.ts';
import type { Room } from '../room.ts';
import { cellText, type RawCell } from './cell-text.ts';
import { MAX_COLUMNS, MAX_ROWS } from './pages.ts';
import { textVisitor, type Workbook } from './workbook.ts';
import { checkSize, type Part, type Visitor, walk } from './xml.ts';

const FLUSH_LENGTH = 2 ** 14;

/** Writes cells in reading order. What does not fit the target is only counted. */
class Transcript {
  length = 0;
  /** The first and last row, and the column, of each cell that is merged down a column. */
  readonly merged: number[] = [];
  private pending = '';
  private last: Cell = { row: 0, column: -1 };

  constructor(
    readonly target: Buffer,
    private readonly subject: string,
  ) {}

  put(cell: Cell, text: string): void {
    const rows = cell.row - this.last.row;
    const isInOrder = rows > 0 || (rows === 0 && cell.column > this.last.column);
    if (!(isInOrder && cell.row < MAX_ROWS && cell.column < MAX_COLUMNS))
      throw damaged(this.subject, 'its cells are out of order, or out of a sheet’s range');
    // A row without cells gets two empty ones, since it is no mere blank line.
    const lead =
      rows > 0
        ? `\n${',\n'.repeat(rows - 1)}${','.repeat(cell.column)}`
        : ','.repeat(cell.column - Math.max(this.last.column, 0));
    this.pending += lead + text;
    this.last = cell;
    if (this.pending.length > FLUSH_LENGTH) this.flush();
  }

  flush(): void {
    const bytes = Buffer.byteLength(this.pending);
    if (this.length + bytes <= this.target.length) this.target.write(this.pending, this.length);
    this.length += bytes;
    this.pending = '';
    enforceLimit('body', this.length, `${this.subject}, with its empty cells,`);
  }
}

function visitorOf(book: Workbook, transcript: Transcript): Visitor {
  let place: Cell = { row: -1, column: -1 };
  let cell: RawCell | undefined;
  const inline = textVisitor('is', (text) => Object.assign(cell ?? {}, { value: text }));
  return {
    open(name, attributes) {
      if (name === 'c') {
        const { r, t, s } = attributes();
        place = (r && parseAddress(r)) || { row: place.row, column: place.column + 1 };
        cell = { type: t, style: Number(s ?? 0), value: '' };
      } else if (name === 'row') place = { row: Number(attributes().r ?? place.row + 2) - 1, column: -1 };
      else if (name === 'mergeCell') {
        const [first, last] = parseRange(attributes().ref) ?? [];
        if (first && first.column === last?.column && transcript.merged.length < 3 * MAX_ROWS)
          transcript.merged.push(first.row, last.row, first.column);
      } else inline.open(name, attributes);
    },
    close(name, text) {
      if (!cell) return;
      if (name === 'v') cell.value = text;
      else if (name === 'f') cell.formula = text;
      else if (name !== 'c') inline.close(name, text);
      else {
        const written = cellText(cell, book);
        if (written) transcript.put(place, written);
        cell = undefined;
      }
    },
  };
}

export async function readWorksheet(book: Workbook, name: string, entry: Part, room: Room): Promise<Sheet> {
  const part = { ...entry, subject: `The sheet ${quote(name)}` };
  checkSize(part, LIMITS.body.most);
  const { borrowed } = room;
  // The XML is longer than the CSV, but for wide gaps. Its cells are counted in too, so as to start over only once.
  room.expect(Math.ceil((1.5 * part.bytes) / 8));
  let transcript = await transcribe(book, part, part.bytes, room);
  if (transcript.length > part.bytes) {
    room.borrowed = borrowed;
    transcript = await transcribe(book, part, transcript.length, room);
  }
  const cells = await splitText(transcript.target.subarray(0, transcript.length), 'comma', room);
  const { textOf } = cells.source;
  const sheet = new Sheet(
    cells,
    { textOf, opensComment: (handle) => /^#(\s|\p{Ll})/u.test(textOf(handle)) },
    room,
  );
  fillMerged(sheet, transcript.merged);
  return sheet;
}

async function transcribe(book: Workbook, part: Part, bytes: number, room: Room): Promise<Transcript> {
  const transcript = new Transcript(borrowText(room, bytes), part.subject);
  await walk(part, visitorOf(book, transcript), room);
  transcript.flush();
  return transcript;
}

/** A number that is merged down a column stands in each of its rows. pandas writes a list's x so. */
function fillMerged(sheet: Sheet, merged: number[]): void {
  // Merged cells do not overlap, but a damaged file may say so.
  let left = sheet.values.length;
  for (let k = 0; k < merged.length; k += 3) {
    const [first = 0, last = 0, column = 0] = merged.slice(k, k + 3);
    const kind = sheet.kindAt(first, column);
    if (!(kind & (NUMBER | FIGURE))) continue;
    const value = sheet.values[sheet.indexOf(first, column)] as number;
    for (let row = first + 1; row <= last && left-- > 0; row++) {
      if (column < sheet.lengthOf(row) && sheet.kindAt(row, column) === EMPTY)
        sheet.set(sheet.indexOf(row, column), kind, value);
    }
  }
}
