// The reading keys whose text stands for more than a word.
import type { Reading } from '../formats/format.ts';
import { numberOrText, splitList } from '../grid/from-text.ts';
import { Problem, pointerTo, quote } from '../grid/problem.ts';
import { isSpacing, spacedCoordinates } from '../grid/spacing.ts';

/** The library's callers may give the numbers themselves. */
function axisOf(key: string, given: unknown): Float64Array {
  if (isSpacing(given)) return spacedCoordinates(key, given);
  const items = typeof given === 'string' ? splitList(given).map(numberOrText) : (given as Iterable<unknown>);
  return Float64Array.from(items, (item, k) => {
    if (typeof item === 'number' && Number.isFinite(item)) return item;
    const detail = `${key} holds ${quote(String(item))}. Give numbers with commas, or a spacing such as linspace(0,10,101).`;
    throw new Problem('not-a-number', detail, pointerTo(key, k));
  });
}

function selectionOf(items: string[]): Reading['select'] {
  const choices = items.map((item) => {
    const [, name, value] = /^([^:]+):(.+)$/s.exec(item) ?? [];
    if (name && value) return { name: name.trim(), value: value.trim() };
    const detail = `select holds ${quote(item)}. Give a coordinate's name and its value, with a colon between them, as in level:850.`;
    throw new Problem('invalid-option', detail, '/select');
  });
  const twice = choices.find(({ name }, k) => choices.findIndex((other) => other.name === name) < k);
  if (twice) throw new Problem('conflict', `select names ${quote(twice.name)} twice. Keep one.`, '/select');
  return choices;
}

export function readingValue(key: string, value: unknown): unknown {
  if (key === 'axisX' || key === 'axisY') return axisOf(key, value);
  return key === 'select'
    ? selectionOf(typeof value === 'string' ? splitList(value) : (value as string[]))
    : value;
}
