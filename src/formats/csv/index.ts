import { FINDING_KEYS, type WrittenFormat } from '../format.ts';
import { encode, split } from './write.ts';

export const csv: WrittenFormat = {
  title: 'CSV',
  mediaType: 'text/csv',
  extensions: ['.csv'],
  description:
    'A table with y across and x down, or a list with columns x, y, z. With an `id`: columns x, y or x0, x1, y0, y1.',
  answerDescription: 'A list with a header: the coordinates, then the outputs.',
  keys: [...FINDING_KEYS, 'separator', 'decimal'],
  quickBytes: 0,
  bytesANumber: 16,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
  split,
  encode,
};
