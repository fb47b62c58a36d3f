import type { WrittenFormat } from '../format.ts';
import { encode, objectionTo, split } from './write.ts';

export const geotiff: WrittenFormat = {
  title: 'a GeoTIFF',
  mediaType: 'image/tiff',
  extensions: ['.tif', '.tiff'],
  description: 'A GeoTIFF, with a node at the centre of each pixel. Its no-data value marks holes.',
  answerDescription:
    'A GeoTIFF with a Float64 band for each output. It needs a grid with evenly spaced axes.',
  keys: ['form', 'axisX', 'axisY', 'select'],
  hasSignature: (start) => /^(II[*+]\0|MM\0[*+])/.test(start),
  quickBytes: 0,
  bytesANumber: 4,
  canSwell: true,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
  objectionTo,
  split,
  encode,
};
