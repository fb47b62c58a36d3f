import { enforceLimit } from '../../grid/limits.ts';
import type { Block } from '../../kernel/block.ts';
import { copyBytes } from '../../kernel/copy.ts';
import { SMALL_BLOCK_BYTES } from '../../memory/zones.ts';
import { compact } from '../../pool/compact.ts';
import type { Work } from '../../pool/work.ts';

const FIRST_SEGMENT_BYTES = 2 ** 13;
const MAX_SEGMENT_BYTES = 2 ** 22;

/** Collects a body in the arena: in one block when its length is known, else in segments that are joined at the end. */
export class BodyBuffer {
  length = 0;
  private segments: Block[] = [];
  private rest: Buffer = Buffer.alloc(0);

  constructor(
    private readonly work: Work,
    readonly declared: number | undefined,
  ) {}

  /** Reserves the body's first memory, and with it `further` bytes for the work that will follow. */
  async admit(further: number): Promise<void> {
    const bytes = this.declared ?? FIRST_SEGMENT_BYTES;
    await this.work.lease.reserve(bytes + further);
    await this.addSegment(bytes);
  }

  async append(chunk: Buffer): Promise<void> {
    enforceLimit('body', this.length + chunk.length, 'The body');
    for (let unread = chunk; unread.length > 0; ) {
      if (this.rest.length === 0) await this.grow();
      const piece = unread.subarray(0, this.rest.length);
      this.put(piece);
      unread = unread.subarray(piece.length);
    }
  }

  /** Appends a chunk that fits the memory at hand, as each one of a declared body does. */
  put(chunk: Buffer): void {
    copyBytes(chunk, this.rest);
    this.length += chunk.length;
    this.rest = this.rest.subarray(chunk.length);
  }

  /** The body in one piece. */
  async close(): Promise<Block> {
    const { work, segments, length } = this;
    if (segments.length === 1 && segments[0]) return { address: segments[0].address, bytes: length };
    // A large one is placed high, so that the space that the segments leave joins the free space after them.
    const whole = await (length > SMALL_BLOCK_BYTES
      ? work.lease.allocateHigh(length)
      : work.lease.allocate(length));
    const { address } = whole;
    await work.run((job) => {
      let copied = 0;
      for (const segment of segments) {
        const source = work.kernel.bytes(segment.address, Math.min(segment.bytes, length - copied));
        job.copy(source, address + copied);
        copied += source.length;
      }
    });
    work.lease.trim(segments);
    this.segments = [whole];
    return { address, bytes: length };
  }

  /** Gives up all that the request holds but its body, which must have arrived, and moves that out of the way. */
  async compact(): Promise<void> {
    this.segments = await compact(this.work, this.segments);
  }

  private grow(): Promise<void> {
    // Joining the segments will take as much again.
    this.work.arena.checkFits(2 * this.length);
    return this.addSegment(Math.min(this.length, MAX_SEGMENT_BYTES));
  }

  private async addSegment(bytes: number): Promise<void> {
    const segment = await this.work.lease.allocate(bytes);
    this.segments.push(segment);
    this.rest = this.work.kernel.bytes(segment.address, segment.bytes);
  }
}
