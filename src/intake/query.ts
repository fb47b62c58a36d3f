import type { Static, TObject } from '@sinclair/typebox';
import type { Reading } from '../formats/format.ts';
import { FORMATS, type FormatName } from '../formats/index.ts';
import { optionChecker } from '../grid/check-options.ts';
import { type ArrayName, GRID_ARRAYS, isArrayName, type Layout } from '../grid/fields.ts';
import { fromText, numberOrText, splitList } from '../grid/from-text.ts';
import type { Holes } from '../grid/options.ts';
import { Problem, pointerTo, quote } from '../grid/problem.ts';
import { isSpacing, spacedCoordinates } from '../grid/spacing.ts';
import { isTargetName, rowLengthOf } from '../grid/targets.ts';
import { rowListOf } from '../operations/operation.ts';
import type { Endpoint } from './endpoint.ts';
import { formatsOf, isNumberList, isShortArray, ReadingKeys } from './query-keys.ts';
import { readingValue } from './reading-values.ts';

/** A checked query, sorted by what each key is for. */
export interface Query {
  options: Record<string, unknown>;
  arrays: Partial<Record<ArrayName, ArrayLike<unknown>>>;
  reading: Reading;
}

/**
 * The text of a key that may be repeated. The repeats of a list are its items, unless each is the whole list: a
 * list with no use for equal items, or a grid's axis, that is given again alike.
 */
function textOf(key: string, given: string | string[], isWordList: boolean): string {
  if (typeof given === 'string') return given;
  const [first = '', ...others] = given;
  const other = others.find((text) => text !== first);
  const mayRepeatItems = isTargetName(key)
    ? !key.startsWith('grid')
    : isShortArray(key) && !first.includes(',');
  if (other === undefined && (!mayRepeatItems || isName(splitList(first).map(itemOf)))) return first;
  if (isWordList || isNumberList(key)) return [first, ...others].join(',');
  const detail = `${quote(key)} is given twice, as ${quote(first)} and as ${quote(other ?? first)}. Keep one of them.`;
  throw new Problem('conflict', detail, pointerTo(key));
}

/** Compiles the strict conversion and check of a query string. */
export function queryChecker<Schema extends TObject>(schema: Schema) {
  const check = optionChecker(schema);
  return (query: Record<string, string | string[]>): Static<Schema> => {
    const values: Record<string, unknown> = Object.create(null);
    for (const [key, given] of Object.entries(query)) {
      const known = Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
      const text = textOf(key, given, known?.type === 'array');
      values[key] = known ? fromText(known, text) : text;
    }
    return check(values);
  };
}

function itemOf(text: string): number | string | null {
  if (/^nan$/i.test(text)) return Number.NaN;
  return text === 'null' ? null : numberOrText(text);
}

function isName(items: unknown[]): boolean {
  return items.length === 1 && typeof items[0] === 'string';
}

/** In rows, if the array is a list of rows. */
function shaped(name: ArrayName, items: unknown[]): unknown[] {
  const length = rowLengthOf(name);
  if (!length) return items;
  if (items.length % length !== 0) {
    const detail = `${name} takes ${length} numbers for each of its items, but has ${items.length} in all. Write them one after another, with commas.`;
    throw new Problem('wrong-shape', detail, pointerTo(name));
  }
  return Array.from({ length: items.length / length }, (_, k) => items.slice(k * length, (k + 1) * length));
}

/** An array that the query spells out, or undefined if the text names an array of the body. */
function spelledOut(name: ArrayName, text: string): ArrayLike<unknown> | undefined {
  if (!isShortArray(name)) return undefined;
  if (isSpacing(text)) return spacedCoordinates(name, text);
  const items = splitList(text).map(itemOf);
  return isName(items) ? undefined : shaped(name, items);
}

export function sortQuery(checked: Record<string, unknown>, endpoint: Endpoint): Query {
  const { targets } = endpoint;
  const names: Reading['names'] = {};
  const reading: Reading = {
    wanted: checked.id === undefined ? [...GRID_ARRAYS, ...targets] : [...targets],
    list: rowListOf(endpoint, checked),
    layout: checked.layout as Layout | undefined,
    holes: checked.holes as Holes | undefined,
    outside: checked.outside as string | undefined,
    hasTargets: targets.some((name) => name in checked),
    names,
  };
  const query: Query = { options: {}, arrays: {}, reading };
  for (const [key, value] of Object.entries(checked)) {
    if (isArrayName(key)) {
      const items = spelledOut(key, String(value));
      if (items) query.arrays[key] = items;
      else names[key] = String(value);
    } else if (key in ReadingKeys.properties) Object.assign(reading, { [key]: readingValue(key, value) });
    else query.options[key] = value;
  }
  return query;
}

/** Refuses the keys that tell how to read another format than the file has. */
export function queryFor(format: FormatName, query: Query): Query {
  const { names = {}, ...reading } = query.reading;
  const keys = [
    ...Object.keys(names),
    ...Object.keys(reading).filter((key) => key in ReadingKeys.properties),
  ];
  const key = keys.find((key) => !formatsOf(key).includes(format));
  if (key === undefined) return query;
  if (isArrayName(key) && isShortArray(key)) {
    // The word can name nothing in this file, so it is checked, and refused, as a number.
    const { [key]: word, ...others } = names;
    const arrays = { ...query.arrays, [key]: shaped(key, [word]) };
    return queryFor(format, { ...query, arrays, reading: { ...reading, names: others } });
  }
  const titles = formatsOf(key).map((name) => FORMATS[name].title);
  const detail = `${key} tells how to read ${titles.join(' or ') || 'another format'}, but this is ${FORMATS[format].title}. Leave it out.`;
  throw new Problem('conflict', detail, pointerTo(key));
}
