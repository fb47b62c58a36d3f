import { link, open, rename, unlink } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Problem } from '../grid/problem.ts';
import {
  closing,
  errorCode,
  fileNames,
  fileSize,
  makeFolder,
  readInto,
  syncFolder,
  unlessMissing,
} from './files.ts';
import { FolderLedger } from './folder-ledger.ts';
import { idsAmong, newDraftPath, pathOf } from './folder-names.ts';
import type { Store } from './store.ts';

/** Keeps `<folder>/<id>.npz`. Several processes may share a folder. */
export class FolderStore implements Store {
  readonly #folder: string;
  readonly #ledger: FolderLedger;

  constructor(
    folder: string,
    private readonly quotaBytes: number,
  ) {
    this.#folder = resolve(folder);
    this.#ledger = new FolderLedger(this.#folder);
  }

  put(id: string, bytes: Uint8Array): Promise<boolean> {
    return explainingFaults(async () => {
      const path = pathOf(this.#folder, id);
      const isNew = await this.#withDraft(path, bytes, async (draft) => {
        // Other writes may have taken the room while the draft was written.
        await this.#checkRoom(path, bytes.length);
        const isNew = await publish(draft, path);
        this.#ledger.record(id, bytes.length);
        return isNew;
      });
      await syncFolder(this.#folder);
      return isNew;
    });
  }

  size(id: string): Promise<number | undefined> {
    return explainingFaults(() => fileSize(pathOf(this.#folder, id)));
  }

  read(id: string, target: Uint8Array): Promise<number | undefined> {
    return explainingFaults(async () => {
      if ((await this.size(id)) === undefined) return undefined;
      const file = await unlessMissing(open(pathOf(this.#folder, id), 'r'));
      return file && closing(file, () => readInto(file, target));
    });
  }

  delete(id: string): Promise<boolean> {
    return explainingFaults(async () => {
      if ((await this.size(id)) === undefined) return false;
      const removed = await this.#ledger.change(async () => {
        const removed = await unlessMissing(unlink(pathOf(this.#folder, id)).then(() => true));
        this.#ledger.record(id, undefined);
        return removed ?? false;
      });
      await syncFolder(this.#folder);
      return removed;
    });
  }

  list(limit: number, after = ''): Promise<string[]> {
    return explainingFaults(async () => {
      const ids = idsAmong(await fileNames(this.#folder)).filter((id) => id > after);
      return ids.sort().slice(0, limit);
    });
  }

  async close(): Promise<void> {
    // Nothing stays open between calls.
  }

  /** Writes and syncs a draft of `path`, runs `commit` as one change to the folder, and leaves no draft. */
  async #withDraft<T>(path: string, bytes: Uint8Array, commit: (draft: string) => Promise<T>): Promise<T> {
    const draft = newDraftPath(this.#folder);
    try {
      const file = await this.#ledger.change(async () => {
        await this.#checkRoom(path, bytes.length);
        await makeFolder(this.#folder);
        return open(draft, 'wx');
      });
      await closing(file, async () => {
        await file.writeFile(bytes);
        await file.sync();
      });
      return await this.#ledger.change(() => commit(draft));
    } finally {
      // A draft that stays is swept up later, and its error must not hide the one that matters.
      await this.#ledger.change(() => unlink(draft)).catch(() => {});
    }
  }

  /** A file may always be replaced: that is how a damaged one is mended. */
  async #checkRoom(path: string, size: number): Promise<void> {
    const total = await this.#ledger.total();
    if (total + size <= this.quotaBytes || (await fileSize(path)) !== undefined) return;
    const detail =
      `This surface needs ${size} bytes, and the store holds ${total} of the ${this.quotaBytes} that it may. ` +
      'Delete surfaces that are no longer needed, or raise SPLINED_STORE_MB.';
    throw new Problem('store-full', detail);
  }
}

/** Gives a draft its name in one step, and tells whether the name was free. */
async function publish(draft: string, path: string): Promise<boolean> {
  try {
    // Of all processes that race for a name, only one can link it.
    await link(draft, path);
    return true;
  } catch {
    // The name is taken, or this file system has no links.
    const isNew = (await fileSize(path)) === undefined;
    await rename(draft, path);
    return isNew;
  }
}

/** A system error's message names paths on the server, so only its code reaches the user. */
async function explainingFaults<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    const code = errorCode(cause) ?? 'unknown fault';
    if (code === 'ENOSPC' || code === 'EDQUOT') {
      const detail =
        "The store's disk is full. Delete surfaces that are no longer needed, or free some space.";
      throw new Problem('store-full', detail, undefined, { cause });
    }
    const detail = `The store's folder cannot be used (${code}). Try again, or check the folder that SPLINED_STORE names.`;
    throw new Problem('store-unavailable', detail, undefined, { cause });
  }
}
