import type { Answer, Part } from '../formats/format.ts';
import { ANSWER_FORMATS, type AnswerFormat } from '../formats/index.ts';
import { Problem } from '../grid/problem.ts';
import { align, type Block } from '../kernel/block.ts';
import type { Work } from './work.ts';

/** In nanoseconds, for each byte that a part may take. */
const BYTE_COST = 1;
const HALF_COST = 1e6;
/** When threads die together, a second try may land on one whose death is not yet known. */
const MAX_TRIES = 3;

const costOf = (piece: Uint8Array | Part) => ('maxBytes' in piece ? BYTE_COST * piece.maxBytes : 0);

/** An answer's bytes in order. Parts are encoded ahead of the reader, side by side, into a ring of buffers. */
export class Encoding {
  private readonly pieces: (Uint8Array | Part)[];
  private readonly ahead: Promise<Uint8Array>[] = [];
  private readonly slots: Block[] = [];
  private started = 0;

  constructor(
    private readonly work: Work,
    private readonly format: AnswerFormat,
    private readonly answer: Answer,
  ) {
    this.pieces = ANSWER_FORMATS[format].split(answer);
  }

  /** Takes the buffers, and gives back what else the request had reserved. */
  async open(): Promise<void> {
    const { arena, lease, pool } = this.work;
    const bytes = this.pieces.reduce(
      (most, piece) => ('maxBytes' in piece ? Math.max(most, align(piece.maxBytes)) : most),
      0,
    );
    const room = arena.zones.capacity - lease.heldBytes + lease.spare.bytes;
    const fitting = Math.max(Math.floor(room / (bytes || 1)), 1);
    const count = Math.min(this.pieces.length, pool.width + 1, fitting);
    await lease.reserve(count * bytes);
    while (this.slots.length < count) this.slots.push(lease.take(bytes));
    lease.trim();
    this.work.enter(
      'send',
      this.pieces.reduce((sum, piece) => sum + costOf(piece), 0),
    );
  }

  /** Undefined for long text, whose start must be sent before its end is printed. It comes before `next`. */
  async length(): Promise<number | undefined> {
    this.fillSlots();
    const later = this.pieces.slice(this.started);
    if (!later.every((piece) => piece instanceof Uint8Array)) return undefined;
    return [...(await Promise.all(this.ahead)), ...later].reduce((sum, { length }) => sum + length, 0);
  }

  /** The next piece, or undefined at the end. The one before it may now be overwritten. */
  next(): Promise<Uint8Array> | undefined {
    this.fillSlots();
    return this.ahead.shift();
  }

  private fillSlots(): void {
    const { ahead, slots, pieces } = this;
    for (; ahead.length < slots.length; this.started++) {
      const piece = pieces[this.started];
      const slot = slots[this.started % slots.length];
      if (!piece || !slot) break;
      const bytes = 'maxBytes' in piece ? this.encode(piece, slot) : Promise.resolve(piece);
      // Its failure is seen when its turn comes.
      bytes.catch(() => {});
      ahead.push(bytes);
    }
  }

  /** Resolves when no worker writes to the buffers any more. */
  async close(): Promise<void> {
    if (this.ahead.length > 0) await Promise.allSettled(this.ahead);
  }

  private async encode(part: Part, target: Block): Promise<Uint8Array> {
    const { work, format, answer } = this;
    // Of two short halves, this thread has printed one before a second worker would be awake.
    const isOurs =
      this.pieces.length === 2 && part === this.pieces[1] && costOf(part) < HALF_COST && work.isAlone;
    for (let tries = 1; ; tries++) {
      try {
        const length = await work.perform(
          'encode',
          { format, answer, part, target },
          isOurs ? 0 : costOf(part),
        );
        return work.kernel.bytes(target.address, length);
      } catch (error) {
        // The status may have gone out already, so another try is better than any error.
        if (tries === MAX_TRIES || !(error instanceof Problem && error.code === 'worker-died')) throw error;
      }
    }
  }
}
