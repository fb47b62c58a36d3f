import { readAnyJson } from '../foreign-json/index.ts';
import { FINDING_KEYS, type WrittenFormat } from '../format.ts';
import { encode, split } from './encode.ts';
import { toUtf8 } from './utf8.ts';

export const json: WrittenFormat = {
  title: 'JSON',
  mediaType: 'application/json',
  extensions: ['.json'],
  description:
    'An object with the arrays and the options. Three columns, meshgrids and what pandas writes are read too.',
  answerDescription: 'An object with an array for each output.',
  keys: FINDING_KEYS,
  quickBytes: 2 ** 15,
  bytesANumber: 16,
  decode: async (body, reading, room) => readAnyJson(toUtf8(body, room), reading, room),
  split,
  encode,
};
