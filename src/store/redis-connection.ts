import { once } from 'node:events';
import type { Redis, RedisOptions } from 'ioredis';
import { Problem } from '../grid/problem.ts';

export interface StoreLog {
  info(message: string): void;
  warn(message: string): void;
}

/** How long Redis may stay silent while it owes an answer. */
const SILENCE_MS = 2000;
const RETRY_MS = 250;
/** What ioredis reports of the commands that a failure cut short. */
const AFTERMATH = /^(Stream isn't writeable|Connection is closed|Reached the max retries)/;

const OPTIONS = {
  connectTimeout: SILENCE_MS,
  socketTimeout: SILENCE_MS,
  disconnectTimeout: 0,
  retryStrategy: () => RETRY_MS,
  maxLoadingRetryTime: RETRY_MS,
  // A command is copied to the socket at once or fails. None is kept for later, when its buffer may be reused.
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  // After a failover the same host name leads to the new primary. Redis 6 wraps the word in a script's error.
  reconnectOnError: (error) => /\bREADONLY\b/.test(error.message),
  sentinelCommandTimeout: SILENCE_MS,
  sentinelRetryStrategy: () => RETRY_MS,
  sentinelReconnectStrategy: () => SILENCE_MS,
  // Leaves a primary as soon as the sentinels replace it: until it hears of that, it takes writes that will be lost.
  failoverDetector: true,
} satisfies RedisOptions;

/** Redis may refuse one of these and serve the others. */
export type Action = 'store' | 'read' | 'list' | 'delete';

/** A connection that fails quickly, comes back by itself, logs each change, and throws nothing but problems. */
export class RedisConnection {
  /** How often it has been made. */
  connections = 0;
  readonly #client: Promise<Redis>;
  readonly #firstAttempt: Promise<unknown>;
  /** The last reason that was logged, of each that is failing. */
  readonly #failing = new Map<Action | 'connection', string>();
  #isClosed = false;

  constructor(
    options: RedisOptions,
    private readonly log: StoreLog,
    private readonly onConnected: (client: Redis) => void,
  ) {
    // Loaded late, so that a service with a folder store starts without it.
    this.#client = import('ioredis').then(({ Redis }) => this.#watch(new Redis({ ...OPTIONS, ...options })));
    this.#firstAttempt = this.#client
      .then((client) => once(client, 'ready', { signal: AbortSignal.timeout(SILENCE_MS) }))
      .catch((error) => this.#noteLost(reasonOf(error)));
  }

  async send<T>(action: Action, commands: (client: Redis) => Promise<T>): Promise<T> {
    await this.#firstAttempt;
    try {
      const result = await commands(await this.#client);
      if (this.#failing.delete(action)) this.log.info(`Redis lets us ${action} surfaces again`);
      return result;
    } catch (error) {
      const reason = reasonOf(error);
      const isRefusal = error instanceof Problem || (error as Error).name === 'ReplyError';
      if (isRefusal) this.#noteFailure(action, `Redis refuses to ${action} surfaces: ${reason}`);
      throw error instanceof Problem ? error : problemOf(reason);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    // QUIT would wait for an answer.
    await this.#client.then((client) => client.disconnect()).catch(() => {});
  }

  #watch(client: Redis): Redis {
    client.on('ready', () => {
      if (this.#isClosed) return;
      this.connections++;
      this.#failing.delete('connection');
      this.log.info('Redis is connected');
      this.onConnected(client);
    });
    client.on('close', () => this.#noteLost('the connection closed'));
    client.on('error', (error) => {
      if (!AFTERMATH.test(error.message)) this.#noteOutage(reasonOf(error));
      // When Redis refuses the URL's database, ioredis would carry on in database 0.
      if (client.status === 'connect') client.disconnect(true);
    });
    return client;
  }

  /** For a vague reason, which must not follow each exact one into the log. */
  #noteLost(reason: string): void {
    if (!this.#failing.has('connection')) this.#noteOutage(reason);
  }

  #noteOutage(reason: string): void {
    this.#noteFailure('connection', `Redis is out of reach, and stored surfaces with it: ${reason}`);
  }

  #noteFailure(subject: Action | 'connection', message: string): void {
    if (this.#isClosed || this.#failing.get(subject) === message) return;
    this.#failing.set(subject, message);
    this.log.warn(message);
  }
}

/**
 * Only words are kept of an error: it carries its command's arguments, be they a password or a grid. A key's id and
 * slot go too, since they would make each refusal a new one.
 */
function reasonOf(error: unknown): string {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  if (!(first instanceof Error)) return String(first);
  if (first.name === 'AbortError') return 'no answer';
  return first.message
    .replace(/, with args.*/s, '')
    .replace(/(splined:\w+:)[\w:-]+/g, '$1…')
    .replace(/^(MOVED|ASK|CROSSSLOT|CLUSTERDOWN) .*/s, 'it runs in cluster mode, which is not supported');
}

export function redisFull(options?: ErrorOptions): Problem {
  const detail = "Redis is full. Delete surfaces that are no longer needed, or raise Redis's maxmemory.";
  return new Problem('store-full', detail, undefined, options);
}

function problemOf(reason: string): Problem {
  const options = { cause: new Error(reason) };
  if (reason.includes('OOM command not allowed')) return redisFull(options);
  const detail =
    'Redis, which holds the stored surfaces, is out of reach or refused the call. Try again shortly, or send the grid with the request.';
  return new Problem('store-unavailable', detail, undefined, options);
}
