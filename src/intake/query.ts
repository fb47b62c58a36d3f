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
import { formatsOf, isShortArray, ReadingKeys } from './query-keys.ts';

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
  if (isWordList || isShortArray(key)) return given.join(',');
  const detail = `${quote(key)} is given twice, as ${quote(first)} and as ${quote(other ?? first)}. Keep one of them.`;
  throw new Problem('conflict', detail, pointerTo(key));
}

/** Compiles the strict conversion and check of a query string. */
export function queryChecker<Schema extends TObject>(schema: Schema) {
  const check = optionChecker(schema);
  return (query: Record<string, string | string[]>): Static<Schema> => {
    const entries = Object.entries(query).map(([key, given]) => {
      const known = Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
      const text = textOf(key, given, known?.type === 'array');
      return [key, known ? fromText(known, text) : text];
    });
    return check(Object.fromEntries(entries));
  };
}

function itemOf(text: string): number | string | null {
  return text === 'null' ? null : numberOrText(text);
}

function isName(items: unknown[]): boolean {
  return items.length === 1 && typeof items[0] === 'string';
}

function inRows(name: ArrayName, items: unknown[], length: number): unknown[][] {
  if (items.length % length !== 0) {
    const detail = `${name} holds ${items.length} numbers, but each of the ${name} takes ${length}. Write them one after another, with commas.`;
    throw new Problem('wrong-shape', detail, pointerTo(name));
  }
  return Array.from({ length: items.length / length }, (_, k) => items.slice(k * length, (k + 1) * length));
}

/** An array that the query spells out, or undefined if the text names an array of the body. */
function spelledOut(name: ArrayName, text: string, format: FormatName): ArrayLike<unknown> | undefined {
  if (!isShortArray(name)) return undefined;
  if (isSpacing(text)) return spacedCoordinates(name, text);
  const items = splitList(text).map(itemOf);
  if (formatsOf(name).includes(format) && isName(items)) return undefined;
  const length = rowLengthOf(name);
  return length ? inRows(name, items, length) : items;
}

function checkApplies(key: string, format: FormatName): void {
  const formats = formatsOf(key);
  if (formats.includes(format)) return;
  const types = formats.map((name) => FORMATS[name].mediaType).join(' or ');
  const detail = `In the query, ${key} tells how to read a body of type ${types}, but this one is ${FORMATS[format].mediaType}. Leave it out, or correct the Content-Type.`;
  throw new Problem('conflict', detail, pointerTo(key));
}

export function sortQuery(checked: Record<string, unknown>, endpoint: Endpoint, format: FormatName): Query {
  const { targets } = endpoint;
  const names: Reading['names'] = {};
  const reading: Reading = {
    wanted: checked.id === undefined ? [...GRID_ARRAYS, ...targets] : [...targets],
    list: rowListOf(endpoint, checked),
    layout: checked.layout as Layout | undefined,
    holes: checked.holes as Holes | undefined,
    hasTargets: targets.some((name) => name in checked),
    names,
  };
  const query: Query = { options: {}, arrays: {}, reading };
  for (const [key, value] of Object.entries(checked)) {
    if (isArrayName(key)) {
      const items = spelledOut(key, String(value), format);
      if (items) query.arrays[key] = items;
      else {
        checkApplies(key, format);
        names[key] = String(value);
      }
    } else if (key in ReadingKeys.properties) {
      checkApplies(key, format);
      Object.assign(reading, { [key]: value });
    } else query.options[key] = value;
  }
  return query;
}
