// The bytes of a text in the form that the kernel splits: a byte for each ASCII character.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { copyBytes } from '../../kernel/copy.ts';
import type { Room } from '../room.ts';

const CHUNK_BYTES = 2 ** 17;
/** More than the kernel's loads reach past a text, which must end that far short of the memory's end. */
const OVERSHOOT = 128;

/** A byte-order mark, or the zeros around a first character in ASCII, in hex. */
const WIDE_STARTS = [
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00)/, 'utf-16be'],
] as const;

/** Few files need it, and loading it would slow every start of the command line. */
const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

export function borrowText(room: Room, bytes: number): Buffer {
  return room.kernel.bytes(room.borrow(bytes + OVERSHOOT), bytes);
}

/** Without its byte-order mark, and in UTF-8 if it came in UTF-16 or UTF-32. */
export async function textOf(body: Buffer, room: Room): Promise<Buffer> {
  const start = body.toString('hex', 0, 4);
  const wide = WIDE_STARTS.find(([pattern]) => pattern.test(start))?.[1];
  if (wide) return narrowed(body, wide, room);
  const text = body.subarray(start.startsWith('efbbbf') ? 3 : 0);
  if (text.byteOffset + text.length + OVERSHOOT <= text.buffer.byteLength) return text;
  const copy = borrowText(room, text.length);
  copyBytes(text, copy);
  return copy;
}

async function narrowed(
  body: Buffer,
  encoding: (typeof WIDE_STARTS)[number][1],
  room: Room,
): Promise<Buffer> {
  const decoder = iconv().getDecoder(encoding);
  const text = borrowText(room, Math.ceil(1.5 * body.length) + 8);
  let length = 0;
  for (let at = 0; at < body.length; at += CHUNK_BYTES) {
    length += text.write(decoder.write(body.subarray(at, at + CHUNK_BYTES)), length);
    await room.giveWay();
  }
  return text.subarray(0, length + text.write(decoder.end() ?? '', length));
}

/** What is no UTF-8 is Windows-1252. */
export function decoded(text: Buffer, from: number, to: number): string {
  const latin1 = text.toString('latin1', from, to);
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : iconv().decode(bytes, 'windows-1252');
}
