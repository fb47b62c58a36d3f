// A stretch of a file, read in order. If it is compressed, it is inflated as far as it is read, and never further.
import { createInflate, createInflateRaw } from 'node:zlib';
import type { Problem } from '../../grid/problem.ts';
import { copyBytes } from '../../kernel/copy.ts';
import type { Source } from './items.ts';

const CHUNK_BYTES = 2 ** 18;
const INFLATERS = { zlib: createInflate, deflate: createInflateRaw };

export class Chunks implements Source {
  private readonly chunks = this.readChunks();
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    private readonly packed: Buffer,
    private readonly packing: keyof typeof INFLATERS | undefined,
    private readonly refusal: (fault: string) => Problem,
    /** How far to inflate at a time. */
    private readonly chunkSize = CHUNK_BYTES,
  ) {}

  async fill(target: Buffer): Promise<Buffer> {
    for (let filled = 0; filled < target.length; ) {
      if (!(await this.hasMore())) throw this.refusal('it ends early');
      const piece = this.unread.subarray(0, target.length - filled);
      copyBytes(piece, target, filled);
      this.unread = this.unread.subarray(piece.length);
      filled += piece.length;
    }
    return target;
  }

  /** Checks that no more than `spare` bytes follow. The end is also where zlib checks its sum. */
  async expectEnd(spare = 0): Promise<void> {
    for (let left = spare; await this.hasMore(); this.unread = Buffer.alloc(0)) {
      left -= this.unread.length;
      if (left < 0) throw this.refusal('it holds more than it declares');
    }
  }

  /** Frees the inflater when `read` ends, however that is. */
  async use<T>(read: (chunks: this) => Promise<T>): Promise<T> {
    try {
      return await read(this);
    } finally {
      await this.chunks.return();
    }
  }

  private async hasMore(): Promise<boolean> {
    if (this.unread.length === 0) this.unread = (await this.chunks.next()).value ?? this.unread;
    return this.unread.length > 0;
  }

  private async *readChunks(): AsyncGenerator<Buffer, void, undefined> {
    const { packed, packing, chunkSize } = this;
    try {
      if (packing) yield* INFLATERS[packing]({ chunkSize }).end(packed);
      else yield packed;
    } catch {
      throw this.refusal('it does not inflate');
    }
  }
}
