import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import pino, { type Logger } from 'pino';
import pretty from 'pino-pretty';

/** Lines are dropped, rather than kept without end, when nobody reads our output. */
const MAX_BACKLOG_BYTES = 2 ** 24;
const FLUSH_MS = 2000;

export interface Logging {
  log: Logger;
  /** Resolves when all lines are out, or when their reader has had its time. */
  flush(): Promise<void>;
}

/** JSON lines, or readable ones on a terminal. */
export function createLog(level: string): Logging {
  if (process.stdout.isTTY) {
    const log = pino({ level }, pretty({ sync: true, singleLine: true, ignore: 'pid,hostname' }));
    return { log, flush: async () => {} };
  }
  const destination = pino.destination({ sync: false, maxLength: MAX_BACKLOG_BYTES });
  const log = pino({ level }, destination);
  // pino's own flush at exit skips the write that is under way, and never ends when nobody reads.
  const flush = async () => {
    const timer = setTimeout(() => {
      log.level = 'silent';
      destination.destroy();
      destination.emit('drain');
    }, FLUSH_MS);
    await new Promise((resolve) => destination.once('drain', resolve).write(''));
    clearTimeout(timer);
  };
  return { log, flush };
}

/** Keeps a proxy's or a client's id if it is harmless in a log and a header. Ours differ between replicas. */
export function requestIds(): (request: Pick<IncomingMessage, 'headers'>) => string {
  const prefix = randomBytes(4).toString('hex');
  let count = 0;
  return ({ headers }) => {
    const given = headers['x-request-id'];
    return typeof given === 'string' && /^[\w.:-]{1,128}$/.test(given) ? given : `${prefix}-${++count}`;
  };
}
