// Messages for someone who types flags, not query strings.
import { BLANK, respelled, type Setting } from '../grid/advice.ts';
import { printable } from '../grid/problem.ts';
import { isTargetName } from '../grid/targets.ts';
import { flagOf } from './flags.ts';

/** As a POSIX shell needs it. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_.,:/=+@%-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A word is known for a key where it is in camel case or one of a choice, unless it is listed as a file's key. */
const KEY_IN_TEXT = /(?<!known keys are .*)\b[a-z]+[A-Z]\w*\b(?!\[)|(?<=either )\w{2,}/g;
/** Or where it is the subject of the message. x, y and z are the data. */
const KEY_AS_SUBJECT = /^\w{2,}(?= )|^"\w+"(?= is given twice)/;

export function inFlags(detail: string, keys: readonly string[], flag = flagOf): string {
  const spell = (word: string) => {
    const key = word.replaceAll('"', '');
    return keys.includes(key) || isTargetName(key) ? flag(key) : word;
  };
  const asFlag = ([key, value]: Setting) =>
    `${flag(key)} ${value === BLANK ? 'N' : shellWord(value)}`.replace(/ true$/, '=true');
  const flagged = respelled(
    detail,
    (settings) => settings.map(asFlag).join(' '),
    (words) => words.replace(KEY_IN_TEXT, spell),
  );
  return printable(flagged.replace(KEY_AS_SUBJECT, spell));
}
