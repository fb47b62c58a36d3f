// Takes a file out of gzip, or out of a multipart form.
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { enforceLimit } from '../grid/limits.ts';
import { Problem, quote } from '../grid/problem.ts';
import type { Block } from '../kernel/block.ts';
import { copyBytes } from '../kernel/copy.ts';
import type { Room } from './room.ts';

export type Wrapping = { kind: 'gzip' } | { kind: 'form'; type: string };

type Take = (chunk: Buffer) => void;

const CHUNK_BYTES = 2 ** 18;
const ONE_FILE =
  'Send the file as its only field, with curl as -F file=@FILE, and put the options in the query.';

async function inflate(body: Buffer, take: Take, room: Room): Promise<void> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  try {
    for await (const chunk of gunzip.end(body)) {
      take(chunk);
      await room.giveWay();
    }
  } catch (error) {
    if (!(error instanceof Error && 'errno' in error)) throw error;
    throw new Problem(
      'malformed',
      `The gzip file is damaged or cut short (${error.message}). Send all of it, as binary.`,
    );
  }
}

async function readForm(type: string, body: Buffer, take: Take): Promise<void> {
  const { Busboy } = await import('@fastify/busboy');
  const fields: string[] = [];
  try {
    const form = new Busboy({
      headers: { 'content-type': type },
      isPartAFile: () => true,
      limits: { parts: 2 },
    });
    form.on('file', (name, file) => {
      fields.push(quote(name ?? ''));
      // The form reports a part's error too.
      file.on('data', take).on('error', () => {});
    });
    await finished(form.end(body));
  } catch (cause) {
    throw new Problem('malformed', `The multipart form is damaged or cut short. ${ONE_FILE}`, undefined, {
      cause,
    });
  }
  if (fields.length === 0) throw new Problem('missing', `The form holds no file. ${ONE_FILE}`);
  if (fields.length > 1)
    throw new Problem('ambiguous', `The form has the fields ${fields.join(' and ')}. ${ONE_FILE}`);
}

/** What does not fit the room is only counted, so that the size is known and checked before memory is spent on it. */
export async function unwrap(wrapping: Wrapping, body: Buffer, room: Room): Promise<Block> {
  const space = room.peek();
  const target = room.kernel.bytes(space.byteOffset, space.byteLength);
  let length = 0;
  const take: Take = (chunk) => {
    if (length + chunk.length <= target.length) copyBytes(chunk, target, length);
    length += chunk.length;
    enforceLimit('body', length, 'The file');
  };
  await (wrapping.kind === 'gzip' ? inflate(body, take, room) : readForm(wrapping.type, body, take));
  return { address: room.take(Math.ceil(length / 8)).byteOffset, bytes: length };
}
