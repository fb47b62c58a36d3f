// What a row is like.
import { isLabel } from './numbers.ts';
import { EMPTY, FIGURE, NUMBER, type Sheet, TEXT } from './sheet.ts';

/** Of a long row, this many cells are looked at as text. */
export const MAX_WORDS = 1024;
const MAX_NAME_LENGTH = 200;

export interface Word {
  column: number;
  text: string;
}

export interface Row {
  index: number;
  isComment: boolean;
  /** The first column that is filled, and the one after the last. */
  start: number;
  end: number;
  /** How many cells it has: empty ones too, those that are filled, plain numbers, and all that look like numbers. */
  length: number;
  filled: number;
  numbers: number;
  figures: number;
}

export function rowAt(sheet: Sheet, index: number): Row {
  const { kinds } = sheet;
  const first = sheet.indexOf(index, 0);
  const length = sheet.lengthOf(index);
  let [start, end, filled, numbers, figures] = [0, 0, 0, 0, 0];
  for (let column = 0; column < length; column++) {
    const kind = kinds[first + column] as number;
    if (kind === EMPTY) continue;
    if (filled++ === 0) start = column;
    end = column + 1;
    if (kind & NUMBER) numbers++;
    if (kind & (NUMBER | FIGURE)) figures++;
  }
  return { index, isComment: sheet.isComment(index), start, end, length, filled, numbers, figures };
}

/** A row's first cells of these kinds. */
export function wordsOf(sheet: Sheet, { index, start, end }: Row, kinds = TEXT): Word[] {
  const words: Word[] = [];
  for (let column = start; column < end && words.length < MAX_WORDS; column++) {
    if (sheet.kindAt(index, column) & kinds)
      words.push({ column, text: sheet.textAt(index, column).slice(0, MAX_NAME_LENGTH) });
  }
  return words;
}

/** Whether a row is a title, units or a note, with no number in it and nothing that was meant as one. */
export function isProse(sheet: Sheet, row: Row): boolean {
  return row.figures === 0 && wordsOf(sheet, row).every(({ text }) => isLabel(text));
}

/** A name as it is compared: "X [mm]" is x. */
export function nameOf(text: string): string {
  return text
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, '')
    .replaceAll("'", '')
    .trim()
    .toLowerCase();
}

/** Whether the file's `text` is the name that is asked for. Only a plain name in lower case matches loosely. */
export function isCalled(text: string, name: string): boolean {
  return text === name || (name === nameOf(name) && nameOf(text) === name);
}

const TOTAL =
  /^(?:(?:grand|row|col|column)[ _]?)?(?:totals?|sums?|all|means?|average|avg|summe|gesamt\w*|ergebnis|mittelwert|totale|total général|somme|moyenne|σ)[:.]?$/;

/** Whether a label is that of a line of totals, as pivot tables end in. */
export function isTotal(text: string): boolean {
  return TOTAL.test(nameOf(text));
}

/** Whether a column counts up by one from 0 or 1, as the index that pandas and R write does. */
export function countsUp(at: (k: number) => number, count: number): boolean {
  const first = at(0);
  for (let k = 1; k < count; k++) if (at(k) !== first + k) return false;
  return first === 0 || first === 1;
}
