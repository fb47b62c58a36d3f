import { Cells, type Sheet } from './cells.ts';
import { type Decimal, decimalOf, isLabel } from './numbers.ts';

const KEPT_WORDS = 1024;

export interface Word {
  column: number;
  text: string;
}

/** What a row is like, in little memory however long it is. */
export interface Row {
  /** Counted from 1, as a spreadsheet does. */
  number: number;
  isComment: boolean;
  /** The first column that is filled, and the one after the last. */
  start: number;
  end: number;
  /** How many cells it has: empty ones too, those that are filled, those that are numbers. */
  length: number;
  filled: number;
  numbers: number;
  /** Its first cells that are neither empty nor numbers. */
  words: Word[];
}

export type OnNumber = (cell: string, decimal: Decimal, row: number, column: number) => void;

/** The rows that hold anything, from row `first` on. A comment's words count as its cells. */
export function* rowsOf(sheet: Sheet, first = 1, onNumber?: OnNumber): Generator<Row, void> {
  const cells = new Cells(sheet);
  while (cells.nextRow()) {
    if (cells.row < first) continue;
    const isComment = cells.comment !== undefined;
    const row: Row = {
      number: cells.row,
      isComment,
      start: 0,
      end: 0,
      length: 0,
      filled: 0,
      numbers: 0,
      words: [],
    };
    if (cells.comment !== undefined) for (const word of splitComment(cells.comment)) add(row, word);
    for (let cell = cells.next(); cell !== undefined; cell = cells.next()) add(row, cell, onNumber);
    if (row.filled > 0) yield row;
  }
}

function add(row: Row, cell: string, onNumber?: OnNumber): void {
  const column = row.length++;
  if (cell === '') return;
  if (row.filled++ === 0) row.start = column;
  row.end = column + 1;
  const decimal = decimalOf(cell);
  if (decimal) {
    row.numbers++;
    onNumber?.(cell, decimal, row.number, column);
  } else if (row.words.length < KEPT_WORDS) {
    row.words.push({ column, text: detached(cell) });
  }
}

/** The start of a cell as a string of its own: a slice would keep the whole window alive. */
function detached(cell: string): string {
  return [...cell.slice(0, 200)].join('');
}

/** A comment may be a header, as numpy.savetxt writes it, with any separator: "columns: x (m), y (m), z". */
function splitComment(comment: string): string[] {
  return withoutUnits(comment.replace(/^[\s#]*\p{L}+:/u, '')).match(/[^\s,;|"#]+/g) ?? [];
}

/** The names in a row, whatever separates them. */
export function looseNames({ words }: Row): string[] {
  return words.flatMap(({ text }) => splitComment(text)).map(nameOf);
}

function withoutUnits(text: string): string {
  return text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
}

/** A column's name as it is compared: "X [mm]" is x. */
export function nameOf(text: string): string {
  return withoutUnits(text).replaceAll("'", '').trim().toLowerCase();
}

/** Whether a row is a title, units or a note, with no number in it and nothing that was meant as one. */
export function isProse(row: Row): boolean {
  return row.numbers === 0 && row.words.every(({ text }) => isLabel(text));
}
