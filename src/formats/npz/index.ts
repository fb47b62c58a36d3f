import { ARRAY_NAMES } from '../../grid/fields.ts';
import { type Answer, FINDING_KEYS, type Format, type WrittenFormat } from '../format.ts';
import { zipMentions } from '../signatures.ts';
import { MAGIC } from './npy-header.ts';
import { archiveBytes, type NamedArray, writeArchive } from './write-archive.ts';

export const npz: WrittenFormat = {
  title: 'an npz file',
  mediaType: 'application/x-npz',
  extensions: ['.npz'],
  description: 'What `numpy.savez` or `savez_compressed` writes.',
  answerDescription: 'One Float64 array for each output.',
  keys: [...FINDING_KEYS, ...ARRAY_NAMES],
  hasSignature: (_start, body) => zipMentions(body, '.npy'),
  quickBytes: 0,
  bytesANumber: 8,
  canSwell: true,
  decode: async (...given) => {
    const [own, stored] = await Promise.all([import('./decode.ts'), import('../surface-file/posted.ts')]);
    return stored.decodeWithSettings(own.decodeNpz, ...given);
  },
  split: (answer) => [{ from: 0, to: answer.outputs.length, maxBytes: archiveBytes(arraysOf(answer)) }],
  encode: (answer, _part, target) => writeArchive(arraysOf(answer), target),
};

export const npy: Format = {
  title: 'a .npy file',
  extensions: ['.npy'],
  description: 'What `numpy.save` writes: a matrix, whose coordinates are `axisX` and `axisY`.',
  keys: ['form', 'axisX', 'axisY', 'select'],
  hasSignature: (start) => start.startsWith(MAGIC),
  quickBytes: 0,
  bytesANumber: 8,
  decode: async (...given) => (await import('./decode.ts')).decodeNpy(...given),
};

function arraysOf({ outputs, shape }: Answer): NamedArray[] {
  return outputs.map((output) => ({ ...output, shape }));
}
