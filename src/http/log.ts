import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import pino, { type Logger } from 'pino';
import pretty from 'pino-pretty';

/** Lines are dropped, rather than kept without end, when nobody reads our output. */
const MAX_BACKLOG_BYTES = 2 ** 24;

/** JSON lines, or readable ones on a terminal. */
export function createLog(level: string): Logger {
  if (process.stdout.isTTY)
    return pino({ level }, pretty({ sync: true, singleLine: true, ignore: 'pid,hostname' }));
  return pino({ level }, pino.destination({ sync: false, maxLength: MAX_BACKLOG_BYTES }));
}

/** Keeps a proxy's or a client's id if it is harmless in a log and a header. Ours differ between replicas. */
export function requestIds(): (request: IncomingMessage) => string {
  const prefix = randomBytes(4).toString('hex');
  let count = 0;
  return ({ headers }) => {
    const given = headers['x-request-id'];
    return typeof given === 'string' && /^[\w.:-]{1,128}$/.test(given) ? given : `${prefix}-${++count}`;
  };
}
