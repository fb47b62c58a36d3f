import { csv } from './csv/index.ts';
import { float64 } from './float64.ts';
import { json } from './json/index.ts';
import { npz } from './npz/index.ts';

export const FORMATS = { json, float64, npz, csv };

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
