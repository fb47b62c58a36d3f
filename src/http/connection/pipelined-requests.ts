// Requests that a client sends down one connection without waiting for the answers.
import type { Socket } from 'node:net';
import type { FastifyReply } from 'fastify';
import { Problem } from '../../grid/problem.ts';

/** Node reads on until answers pile up, so those past this get one at once. */
const MAX_WAITING = 256;

const counts = new WeakMap<Socket, { waiting: number }>();

/** Starts a request when those before it are answered. Until then it could only sit on memory that they may need. */
export function afterEarlierRequests(
  { raw, request }: FastifyReply,
  start: (refusal?: Problem) => void,
): void {
  const { socket } = request.raw;
  const count = counts.get(socket) ?? { waiting: 0 };
  counts.set(socket, count);
  if (count.waiting >= MAX_WAITING) {
    const detail = `${MAX_WAITING} requests are already waiting on this connection. Read their answers before sending more.`;
    start(new Problem('busy', detail));
    return;
  }
  count.waiting++;
  raw.once('socket', () => {
    count.waiting--;
    // Node is still handing the socket over.
    process.nextTick(start);
  });
}
