import type { Format } from '../format.ts';
import { readDocument } from './decode.ts';
import { encode, split } from './encode.ts';
import { toUtf8 } from './utf8.ts';

export const json: Format = {
  mediaType: 'application/json',
  quickBytes: 2 ** 15,
  bytesANumber: 16,
  decode: (body, _reading, room) => readDocument(toUtf8(body, room), room),
  split,
  encode,
};
