// The formats. A format's index only describes it: whatever is heavy is loaded when a file needs it.
import { csv } from './csv/index.ts';
import { esri } from './esri/index.ts';
import { float64 } from './float64.ts';
import { geotiff } from './geotiff/index.ts';
import { json } from './json/index.ts';
import { mat } from './mat/index.ts';
import { netcdf } from './netcdf/index.ts';
import { npy, npz } from './npz/index.ts';
import { xlsx } from './xlsx/index.ts';

export const ANSWER_FORMATS = { json, float64, npz, csv, xlsx, netcdf, geotiff };

export const FORMATS = { ...ANSWER_FORMATS, npy, mat, esri };

export type FormatName = keyof typeof FORMATS;
export type AnswerFormat = keyof typeof ANSWER_FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
export const ANSWER_FORMAT_NAMES = Object.keys(ANSWER_FORMATS) as AnswerFormat[];

/** The format in which a file is answered, unless another is asked for. */
export function answerFormatOf(format: FormatName): AnswerFormat {
  return ANSWER_FORMAT_NAMES.find((name) => name === format) ?? 'json';
}

/** The format that a file's name asks for, by its extension. */
export function formatOfPath(path: string): FormatName | undefined {
  const lowerCase = path.toLowerCase();
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.some((end) => lowerCase.endsWith(end)));
}
