import type { Static, TObject } from '@sinclair/typebox';
import type { Reading } from '../formats/format.ts';
import { FORMATS, type FormatName } from '../formats/index.ts';
import { optionChecker } from '../spline/check-options.ts';
import { type ArrayName, GRID_ARRAYS, isArrayName, type Layout } from '../spline/fields.ts';
import { fromText, numberOrText, splitList } from '../spline/from-text.ts';
import { Problem, pointerTo, quote } from '../spline/problem.ts';
import type { Endpoint } from './endpoints.ts';
import { formatsOf, ReadingKeys, SHORT_ARRAYS } from './schemas/query.ts';

/** A checked query, sorted by what each key is for. */
export interface Query {
  options: Record<string, unknown>;
  arrays: Partial<Record<ArrayName, unknown[]>>;
  reading: Reading;
}

function once(key: string, given: string | string[]): string {
  const [first = '', ...others] = [given].flat();
  const other = others.find((text) => text !== first);
  if (other === undefined) return first;
  const detail = `The query gives ${quote(key)} twice, as ${quote(first)} and as ${quote(other)}. Keep one; a list is written with commas.`;
  throw new Problem('conflict', detail, pointerTo(key));
}

/** Compiles the strict conversion and check of a query string. */
export function queryChecker<Schema extends TObject>(schema: Schema) {
  const check = optionChecker(schema);
  return (query: Record<string, string | string[]>): Static<Schema> => {
    const entries = Object.entries(query).map(([key, given]) => {
      const text = once(key, given);
      return [
        key,
        Object.hasOwn(schema.properties, key) ? fromText(schema.properties[key] as TObject, text) : text,
      ];
    });
    return check(Object.fromEntries(entries));
  };
}

/** The items of an array that the query spells out, or undefined if the text names an array of the body. */
function itemsOf(name: ArrayName, text: string, format: FormatName): unknown[] | undefined {
  if (!SHORT_ARRAYS[name]) return undefined;
  const items = splitList(text).map((item) => (item === 'null' ? null : numberOrText(item)));
  return format === 'npz' && items.length === 1 && typeof items[0] === 'string' ? undefined : items;
}

function checkApplies(key: string, format: FormatName): void {
  const formats = formatsOf(key);
  if (formats.includes(format)) return;
  const types = formats.map((name) => FORMATS[name].mediaType).join(' or ');
  const detail = `In the query, ${key} tells how to read a body of type ${types}, but this one is ${FORMATS[format].mediaType}. Leave it out, or correct the Content-Type.`;
  throw new Problem('conflict', detail, pointerTo(key));
}

export function sortQuery(
  checked: Record<string, unknown>,
  { route, targets }: Endpoint,
  format: FormatName,
): Query {
  const wanted = checked.id === undefined ? [...GRID_ARRAYS, ...targets] : targets;
  const onGrid = 'gridX' in checked || 'gridY' in checked;
  const names: Reading['names'] = {};
  const reading: Reading = { route, wanted, layout: checked.layout as Layout | undefined, onGrid, names };
  const query: Query = { options: {}, arrays: {}, reading };
  for (const [key, value] of Object.entries(checked)) {
    if (isArrayName(key)) {
      const items = itemsOf(key, String(value), format);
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
