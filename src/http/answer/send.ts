// Streams an answer out of the arena, no faster than the client reads it.
import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Answer } from '../../formats/format.ts';
import type { AnswerFormat } from '../../formats/index.ts';
import { sizeOf } from '../../grid/fields.ts';
import type { Block } from '../../kernel/block.ts';
import { copyBytes } from '../../kernel/copy.ts';
import { Encoding } from '../../pool/encode.ts';
import type { Work } from '../../pool/work.ts';
import { StallTimer } from '../connection/stall-timer.ts';
import { describeAnswer, setServerTiming } from './headers.ts';
import { rawResponse } from './raw-response.ts';

/** An answer up to this size is copied out, so that its memory is free at once. */
const COPIED_BYTES = 2 ** 16;
/** Progress is seen a write at a time. */
const WRITE_BYTES = 2 ** 20;

/** Resolves when the bytes have left our memory. */
async function write(response: ServerResponse, bytes: Uint8Array, stallTimer: StallTimer): Promise<void> {
  for (let from = 0; from < bytes.length; from += WRITE_BYTES) {
    const piece = bytes.subarray(from, from + WRITE_BYTES);
    await stallTimer.wait(
      new Promise<void>((resolve, reject) =>
        response.write(piece, (error) => (error ? reject(error) : resolve())),
      ),
    );
    stallTimer.moved(piece.length);
  }
}

async function stream(
  reply: FastifyReply,
  rest: Pick<Encoding, 'next'>,
  first: Uint8Array,
  stallTimer: StallTimer,
): Promise<void> {
  const response = rawResponse(reply);
  try {
    for (let bytes: Uint8Array | undefined = first; bytes; bytes = await rest.next())
      await write(response, bytes, stallTimer);
    response.end();
  } catch (error) {
    // A broken connection is the one way left to say so, and it drops the writes that still point into the arena.
    reply.request.raw.socket.destroy();
    throw error;
  }
}

/** For bytes that lie ready in the work's lease. */
export function sendFile(
  reply: FastifyReply,
  work: Work,
  { address, bytes }: Block,
  stallMs: number,
): Promise<void> {
  const stallTimer = new StallTimer(work.lease, stallMs, bytes);
  reply.header('content-length', bytes);
  return stream(reply, { next: () => undefined }, work.kernel.bytes(address, bytes), stallTimer);
}

export async function sendAnswer(
  reply: FastifyReply,
  work: Work,
  format: AnswerFormat,
  answer: Answer,
  stallMs: number,
): Promise<void> {
  const start = performance.now();
  const encoding = new Encoding(work, format, answer);
  try {
    await encoding.open();
    const length = await encoding.length();
    const first = (await encoding.next()) ?? Buffer.alloc(0);
    describeAnswer(reply, format, answer);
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
      await stream(reply, encoding, first, new StallTimer(work.lease, stallMs, length ?? numberBytes));
    }
  } finally {
    await encoding.close();
  }
  work.spent('send', start);
}
