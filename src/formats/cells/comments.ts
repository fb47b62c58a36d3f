// A comment may be a header, as numpy.savetxt writes it, and need not be separated as the numbers are.
import { MAX_WORDS, type Row } from './rows.ts';
import { SEPARATORS, type Sheet } from './sheet.ts';

const MAX_LENGTH = 2 ** 16;
const WORD = /(?:\([^()]*\)|\[[^[\]]*\]|[^\s,;|"#])+(?: *(?:\([^()]*\)|\[[^[\]]*\]))?/g;

/** A row as one text, without the # or % that opens it and a first word such as "columns:". */
export function commentText(sheet: Sheet, { index, end }: Row): string {
  const cells = Array.from({ length: Math.min(end, MAX_WORDS) }, (_, column) => sheet.textAt(index, column));
  const line = cells.join(SEPARATORS[sheet.source.separator ?? 'tab']).slice(0, MAX_LENGTH);
  return line.replace(/^[\s#%]*(\p{L}+:)?/u, '');
}

/** Its words, whatever separates them, each with its unit: "x (m), y (m), z" has three. */
export function looseWords(text: string): string[] {
  return text.match(WORD) ?? [];
}
