// Refusing a client that is still uploading. Closing on unread data resets the connection, and the refusal is lost.
import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import { LIMITS } from '../../grid/limits.ts';
import { rawResponse } from './raw-response.ts';

/** Node discards a remainder by itself and keeps the connection, which is right for a short one. */
const SHORT_BODY_BYTES = 2 ** 16;
export const SILENCE_MS = 2000;

export function wouldBeCutOff({ complete, headers }: IncomingMessage): boolean {
  const discarded = headers.connection?.toLowerCase() === 'close' ? 0 : SHORT_BODY_BYTES;
  const isLong = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > discarded;
  return complete === false && isLong;
}

/** Sends the whole answer now, but closes only when the upload ends, falls silent or has had its time. */
export function refuseDuringUpload(reply: FastifyReply, body: Buffer, mostMs: number): void {
  const request = reply.request.raw;
  const response = rawResponse(reply.header('connection', 'close').header('content-length', body.length));
  response.write(body);

  const close = () => {
    clearTimeout(silence);
    clearTimeout(limit);
    request.off('data', discard);
    response.end();
  };
  const silence = setTimeout(close, Math.min(SILENCE_MS, mostMs));
  const limit = setTimeout(close, mostMs);
  let discarded = 0;
  const discard = (chunk: Buffer) => {
    discarded += chunk.length;
    if (discarded > 2 * LIMITS.body.most) close();
    else silence.refresh();
  };
  request.on('data', discard).once('end', close).once('close', close).resume();
}
