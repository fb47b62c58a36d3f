import type { Options } from './options.ts';
import type { Source } from './source.ts';

/** A grid, and the options that it is read and fitted with. */
export interface Subject {
  source: Source;
  options: Options;
}

export type Value = string | number | boolean | string[] | number[] | number[][];

/** What is asked about a grid. */
export interface Question {
  operation: 'inspect' | 'evaluate' | 'derivatives' | 'invert' | 'extrema' | 'integrate';
  keys: Record<string, Value>;
}

/** One POST of a grid. */
export interface Call extends Subject, Question {
  format: Format;
}

export const FORMATS = {
  csv: { title: 'CSV', type: 'text/csv' },
  xlsx: { title: 'Excel', type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  json: { title: 'JSON', type: 'application/json' },
  npz: { title: 'NumPy npz', type: 'application/x-npz' },
  nc: { title: 'NetCDF', type: 'application/x-netcdf' },
  tif: { title: 'GeoTIFF', type: 'image/tiff' },
  f64: { title: 'Raw Float64', type: 'application/octet-stream' },
};
/** By its file's extension. */
export type Format = keyof typeof FORMATS;
/** These hold the outputs, and not where they were asked for. */
export const BARE_FORMATS: Format[] = ['json', 'npz', 'f64'];

/** The options and the question. `table` is a way to write CSV, and the other formats refuse it. */
export function queryOf({ options, keys: { table, ...keys }, format }: Call): Options {
  const all = Object.entries({ ...options, ...keys, ...(table && format === 'csv' ? { table } : {}) });
  return Object.fromEntries(all.map(([key, value]) => [key, String(value)]));
}

/** Relative to the page, so that a proxy may serve both under a prefix. */
export function routeOf({ operation }: Question, page: string): string {
  return new URL(operation === 'derivatives' ? operation : `surface/${operation}`, page).href;
}

export function urlOf(call: Call, page: string): string {
  const query = new URLSearchParams(queryOf(call)).toString().replace(/%(2[89C]|3A)/g, decodeURIComponent);
  return `${routeOf(call, page)}${query && '?'}${query}`;
}
