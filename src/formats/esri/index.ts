import type { Format } from '../format.ts';
import { textIn } from '../signatures.ts';

const KEY = '(?:ncols|nrows|[xy]llc(?:orner|enter|entre)|cellsize|d[xy]|nodata_value)';
const START = new RegExp(String.raw`^\s*(?:${KEY}[ \t]+\S+\s+){4}`, 'i');

export const esri: Format = {
  title: 'an ESRI ASCII grid',
  extensions: ['.asc'],
  description: 'A raster as text, below a header of ncols, nrows, its corner and its cell size.',
  keys: ['decimal'],
  hasSignature: (start) => /ncols/i.test(start.replaceAll('\0', '')) && START.test(textIn(start) ?? ''),
  quickBytes: 0,
  bytesANumber: 4,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
};
