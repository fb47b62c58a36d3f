import { enforceLimit } from '../../grid/limits.ts';
import * as ascii from './ascii.ts';
import { syntaxProblem } from './messages.ts';

const LITERALS = ['null', 'true', 'false'];
const SHORT_ESCAPES = new Set(Buffer.from('"\\/bfnrt'));
const HEX_DIGITS = new Set(Buffer.from('0123456789abcdefABCDEF'));

/** Steps through JSON's grammar over bytes, and builds nothing. */
export class Scanner {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  private get byte(): number {
    return this.bytes[this.at] ?? ascii.END;
  }

  /** Skips whitespace and returns the byte after it. */
  peek(): number {
    while (ascii.isWhitespace(this.byte)) this.at++;
    return this.byte;
  }

  /** Steps over `mark` if that comes next but for whitespace. */
  accept(mark: number): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  /** Whichever of `words` starts here. */
  wordHere(words: string[]): string | undefined {
    for (const word of words) {
      let length = 0;
      while (length < word.length && this.bytes[this.at + length] === word.charCodeAt(length)) length++;
      if (length === word.length) return word;
    }
    return undefined;
  }

  /** Steps over whichever of `words` starts here, and tells whether any does. */
  acceptWord(words: string[]): boolean {
    const word = this.wordHere(words);
    this.at += word?.length ?? 0;
    return word !== undefined;
  }

  fail(expected: string): never {
    throw syntaxProblem(this.bytes, this.at, expected);
  }

  /** Steps into the list or object that starts here, inside `depth` others. False if it is empty, and so over. */
  open(close: number, depth: number): boolean {
    enforceLimit('depth', depth + 1, 'The body');
    this.at++;
    return !this.accept(close);
  }

  /** Steps over what follows an item. False if that was the last. */
  next(close: number): boolean {
    if (this.accept(ascii.COMMA)) return true;
    if (this.accept(close)) return false;
    return this.fail(`"," or "${String.fromCharCode(close)}"`);
  }

  /**
   * Steps over a value inside `depth` lists and objects. This and the other skips give up once they are past the
   * offset `limit`, so a caller must check that they are not.
   */
  skipValue(depth: number, limit: number): void {
    const byte = this.peek();
    if (byte === ascii.QUOTE) this.skipString(limit);
    else if (byte === ascii.OPEN_LIST) this.skipItems(ascii.CLOSE_LIST, depth, limit);
    else if (byte === ascii.OPEN_OBJECT) this.skipItems(ascii.CLOSE_OBJECT, depth, limit);
    else if (this.atNumber()) this.skipNumber();
    else if (!this.acceptWord(LITERALS)) this.fail('a value');
  }

  private skipItems(close: number, depth: number, limit: number): void {
    for (let more = this.open(close, depth); more; more = this.next(close)) {
      if (close === ascii.CLOSE_OBJECT) {
        this.skipKey(limit);
        if (this.at > limit) return;
        this.skipColon();
      }
      this.skipValue(depth + 1, limit);
      if (this.at > limit) return;
    }
  }

  skipKey(limit: number): void {
    if (this.peek() !== ascii.QUOTE) this.fail('a key in double quotes');
    this.skipString(limit);
  }

  skipColon(): void {
    if (!this.accept(ascii.COLON)) this.fail('":"');
  }

  private skipString(limit: number): void {
    this.at++;
    for (let byte = this.byte; byte !== ascii.QUOTE; byte = this.byte) {
      if (this.at > limit) return;
      if (byte < ascii.SPACE) this.fail('the quote that closes the string');
      if (byte === ascii.BACKSLASH) this.skipEscape();
      else this.at++;
    }
    this.at++;
  }

  private skipEscape(): void {
    const { bytes, at } = this;
    const holds = (offset: number, allowed: Set<number>) => allowed.has(bytes[at + offset] ?? ascii.END);
    if (holds(1, SHORT_ESCAPES)) this.at += 2;
    else if (bytes[at + 1] === ascii.LOWER_U && [2, 3, 4, 5].every((k) => holds(k, HEX_DIGITS))) this.at += 6;
    else this.fail('an escape such as \\\\, \\n or \\u00e9');
  }

  atNumber(): boolean {
    const firstDigit = this.byte === ascii.MINUS ? this.at + 1 : this.at;
    return ascii.isDigit(this.bytes[firstDigit] ?? ascii.END);
  }

  skipNumber(): void {
    this.skipEither(ascii.MINUS);
    if (!this.skipEither(ascii.ZERO)) this.skipDigits();
    else if (ascii.isDigit(this.byte)) this.fail('no digit after a leading zero');
    if (this.skipEither(ascii.POINT)) this.skipDigits();
    if (!this.skipEither(ascii.LOWER_E, ascii.UPPER_E)) return;
    this.skipEither(ascii.PLUS, ascii.MINUS);
    this.skipDigits();
  }

  private skipEither(one: number, other = one): boolean {
    if (this.byte !== one && this.byte !== other) return false;
    this.at++;
    return true;
  }

  private skipDigits(): void {
    const { bytes } = this;
    let { at } = this;
    while (ascii.isDigit(bytes[at] ?? ascii.END)) at++;
    if (at === this.at) this.fail('a digit');
    this.at = at;
  }
}
