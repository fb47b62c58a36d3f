import { randomUUID } from 'node:crypto';
import type { Redis, RedisOptions } from 'ioredis';
import { checkId } from './id.ts';
import { RedisConnection, redisFull, type StoreLog } from './redis-connection.ts';
import { DELETE, DRAFT_LOST, PRUNE, READ_SLICE, WRITE_SLICE } from './redis-scripts.ts';
import type { Store } from './store.ts';

// These keys are a stored format: later releases must read them.
/** A sorted set of all ids. Every score is 0, which orders them as text. */
const INDEX_KEY = 'splined:surfaces';
const FILE_PREFIX = 'splined:surface:';
/** A string: the file. */
const fileKey = (id: string) => FILE_PREFIX + checkId(id);

/** Files move in slices, so that no command holds up others or needs a large copy. */
const SLICE_BYTES = 2 ** 20;
/** A slice is written as several commands in a row. Their answers show that a slow link is alive. */
const WRITE_BYTES = 2 ** 16;

function run(
  client: Redis,
  script: string,
  keys: string[],
  args: (string | number | Buffer)[],
): Promise<unknown> {
  return client.callBuffer('eval', script, keys.length, ...keys, ...args);
}

/** Undefined if it evicts nothing, or will not say. CONFIG is often forbidden where INFO is not. */
async function evictionPolicy(client: Redis): Promise<string | undefined> {
  const info = await client.info('memory').catch(() => '');
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  return /^maxmemory:[1-9]/m.test(info) && policy !== 'noeviction' ? policy : undefined;
}

/** Puts the id of every file back into an index that may have been evicted. */
async function reindex(client: Redis): Promise<void> {
  const prefix = `${client.options.keyPrefix}${FILE_PREFIX}`;
  const match = `${prefix.replace(/[\\*?[]/g, '\\$&')}*`;
  for await (const keys of client.scanStream({ match, count: 1000 }) as AsyncIterable<string[]>) {
    if (keys.length > 0)
      await client.zadd(INDEX_KEY, ...keys.flatMap((key) => [0, key.slice(prefix.length)]));
  }
}

/** Keeps files in one Redis, which any number of replicas may share. */
export class RedisStore implements Store {
  readonly #connection: RedisConnection;

  constructor(options: RedisOptions, log: StoreLog) {
    this.#connection = new RedisConnection(options, log, async (client) => {
      const policy = await evictionPolicy(client);
      if (!policy) return;
      const victims = policy.startsWith('allkeys') ? 'stored surfaces' : 'surfaces that are being written';
      log.warn(
        `Redis has maxmemory-policy ${policy}, so when it is full it drops ${victims}. Set it to noeviction`,
      );
    });
  }

  async put(id: string, bytes: Uint8Array): Promise<boolean> {
    // Strings that expire when their writer dies: a file on its way in, and how much of it is there.
    const draft = `splined:draft:${randomUUID()}`;
    const drafts = [draft, `${draft}:written`];
    const keys = [...drafts, fileKey(id), INDEX_KEY];
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return this.#connection.send('store', async (client) => {
      const { connections } = this.#connection;
      const write = (offset: number) =>
        run(client, WRITE_SLICE, keys, [
          id,
          offset,
          file.length,
          file.subarray(offset, offset + WRITE_BYTES),
        ]);
      try {
        for (let start = 0; ; start += SLICE_BYTES) {
          const count = Math.ceil(Math.min(SLICE_BYTES, file.length - start) / WRITE_BYTES) || 1;
          const replies = await Promise.all(
            Array.from({ length: count }, (_, k) => write(start + k * WRITE_BYTES)),
          );
          if (replies.includes(DRAFT_LOST))
            throw connections === this.#connection.connections
              ? redisFull()
              : new Error('the draft was lost with the connection');
          if (start + SLICE_BYTES >= file.length) return replies.at(-1) === 1;
        }
      } catch (error) {
        // Not awaited: they expire anyway, and the caller has waited long enough.
        client.unlink(drafts).catch(() => {});
        throw error;
      }
    });
  }

  async size(id: string): Promise<number | undefined> {
    return (await this.#readSlice(id, 0, 0))?.size;
  }

  async read(id: string, target: Uint8Array): Promise<number | undefined> {
    let firstSize: number | undefined;
    for (let filled = 0; ; ) {
      const wanted = Math.min(SLICE_BYTES, target.length - filled);
      const found = await this.#readSlice(id, filled, wanted);
      if (!found) return undefined;
      firstSize ??= found.size;
      const wasReplaced = found.size !== firstSize;
      if (wasReplaced) return this.read(id, target);
      target.set(found.slice, filled);
      filled += found.slice.length;
      if (filled === Math.min(found.size, target.length)) return filled;
    }
  }

  async delete(id: string): Promise<boolean> {
    const keys = [fileKey(id), INDEX_KEY];
    return (await this.#connection.send('delete', (client) => run(client, DELETE, keys, [id]))) === 1;
  }

  list(limit: number, after = ''): Promise<string[]> {
    return this.#connection.send('list', async (client) => {
      if (after === '' && (await evictionPolicy(client))?.startsWith('allkeys')) await reindex(client);
      const alive: string[] = [];
      for (let last: string | undefined = after; last !== undefined && alive.length < limit; ) {
        const wanted = limit - alive.length;
        const ids: string[] = await client.zrangebylex(INDEX_KEY, `(${last}`, '+', 'LIMIT', 0, wanted);
        const keys = [INDEX_KEY, ...ids.map((id) => FILE_PREFIX + id)];
        alive.push(...((await run(client, PRUNE, keys, ids)) as Buffer[]).map(String));
        last = ids[wanted - 1];
      }
      return alive;
    });
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  async #readSlice(id: string, offset: number, length: number) {
    const keys = [fileKey(id)];
    // A Redis range includes its end, and so cannot be empty: ask for a byte more and drop it.
    const reply = (await this.#connection.send('read', (client) =>
      run(client, READ_SLICE, keys, [offset, offset + length]),
    )) as [number, Buffer] | null;
    return reply && { size: reply[0], slice: reply[1].subarray(0, length) };
  }
}
