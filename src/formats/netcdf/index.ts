import { ARRAY_NAMES } from '../../grid/fields.ts';
import { FINDING_KEYS, type WrittenFormat } from '../format.ts';
import { encode, objectionTo, split } from './write.ts';

const HDF5 = '\x89HDF\r\n\x1a\n';

export const netcdf: WrittenFormat = {
  title: 'a NetCDF or HDF5 file',
  mediaType: 'application/x-netcdf',
  extensions: ['.nc', '.cdf'],
  description: 'NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill values are holes.',
  answerDescription: 'NetCDF 3, with a variable for each output and for each coordinate.',
  keys: [...FINDING_KEYS, ...ARRAY_NAMES],
  hasSignature: (start) =>
    ['CDF\x01', 'CDF\x02', 'CDF\x05', HDF5].some((mark) => start.startsWith(mark)) ||
    (start.startsWith(HDF5, 512) && !start.startsWith('MATLAB')),
  quickBytes: 0,
  bytesANumber: 8,
  canSwell: true,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
  objectionTo,
  split,
  encode,
};
