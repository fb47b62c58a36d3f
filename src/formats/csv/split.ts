import { enforceLimit, LIMITS } from '../../grid/limits.ts';
import { Problem } from '../../grid/problem.ts';
import { piecesOf, type Text } from './text.ts';

export const SEPARATORS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;
export type Separator = keyof typeof SEPARATORS;

export interface Sheet extends Text {
  separator: Separator;
}

const MAX_CELL_LENGTH = 2 ** 16;
const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;

/** What follows the # of a spreadsheet's error in any language: capitals, as in #REF!, #NV and #¡VALOR!, or more #. */
const ERROR_NAME = String.raw`[\p{Lu}#¡¿][^\s,;|\p{Ll}]*`;
/** It is no comment if it ends as an error does, or if a number or another error is the next cell. */
const ERROR = String.raw`N/A\b|${ERROR_NAME}(?:[!?](?![^\s,;|])|[ \t,;|]+"?(?:#|[-−+]?[.,]?\d))`;
const COMMENT = new RegExp(String.raw`#(?!${ERROR})([^\r\n]*)`, 'uy');

/** A place as a spreadsheet shows it: `row` counts from 1 and `column` from 0. */
export function placeOf(row: number, column: number): string {
  return `row ${row}, column ${column + 1}`;
}

/**
 * Walks a sheet cell by cell, through a window of its text. A CSV library would hold whole rows, which may be
 * a million cells long, and this is the hot path.
 */
export class Cells {
  row = 0;
  column = -1;
  /** What follows the # when the row is a comment, which has no cells. */
  comment: string | undefined;

  private readonly pieces: Generator<string, void>;
  private readonly separator: number;
  private window = '';
  private at = 0;
  private isLastWindow = false;
  private isInRow = false;

  constructor(sheet: Sheet) {
    this.pieces = piecesOf(sheet);
    this.separator = SEPARATORS[sheet.separator].charCodeAt(0);
  }

  /** Moves to the next line that is not empty. False at the end. */
  nextRow(): boolean {
    while (this.isInRow) this.next();
    do {
      this.slide();
      if (this.at >= this.window.length) return false;
      this.row++;
    } while (this.skipLineEnd());
    this.column = -1;
    this.comment = this.readComment();
    this.isInRow = this.comment === undefined;
    return true;
  }

  /** The row's next cell, unquoted and trimmed, or nothing at the row's end. */
  next(): string | undefined {
    if (!this.isInRow) return undefined;
    this.slide();
    if (++this.column > 2 * LIMITS.axis.most) enforceLimit('axis', this.column, `Row ${this.row}`);
    const from = this.at;
    const start = this.skipPadding(from);
    const isQuoted = this.window.charCodeAt(start) === QUOTE;
    const quoteEnd = isQuoted ? this.findQuoteEnd(start) : start;
    const end = this.findCellEnd(quoteEnd);
    this.checkLength(end - from);
    this.at = end;
    if (end === this.window.length || this.skipLineEnd()) this.isInRow = false;
    else this.at++;
    if (isQuoted) return this.unquote(start, quoteEnd, end);
    return start === end && this.separator === SPACE ? undefined : this.window.slice(start, end).trim();
  }

  /** Keeps the longest cell, and its line end, inside the window. */
  private slide(): void {
    while (!this.isLastWindow && this.window.length - this.at < MAX_CELL_LENGTH + 2) {
      const piece = this.pieces.next();
      this.window = [this.window.slice(this.at), piece.value ?? ''].join('');
      this.at = 0;
      this.isLastWindow = piece.done === true;
    }
  }

  private skipLineEnd(): boolean {
    const from = this.at;
    if (this.window.charCodeAt(this.at) === RETURN) this.at++;
    if (this.window.charCodeAt(this.at) === LINE_FEED) this.at++;
    return this.at > from;
  }

  private readComment(): string | undefined {
    if (this.window.charCodeAt(this.skipPadding(this.at)) !== HASH) return undefined;
    COMMENT.lastIndex = this.skipPadding(this.at);
    const comment = COMMENT.exec(this.window)?.[1];
    if (comment === undefined) return undefined;
    this.checkLength(COMMENT.lastIndex - this.at);
    this.at = COMMENT.lastIndex;
    this.skipLineEnd();
    return comment;
  }

  private skipPadding(from: number): number {
    for (let at = from; ; at++) {
      const code = this.window.charCodeAt(at);
      if (code !== SPACE && (code !== TAB || this.separator === TAB)) return at;
    }
  }

  private findCellEnd(from: number): number {
    const { window, separator } = this;
    const alias = separator === SPACE ? TAB : separator;
    for (let at = from; at < window.length; at++) {
      const code = window.charCodeAt(at);
      if (code === separator || code === LINE_FEED || code === RETURN || code === alias) return at;
    }
    return window.length;
  }

  private findQuoteEnd(start: number): number {
    let end = start;
    do {
      end = this.window.indexOf('"', end + 1) + 1;
      if (end === 0) throw this.unclosedQuote();
    } while (this.window.charCodeAt(end) === QUOTE);
    return end;
  }

  private unquote(start: number, quoteEnd: number, end: number): string {
    const inside = this.window.slice(start + 1, quoteEnd - 1);
    if (this.window.slice(quoteEnd, end).trim() === '') return inside.replaceAll('""', '"').trim();
    // Text after the closing quote: a title may be like that, but two stray quotes must not swallow rows.
    if (/[\r\n]/.test(inside)) throw this.unclosedQuote();
    return this.window.slice(start, end);
  }

  private unclosedQuote(): Problem {
    const detail = `The quote that opens in ${placeOf(this.row, this.column)} is never closed. Close or remove it.`;
    return new Problem('malformed', detail);
  }

  private checkLength(length: number): void {
    if (length <= MAX_CELL_LENGTH) return;
    const detail = `Row ${this.row} has a cell of more than ${MAX_CELL_LENGTH} characters. Check its quotes, or name the separator, as in ?separator=semicolon.`;
    throw new Problem('malformed', detail);
  }
}
