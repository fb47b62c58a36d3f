import type { Room } from '../room.ts';

// A cell's kind is one bit, so that the kinds of many cells are one number.
export const EMPTY = 1;
/** A number without a decimal mark. */
export const WHOLE = 2;
export const WITH_POINT = 4;
/** As 1.234, whose mark may as well group thousands. Its value is that of the fraction. */
export const DOUBTFUL_POINT = 8;
export const WITH_COMMA = 16;
export const DOUBTFUL_COMMA = 32;
export const WORD = 64;
/** Text that stands where it does as a number would: `25%`, `1000 rpm`, a date, a formula. */
export const FIGURE = 128;

export const NUMBER = WHOLE | WITH_POINT | DOUBTFUL_POINT | WITH_COMMA | DOUBTFUL_COMMA;
export const TEXT = WORD | FIGURE;

export const SEPARATORS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;
export type Separator = keyof typeof SEPARATORS;

/** Both count from 0. */
export interface Cell {
  row: number;
  column: number;
}

/** As a spreadsheet counts, from 1. */
export function placeOf({ row, column }: Cell): string {
  return `row ${row + 1}, column ${column + 1}`;
}

export interface Cells {
  /** Row after row: a number, NaN for an empty cell, or the handle by which the source knows a text. */
  values: Float64Array;
  kinds: Uint8Array;
  /** Where each row starts among them, and where the last one ends. */
  starts: Uint32Array;
}

export interface Source {
  textOf(handle: number): string;
  /** Whether the text makes a comment of the row that it opens. */
  opensComment(handle: number): boolean;
  /** What the text was split at, if the user's file is text. */
  separator?: Separator;
}

/** A file's cells, in space borrowed from the room. Rows need not be equally long: past its end, a row is empty. */
export class Sheet implements Cells {
  readonly values: Float64Array;
  readonly kinds: Uint8Array;
  readonly starts: Uint32Array;

  constructor(
    { values, kinds, starts }: Cells,
    readonly source: Source,
    readonly room: Room,
  ) {
    this.values = values;
    this.kinds = kinds;
    this.starts = starts;
  }

  get rowCount(): number {
    return this.starts.length - 1;
  }

  lengthOf(row: number): number {
    return row < this.rowCount ? (this.starts[row + 1] as number) - (this.starts[row] as number) : 0;
  }

  /** Of a cell that its row reaches. */
  indexOf(row: number, column: number): number {
    return (this.starts[row] as number) + column;
  }

  kindAt(row: number, column: number): number {
    return column >= 0 && column < this.lengthOf(row)
      ? (this.kinds[this.indexOf(row, column)] as number)
      : EMPTY;
  }

  /** NaN for a cell that is no number. */
  numberAt(row: number, column: number): number {
    return this.kindAt(row, column) & NUMBER
      ? (this.values[this.indexOf(row, column)] as number)
      : Number.NaN;
  }

  /** A number is spelled anew, with the decimal mark that it had. */
  textAt(row: number, column: number): string {
    const kind = this.kindAt(row, column);
    if (kind === EMPTY) return '';
    const value = this.values[this.indexOf(row, column)] as number;
    if (kind & TEXT) return this.source.textOf(value);
    const text = kind & (DOUBTFUL_POINT | DOUBTFUL_COMMA) ? value.toFixed(3) : String(value);
    return kind & (WITH_COMMA | DOUBTFUL_COMMA) ? text.replace('.', ',') : text;
  }

  isComment(row: number): boolean {
    return (
      this.kindAt(row, 0) === WORD && this.source.opensComment(this.values[this.indexOf(row, 0)] as number)
    );
  }

  set(index: number, kind: number, value: number): void {
    this.kinds[index] = kind;
    this.values[index] = value;
  }
}

export function borrowIndices(room: Room, count: number): Uint32Array {
  return new Uint32Array(room.kernel.memory.buffer, room.borrow(4 * count), count);
}

export function borrowCells(room: Room, cells: number, rows: number): Cells {
  const { kernel } = room;
  return {
    values: kernel.floats(room.borrow(8 * cells), cells),
    kinds: new Uint8Array(kernel.memory.buffer, room.borrow(cells), cells),
    starts: borrowIndices(room, rows + 1).fill(0, 0, 1),
  };
}
