// Streams a request's body into the arena.
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { enforceLimit } from '../../grid/limits.ts';
import { Problem } from '../../grid/problem.ts';
import type { StallTimer } from '../connection/stall-timer.ts';
import { afterArrivals } from './after-arrivals.ts';
import type { BodyBuffer } from './body-buffer.ts';
import { freeChunk } from './free-chunk.ts';

const INFLATED_CHUNK_BYTES = 2 ** 18;
const MAX_WAITING_CHUNKS = 2;

/** A stream's iterator would destroy the socket when we stop early, and with it the way to say why. */
async function readChunks(
  source: Readable,
  stallTimer: StallTimer,
  take: (chunk: Buffer) => Promise<void>,
): Promise<void> {
  const chunks: Buffer[] = [];
  let wake = () => {};
  const onEvent = () => wake();
  // Left flowing while we keep up: stopping and starting a socket costs two system calls.
  const onData = (chunk: Buffer) => {
    if (chunks.push(chunk) > MAX_WAITING_CHUNKS) source.pause();
    wake();
  };
  const nextEvent = () =>
    new Promise<void>((resolve) => {
      wake = resolve;
    });
  source.on('data', onData).on('close', onEvent).on('end', onEvent);
  try {
    while (chunks.length > 0 || !source.readableEnded) {
      const chunk = chunks.shift();
      if (chunk) await take(chunk);
      else if (source.destroyed) throw source.errored ?? new Error('The stream closed early.');
      else {
        source.resume();
        await stallTimer.wait(nextEvent());
      }
    }
  } finally {
    source.off('data', onData).off('close', onEvent).off('end', onEvent).resume();
  }
}

/** Its memory is there, so each chunk is taken on the spot, with no promise, timer or pause. */
async function readDeclared(
  request: IncomingMessage,
  body: BodyBuffer,
  stallTimer: StallTimer,
): Promise<void> {
  const onData = (chunk: Buffer) => {
    stallTimer.moved(chunk.length);
    body.put(chunk);
    // A program that embeds us may be listening too.
    if (request.listenerCount('data') === 1) freeChunk(chunk);
  };
  try {
    await stallTimer.wait(finished(request.on('data', onData)));
  } finally {
    request.off('data', onData);
  }
}

export async function receivePlain(
  request: IncomingMessage,
  body: BodyBuffer,
  stallTimer: StallTimer,
): Promise<void> {
  await afterArrivals();
  if (request.complete && request.readableLength > 0) return body.append(request.read());
  if (body.declared !== undefined && request.complete === false)
    return readDeclared(request, body, stallTimer);
  return readChunks(request, stallTimer, (chunk) => {
    stallTimer.moved(chunk.length);
    return body.append(chunk);
  });
}

export async function receiveGzipped(
  request: IncomingMessage,
  body: BodyBuffer,
  stallTimer: StallTimer,
): Promise<void> {
  const gunzip = createGunzip({ chunkSize: INFLATED_CHUNK_BYTES });
  // readChunks meets the error as `errored`.
  gunzip.on('error', () => {});
  request.pipe(gunzip);
  try {
    await readChunks(gunzip, stallTimer, (chunk) => {
      enforceLimit('body', gunzip.bytesWritten, 'The compressed body');
      stallTimer.moved(chunk.length);
      return body.append(chunk);
    });
  } catch (error) {
    if (error !== gunzip.errored) throw error;
    const detail = `The body is not whole gzip (${gunzip.errored?.message}). Compress it again, or leave Content-Encoding out.`;
    throw new Problem('malformed', detail);
  } finally {
    request.unpipe(gunzip).resume();
    gunzip.destroy();
  }
}
