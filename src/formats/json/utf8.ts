import { StringDecoder } from 'node:string_decoder';
import { LIMITS } from '../../grid/limits.ts';
import { Problem } from '../../grid/problem.ts';
import type { Room } from '../room.ts';
import { COMMA } from './ascii.ts';

const CHUNK_BYTES = 2 ** 16;

/** No valid request has more numbers: a grid, its axes, edges and corners, and points. */
const MOST_NUMBERS = LIMITS.nodes.most + 7 * LIMITS.axis.most + 2 * LIMITS.points.most;

function* decodeUtf16(units: Buffer, bigEndian: boolean): Generator<string> {
  const decoder = new StringDecoder('utf16le');
  for (let at = 0; at < units.length; at += CHUNK_BYTES) {
    const chunk = units.subarray(at, at + CHUNK_BYTES);
    yield decoder.write(bigEndian ? Buffer.from(chunk).swap16() : chunk);
  }
  yield decoder.end();
}

/** At least as many as the numbers in the text, since a comma follows all but the last. */
function boundNumbers(text: Buffer): number {
  let count = 1;
  for (let k = 0; k < text.length; k++) if (text[k] === COMMA) count++;
  return Math.min(count, MOST_NUMBERS);
}

function transcode(units: Buffer, bigEndian: boolean, room: Room): Buffer {
  if (units.length % 2) {
    throw new Problem(
      'malformed',
      'The body starts as UTF-16 but has an odd number of bytes. Send it as UTF-8.',
    );
  }
  const space = room.peek();
  const target = room.kernel.bytes(space.byteOffset, space.byteLength);
  let length = 0;
  for (const chunk of decodeUtf16(units, bigEndian)) {
    const bytes = Buffer.from(chunk);
    if (length + bytes.length <= target.length) target.fill(bytes, length, length + bytes.length);
    length += bytes.length;
  }
  const count = Math.ceil(length / 8);
  if (count > space.length) room.expect(count + boundNumbers(units));
  room.take(count);
  return target.subarray(0, length);
}

/** The body as UTF-8 without a byte order mark. JSON starts with ASCII, so a zero byte there also tells UTF-16. */
export function toUtf8(body: Buffer, room: Room): Buffer {
  const first = body[0];
  const second = body[1];
  if (first === 0xef && second === 0xbb && body[2] === 0xbf) return body.subarray(3);
  if (first === 0xff && second === 0xfe) return transcode(body.subarray(2), false, room);
  if (first === 0xfe && second === 0xff) return transcode(body.subarray(2), true, room);
  if ((first === 0) !== (second === 0)) return transcode(body, first === 0, room);
  return body;
}
