// The HDF5 library, fenced in. It is C, and a damaged file can make it loop, swell or write over its own memory.
// This build of it has a file system of its own, in memory, and no way to the machine's.
import { createContext, Script } from 'node:vm';
import type { Module } from 'h5wasm';
import { Problem } from '../../grid/problem.ts';
import { damaged } from '../damage.ts';
import type { Room } from '../room.ts';

export type H5 = typeof Module & { FS: { streams: ({ path: string } | null)[] } };

interface Instance {
  h5: H5;
  /** The used part of its memory, from before it saw any file. */
  fresh: Uint8Array;
}

const START_BYTES = 20 * 2 ** 20;
/** An instance that has grown past this is not kept for the next file. */
const BASE_BYTES = 48 * 2 ** 20;
const BASE_MS = 4000;
const BYTES_A_MS = 5000;
const PAGE_BYTES = 2 ** 16;
const PATH = '/file';

const call = new Script('run()');
const context = createContext({});
let idle: Instance | undefined;
let openFiles = 0;

async function start(): Promise<Instance> {
  // The package itself offers one instance for ever, but its factory lies beside it.
  const factory = new URL('hdf5_util.js', import.meta.resolve('h5wasm')).href;
  const { default: create }: { default(options: object): Promise<H5> } = await import(factory);
  const h5 = await create({ noInitialRun: true, print() {}, printErr() {} });
  // Otherwise a damaged list of attributes would just be shorter.
  h5.activate_throwing_error_handler();
  const words = new Int32Array(h5.HEAPU8.buffer);
  let used = words.length;
  while (words[used - 1] === 0) used--;
  return { h5, fresh: h5.HEAPU8.slice(0, 4 * used) };
}

/** Runs `run` to its end, or throws when it takes longer, or asks for more memory, than `bytes` of data can explain. */
function bounded<T>(run: () => T, bytes: number): T {
  const { prototype } = WebAssembly.Memory;
  const { grow } = prototype;
  // The library has no setting for this. Nothing else runs on this thread until the method is put back.
  prototype.grow = function (this: WebAssembly.Memory, pages: number) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > BASE_BYTES + bytes)
      throw new RangeError('Out of memory');
    return grow.call(this, pages);
  };
  try {
    return call.runInContext(Object.assign(context, { run }), {
      timeout: Math.ceil(BASE_MS + bytes / BYTES_A_MS),
    });
  } finally {
    prototype.grow = grow;
    context.run = undefined;
  }
}

/** An open file. Each has an instance of the library to itself, as good as new. */
export class Hdf5File {
  private id = -1n;
  private isSound = true;
  private hasLookedOutside = false;

  private constructor(
    private readonly instance: Instance,
    private readonly subject: string,
  ) {}

  static async use<T>(
    body: Buffer,
    subject: string,
    room: Room,
    read: (file: Hdf5File) => Promise<T>,
  ): Promise<T> {
    // One instance a thread lies outside the budget. More are needed only while a file waits for its turn.
    if (openFiles > 0) room.expect(START_BYTES / 8, { isPassing: true });
    const kept = idle;
    idle = undefined;
    openFiles++;
    try {
      return await new Hdf5File(kept ?? (await start()), subject).readAndClose(body, read);
    } finally {
      openFiles--;
    }
  }

  private async readAndClose<T>(body: Buffer, read: (file: Hdf5File) => Promise<T>): Promise<T> {
    const { FS } = this.instance.h5;
    const { open } = FS;
    try {
      // It can be read, cannot be written, and is not copied.
      FS.createDataFile('/', PATH.slice(1), body, true, false, true);
      this.id = this.ask((h5) => h5.open(PATH, h5.H5F_ACC_RDONLY, false, -1, -1));
      FS.open = (path, ...rest) => {
        // The library writes its errors to a temporary file.
        if (/^\/tmp\/tmpfile_\w+$/.test(path)) return open(path, ...rest);
        this.hasLookedOutside = true;
        throw new Error('No other file may be opened.');
      };
      return await read(this);
    } finally {
      FS.open = open;
      this.close();
    }
  }

  /** `bytes` is the memory that the question may take. */
  ask<T>(question: (h5: H5, id: bigint) => T, bytes = 0): T {
    try {
      return bounded(() => question(this.instance.h5, this.id), bytes);
    } catch (cause) {
      this.isSound = false;
      if (cause instanceof Problem) throw cause;
      if (this.hasLookedOutside) throw elsewhere(`${this.subject} keeps values`);
      throw damaged(this.subject, 'the HDF5 library cannot read it', cause);
    }
  }

  private close(): void {
    const { h5, fresh } = this.instance;
    if (!this.isSound || h5.HEAPU8.length > BASE_BYTES) return;
    // Putting the memory back closes the file, as far as the library knows.
    for (const stream of h5.FS.streams) if (stream?.path === PATH) h5.FS.close(stream);
    h5.FS.unlink(PATH);
    h5.HEAPU8.fill(0, fresh.length).set(fresh);
    idle = this.instance;
  }
}

export function elsewhere(start: string): Problem {
  const detail = `${start} in another file, and no link is followed here. Save the values themselves.`;
  return new Problem('malformed', detail);
}
