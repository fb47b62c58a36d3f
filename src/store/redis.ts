import { randomUUID } from 'node:crypto';
import { checkId } from './id.ts';
import { RedisConnection, type StoreLog } from './redis-connection.ts';
import type { Store } from './store.ts';

// These keys are a stored format: later releases must read them.
/** A sorted set of all ids. Every score is 0, which orders them as text. */
const INDEX_KEY = 'splined:surfaces';
/** A string: the file. */
const fileKey = (id: string) => `splined:surface:${checkId(id)}`;
/** A string: a file on its way in. It expires when its writer dies. */
const newDraftKey = () => `splined:draft:${randomUUID()}`;

const DRAFT_LIFE_SECONDS = 60;
/** Files move in slices, so that no command holds up others, outlasts the timeout or needs a large copy. */
const SLICE_BYTES = 2 ** 20;

/** Adds a slice to a draft. The last slice publishes it, and answers 1 if the id is new. */
const WRITE_SLICE = `
  local draft, file, index = unpack(KEYS)
  local id, offset, size, slice = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3]), ARGV[4]
  if redis.call('STRLEN', draft) ~= offset then
    return redis.error_reply('ERR the file was evicted or expired while it was written')
  end
  if redis.call('APPEND', draft, slice) < size then
    redis.call('EXPIRE', draft, ${DRAFT_LIFE_SECONDS})
    return 0
  end
  local isNew = 1 - redis.call('EXISTS', file)
  redis.call('ZADD', index, 0, id)
  redis.call('RENAME', draft, file)
  redis.call('PERSIST', file)
  return isNew`;

/** Answers the file's size and a range of it, or nil. A transaction would be refused by a full Redis. */
const READ_SLICE = `
  local file = KEYS[1]
  if redis.call('EXISTS', file) == 0 then return false end
  return { redis.call('STRLEN', file), redis.call('GETRANGE', file, ARGV[1], ARGV[2]) }`;

const DELETE = `
  local file, index = unpack(KEYS)
  redis.call('ZREM', index, ARGV[1])
  return redis.call('UNLINK', file)`;

/** Keeps files in one Redis, which any number of replicas may share. */
export class RedisStore implements Store {
  readonly #connection: RedisConnection;

  constructor(url: string, log: StoreLog) {
    this.#connection = new RedisConnection(url, log);
  }

  async put(id: string, bytes: Uint8Array): Promise<boolean> {
    const draft = newDraftKey();
    const keys = [draft, fileKey(id), INDEX_KEY];
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      for (let offset = 0; ; offset += SLICE_BYTES) {
        const slice = file.subarray(offset, offset + SLICE_BYTES);
        const isNew = await this.#run(WRITE_SLICE, keys, [id, offset, file.length, slice]);
        if (offset + slice.length === file.length) return isNew === 1;
      }
    } catch (error) {
      // Not awaited: the draft expires anyway, and the caller has waited long enough.
      this.#connection.send((client) => client.unlink(draft)).catch(() => {});
      throw error;
    }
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
    return (await this.#run(DELETE, [fileKey(id), INDEX_KEY], [id])) === 1;
  }

  list(limit: number, after = ''): Promise<string[]> {
    return this.#connection.send((client) =>
      client.zrangebylex(INDEX_KEY, `(${after}`, '+', 'LIMIT', 0, limit),
    );
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  async #readSlice(id: string, offset: number, length: number) {
    // A Redis range includes its end, and so cannot be empty: ask for a byte more and drop it.
    const reply = (await this.#run(READ_SLICE, [fileKey(id)], [offset, offset + length])) as
      | [number, Buffer]
      | null;
    return reply && { size: reply[0], slice: reply[1].subarray(0, length) };
  }

  #run(script: string, keys: string[], args: (string | number | Buffer)[]): Promise<unknown> {
    return this.#connection.send((client) =>
      client.callBuffer('eval', script, keys.length, ...keys, ...args),
    );
  }
}
