import { stat, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { fileNames, fileSize, unlessMissing } from './files.ts';
import { idsAmong, isDraft, pathOf } from './folder-names.ts';

/** A folder's timestamp misses a change made in the same clock tick as one of ours, so a count also ages. */
const COUNT_LIFE_MS = 10_000;
/** Age tells a dead writer's draft from a live one's. A process id would not, across containers. */
const DRAFT_LIFE_MS = 10 * 60_000;

/** Knows how many bytes a folder holds, and counts them again when another process has changed it. */
export class FolderLedger {
  readonly #sizes = new Map<string, number>();
  #total = 0;
  #countExpires = 0;
  #ownTimestamp: bigint | undefined;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {}

  /** Runs this process's changes to the folder's names one at a time, to tell them from anyone else's. */
  change<T>(action: () => Promise<T>): Promise<T> {
    const result = this.#lastChange.then(async () => {
      if ((await this.#timestamp()) !== this.#ownTimestamp) this.#countExpires = 0;
      try {
        return await action();
      } finally {
        this.#ownTimestamp = await this.#timestamp();
      }
    });
    this.#lastChange = result.catch(() => {});
    return result;
  }

  /** The bytes of all stored files. Call it within `change`. */
  async total(): Promise<number> {
    if (performance.now() >= this.#countExpires) await this.#count();
    return this.#total;
  }

  /** Notes a file's size, or that it is gone. Call it within `change`. */
  record(id: string, size: number | undefined): void {
    this.#total += (size ?? 0) - (this.#sizes.get(id) ?? 0);
    if (size === undefined) this.#sizes.delete(id);
    else this.#sizes.set(id, size);
  }

  async #timestamp(): Promise<bigint | undefined> {
    return (await unlessMissing(stat(this.folder, { bigint: true })))?.mtimeNs;
  }

  /** An id fixes its file's content, so only files not seen before are measured. */
  async #count(): Promise<void> {
    const names = await fileNames(this.folder);
    const ids = new Set(idsAmong(names));
    for (const id of this.#sizes.keys()) {
      if (!ids.has(id)) this.record(id, undefined);
    }
    for (const id of ids) {
      if (!this.#sizes.has(id)) this.record(id, await fileSize(pathOf(this.folder, id)));
    }
    // A draft that cannot be removed is no reason to refuse a write.
    await Promise.allSettled(names.filter(isDraft).map((name) => removeIfAbandoned(join(this.folder, name))));
    this.#countExpires = performance.now() + COUNT_LIFE_MS;
  }
}

async function removeIfAbandoned(draft: string): Promise<void> {
  if (Date.now() - (await stat(draft)).mtimeMs > DRAFT_LIFE_MS) await unlink(draft);
}
