// Streams an answer out of the arena, no faster than the client reads it.
import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Answer } from '../formats/format.ts';
import { FORMATS, type FormatName } from '../formats/index.ts';
import { copyBytes } from '../kernel/copy.ts';
import { Encoding } from '../pool/encode.ts';
import type { Work } from '../pool/work.ts';
import { sizeOf } from '../spline/result.ts';
import { Patience } from './patience.ts';
import { takeOver } from './take-over.ts';

/** An answer up to this size is copied out, so that its memory is free at once. */
const COPIED_BYTES = 2 ** 16;
/** Progress is seen a write at a time. */
const WRITE_BYTES = 2 ** 20;

export const ANSWER_HEADERS = ['Server-Timing', 'Splined-Outputs', 'Splined-Shape'];

export function setServerTiming(reply: FastifyReply, { timings }: Work): void {
  const phases = (['solve', 'evaluate'] as const).filter((phase) => timings.has(phase));
  if (phases.length === 0) return;
  reply.header(
    'server-timing',
    phases.map((phase) => `${phase};dur=${timings.get(phase)?.toFixed(3)}`).join(', '),
  );
}

function describe(reply: FastifyReply, format: FormatName, { outputs, shape }: Answer): void {
  reply.header('content-type', FORMATS[format].mediaType);
  reply.header('splined-outputs', outputs.map(({ name }) => name).join(','));
  reply.header('splined-shape', shape.join(','));
}

/** Undefined for text, whose length is known only once it is all printed. */
function lengthOf({ pieces }: Encoding, first: Uint8Array): number | undefined {
  const lengths = pieces.slice(1).map((piece) => ('maxBytes' in piece ? Number.NaN : piece.length));
  const length = lengths.reduce((sum, bytes) => sum + bytes, first.length);
  return Number.isNaN(length) ? undefined : length;
}

/** Resolves when the bytes have left our memory. */
async function write(response: ServerResponse, bytes: Uint8Array, patience: Patience): Promise<void> {
  for (let from = 0; from < bytes.length; from += WRITE_BYTES) {
    const piece = bytes.subarray(from, from + WRITE_BYTES);
    await patience.wait(
      new Promise<void>((resolve, reject) =>
        response.write(piece, (error) => (error ? reject(error) : resolve())),
      ),
    );
    patience.moved(piece.length);
  }
}

async function stream(
  reply: FastifyReply,
  encoding: Encoding,
  first: Uint8Array,
  patience: Patience,
): Promise<void> {
  const response = takeOver(reply);
  try {
    for (let bytes: Uint8Array | undefined = first; bytes; bytes = await encoding.next())
      await write(response, bytes, patience);
    response.end();
  } catch (error) {
    // A broken connection is the one way left to say so, and it drops the writes that still point into the arena.
    reply.request.raw.socket.destroy();
    throw error;
  }
}

export async function sendAnswer(
  reply: FastifyReply,
  work: Work,
  format: FormatName,
  answer: Answer,
  stallMs: number,
): Promise<void> {
  const start = performance.now();
  const encoding = new Encoding(work, format, answer);
  try {
    await encoding.open();
    const first = (await encoding.next()) ?? Buffer.alloc(0);
    const length = lengthOf(encoding, first);
    describe(reply, format, answer);
    setServerTiming(reply, work);
    if (length !== undefined && length <= COPIED_BYTES) {
      const copy = Buffer.allocUnsafe(length);
      let copied = 0;
      for (let bytes: Uint8Array | undefined = first; bytes; bytes = await encoding.next()) {
        copyBytes(bytes, copy, copied);
        copied += bytes.length;
      }
      reply.send(copy);
    } else {
      if (length !== undefined) reply.header('content-length', length);
      const numberBytes = 8 * answer.outputs.length * sizeOf(answer.shape);
      await stream(reply, encoding, first, new Patience(work.lease, stallMs, length ?? numberBytes));
    }
  } finally {
    await encoding.close();
  }
  work.spent('send', start);
}
