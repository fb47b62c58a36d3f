import { ARRAY_NAMES } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import * as ascii from './ascii.ts';

/** What Python's json module writes for the numbers that JSON lacks. */
export const NON_FINITE_WORDS = ['NaN', 'Infinity', '-Infinity'];

const EXCERPT_BYTES = 40;
const WORD_OR_CHARACTER = /^(?:[-+.]?[\p{L}\p{N}]+|.)/su;
const INVISIBLE = /^[\p{C}\p{Z}]/u;

/** Columns count characters, so the bytes that continue one in UTF-8 add nothing. */
function placeOf(bytes: Buffer, at: number): string {
  let line = 1;
  let column = 1;
  for (let k = 0; k < at; k++) {
    const byte = bytes[k] ?? ascii.END;
    if (byte === ascii.LINE_FEED) {
      line++;
      column = 1;
    } else if (byte >> 6 !== 0b10) column++;
  }
  return `line ${line}, column ${column}`;
}

function describeToken(token: string): string {
  if (!INVISIBLE.test(token)) return quote(token);
  return `the character U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function syntaxProblem(bytes: Buffer, at: number, expected: string): Problem {
  const token = WORD_OR_CHARACTER.exec(bytes.toString('utf8', at, at + EXCERPT_BYTES))?.[0];
  let found = 'the end of the body. Check that all of it was sent';
  if (token) found = describeToken(token);
  if (token && NON_FINITE_WORDS.includes(token)) found = `${token}, which JSON lacks. Send a finite number`;
  const detail = `The body is not valid JSON at ${placeOf(bytes, at)}: expected ${expected}, but found ${found}.`;
  return new Problem('malformed', detail);
}

/** Names the value that lies between two offsets. */
export function describeValue(bytes: Buffer, from: number, to: number): string {
  if (bytes[from] === ascii.OPEN_LIST) return 'a list';
  if (bytes[from] === ascii.OPEN_OBJECT) return 'an object';
  const text = bytes.toString('utf8', from, to);
  return bytes[from] === ascii.QUOTE ? `the string ${quote(JSON.parse(text))}` : text;
}

/** `key` is the one whose value crossed the limit. A mistyped array's name is the likeliest cause. */
export function tooMuchText(key?: string): Problem {
  const { most, of } = LIMITS.text;
  const where = key === undefined ? '' : `, in ${quote(key)}`;
  const advice = `Only lists of numbers may be long, under the keys ${ARRAY_NAMES.join(', ')}.`;
  const detail = `The body goes past the limit of ${most} ${of}${where}. ${advice}`;
  return new Problem('too-large', detail, key === undefined ? undefined : pointerTo(key));
}
