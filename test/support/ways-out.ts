import { expect } from 'vitest';

/** Each `{ key: value }` that a text of the library advises. There must be some. */
export function advisedIn(text) {
  const ways = (text.match(/\{.*?\}/g) ?? []).map((way) => JSON.parse(way.replace(/(\w+):/g, '"$1":')));
  expect(ways, text).not.toEqual([]);
  return ways;
}

/** Those that the refusal of `action` advises. */
export function waysOut(action) {
  try {
    action();
  } catch ({ message }) {
    return advisedIn(message);
  }
  throw new Error('It was not refused.');
}
