// Messages for someone who types flags, not query strings.
import { respelled, type Setting } from '../grid/advice.ts';
import { printable } from '../grid/problem.ts';
import { flagOf } from './flags.ts';

/** As a POSIX shell needs it. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_.,:/=+@%-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A key is known for one where it is in camel case, or is the subject of the message. x, y and z are the data. */
export function inFlags(detail: string, keys: readonly string[], flag = flagOf): string {
  const spell = (word: string) => (keys.includes(word) ? flag(word) : word);
  const asFlag = ([key, value]: Setting) =>
    value === 'true' ? flag(key) : `${flag(key)} ${shellWord(value)}`;
  const flagged = respelled(
    detail,
    (settings) => settings.map(asFlag).join(' '),
    (words) => words.replace(/\b[a-z]+[A-Z]\w*\b(?!\[)/g, spell).replace(/ (to|in) the query\b/g, ''),
  );
  return printable(flagged.replace(/^\w{2,}(?= )/, spell));
}
