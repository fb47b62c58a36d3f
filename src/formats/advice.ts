// How a refusal lists what a file offers, and spells out the options that would read it.
import type { Choice } from '../grid/problem.ts';

const MOST_LISTED = 30;
export const MOST_CHOICES = 2000;
/** A longer value is no name, and would only swell the refusal. */
const LONGEST_CHOICE = 256;

/** With a `name`, the values are those of a dimension or column, for `select`. */
export function choice(option: string, values: readonly (string | number)[], name?: string): Choice {
  const texts = values
    .slice(0, MOST_CHOICES)
    .map((value) => (name === undefined ? `${value}` : `${name}:${value}`));
  return { option, name, values: texts.filter(({ length }) => length <= LONGEST_CHOICE) };
}

/** The items with commas, or the first of them and a count of the rest. */
export function listed(items: readonly string[], most = MOST_LISTED, count = items.length): string {
  const shown = items.slice(0, most);
  return shown.join(', ') + (count > shown.length ? ` and ${count - shown.length} more` : '');
}

/** As `?key=value&key=value`, ready to paste into a URL. */
export function spelled(options: Record<string, string | number | undefined>): string {
  const encoded = (value: string | number) =>
    new URLSearchParams({ '': String(value) })
      .toString()
      .slice(1)
      .replaceAll('+', '%20')
      .replace(/%(3A|2C|2F)/g, decodeURIComponent);
  const pairs = Object.entries(options).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encoded(value)}`,
  );
  return `?${pairs.join('&')}`;
}
