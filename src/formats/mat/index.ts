import { ARRAY_NAMES } from '../../grid/fields.ts';
import { FINDING_KEYS, type Format } from '../format.ts';

export const mat: Format = {
  title: 'a MATLAB file',
  extensions: ['.mat'],
  description: 'A MATLAB `.mat` file of version 5 to 7.3.',
  keys: [...FINDING_KEYS, ...ARRAY_NAMES],
  hasSignature: (start) => /^MATLAB \d\.\d MAT-file/.test(start),
  quickBytes: 0,
  bytesANumber: 8,
  canSwell: true,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
};
