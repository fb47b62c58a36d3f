import { once } from 'node:events';
import type { Redis, RedisOptions } from 'ioredis';
import { Problem } from '../grid/problem.ts';

export interface StoreLog {
  info(message: string): void;
  warn(message: string): void;
}

/** How long Redis may stay silent while it owes an answer. */
const PATIENCE_MS = 2000;
const RETRY_MS = 250;

const OPTIONS = {
  connectTimeout: PATIENCE_MS,
  socketTimeout: PATIENCE_MS,
  disconnectTimeout: 0,
  retryStrategy: () => RETRY_MS,
  maxLoadingRetryTime: RETRY_MS,
  // A command is copied to the socket at once or fails. None is kept for later, when its buffer may be reused.
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  // After a failover the same host name leads to the new primary.
  reconnectOnError: (error) => error.message.startsWith('READONLY'),
} satisfies RedisOptions;

/** A connection that fails quickly, comes back by itself, and throws nothing but problems. */
export class RedisConnection {
  readonly #client: Promise<Redis>;
  readonly #firstAttempt: Promise<unknown>;
  #state: 'starting' | 'up' | 'down' | 'closed' = 'starting';

  constructor(
    url: string,
    private readonly log: StoreLog,
  ) {
    // Loaded late, so that a service with a folder store starts without it.
    this.#client = import('ioredis').then(({ Redis }) => this.#watch(new Redis(url, OPTIONS)));
    this.#firstAttempt = this.#client
      .then((client) => once(client, 'ready', { signal: AbortSignal.timeout(PATIENCE_MS) }))
      .catch((error) => this.#noteDown(reasonOf(error)));
  }

  async send<T>(command: (client: Redis) => Promise<T>): Promise<T> {
    await this.#firstAttempt;
    try {
      return await command(await this.#client);
    } catch (error) {
      throw problemOf(reasonOf(error));
    }
  }

  async close(): Promise<void> {
    this.#state = 'closed';
    // QUIT would wait for an answer.
    await this.#client.then((client) => client.disconnect()).catch(() => {});
  }

  #watch(client: Redis): Redis {
    client.on('ready', () => this.#noteUp());
    client.on('close', () => this.#noteDown('the connection closed'));
    client.on('error', (error) => {
      this.#noteDown(reasonOf(error));
      // When Redis refuses the URL's database, ioredis would carry on in database 0.
      if (client.status === 'connect') client.disconnect(true);
    });
    return client;
  }

  #noteUp(): void {
    if (this.#state === 'closed') return;
    this.#state = 'up';
    this.log.info('Redis is connected');
  }

  #noteDown(reason: string): void {
    if (this.#state === 'closed' || this.#state === 'down') return;
    this.#state = 'down';
    this.log.warn(`Redis is out of reach, and stored surfaces with it: ${reason}`);
  }
}

/** Only words are kept of an error: it carries its command's arguments, be they a password or a grid. */
function reasonOf(error: unknown): string {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  if (!(first instanceof Error)) return String(first);
  return first.name === 'AbortError' ? 'no answer' : first.message.replace(/, with args.*/s, '');
}

function problemOf(reason: string): Problem {
  const options = { cause: new Error(reason) };
  if (reason.includes('OOM command not allowed')) {
    const detail = "Redis is full. Delete surfaces that are no longer needed, or raise Redis's maxmemory.";
    return new Problem('store-full', detail, undefined, options);
  }
  const detail =
    'Redis, which holds the stored surfaces, is out of reach or refused the call. Try again shortly, or send the grid with the request.';
  return new Problem('store-unavailable', detail, undefined, options);
}
