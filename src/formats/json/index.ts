import type { WrittenFormat } from '../format.ts';
import { readDocument } from './decode.ts';
import { encode, split } from './encode.ts';
import { toUtf8 } from './utf8.ts';

export const json: WrittenFormat = {
  title: 'JSON',
  mediaType: 'application/json',
  extensions: ['.json'],
  description: 'An object with the arrays and the options.',
  answerDescription: 'An object with an array for each output.',
  keys: [],
  quickBytes: 2 ** 15,
  bytesANumber: 16,
  decode: async (body, reading, room) => readDocument(toUtf8(body, room), reading, room),
  split,
  encode,
};
