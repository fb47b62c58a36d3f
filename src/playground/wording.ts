// The service's words for someone who sees labelled controls, and no keys, queries or indices.
import type { Controls } from './controls.ts';

/** What only a sender of requests can use. */
const NOT_FOR_PAGE: [RegExp, string][] = [
  [/,? (and send all of it )?as binary: with curl,.*?\.(?= [A-Z]|$)/, '.'],
  [/ (to|in) the query\b| Its order is \[x0.*?\]\./g, ''],
  [/^regions\[0\], \[.*?\],/, 'The range'],
];
/** A word is known for a key where it is in camel case, unless it is listed as a file's key. */
const KEY_IN_TEXT = /(?<!known keys are .*)\b[a-z]+[A-Z]\w*\b(?!\[)/g;
/** Or where it is the subject of the message. x, y and z are the data. */
const KEY_AS_SUBJECT = /^[a-z]{2,}(?= )/;
const ITEM = /^(\w{2,})\[(\d+)\]/;

export const labelOf = (key: string, controls: Controls) =>
  controls[key] ? `“${controls[key].label}”` : key;

export function forPage(words: string, controls: Controls): string {
  const label = (key: string) => labelOf(key, controls);
  const item = (whole: string, key: string, index: string) => {
    const place = Number(index) + 1;
    if (key === 'points') return `Point ${place}`;
    return controls[key] ? `Value ${place} of ${label(key)}` : whole;
  };
  return NOT_FOR_PAGE.reduce((text, [phrase, other]) => text.replace(phrase, other), words)
    .replace(KEY_IN_TEXT, label)
    .replace(KEY_AS_SUBJECT, label)
    .replace(ITEM, item);
}
