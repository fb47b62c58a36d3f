import { ARRAY_NAMES } from '../../grid/fields.ts';
import { type Answer, FINDING_KEYS, type WrittenFormat } from '../format.ts';
import { zipMentions } from '../signatures.ts';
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
    return stored.decodeWithSettings(own.decode, ...given);
  },
  split: (answer) => [{ from: 0, to: answer.outputs.length, maxBytes: archiveBytes(arraysOf(answer)) }],
  encode: (answer, _part, target) => writeArchive(arraysOf(answer), target),
};

function arraysOf({ outputs, shape }: Answer): NamedArray[] {
  return outputs.map((output) => ({ ...output, shape }));
}
