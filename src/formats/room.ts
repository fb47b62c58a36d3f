import type { Kernel } from '../kernel/kernel.ts';

/** Asks for the decoding to be run again in a room of at least `bytes`. */
export class OutOfRoom extends Error {
  constructor(
    readonly bytes: number,
    /** Whether the need comes from another request's work, and passes with it. */
    readonly isPassing = false,
  ) {
    super(`Decoding needs ${bytes} bytes of room.`);
  }
}

/** The part of the arena that a decoder may fill. Only the main thread hands out memory, so it cannot grow. */
export class Room {
  used = 0;
  /** The bytes lent from the far end. Setting it back to an earlier value returns what was borrowed since. */
  borrowed = 0;

  constructor(
    readonly kernel: Kernel,
    private readonly address: number,
    private readonly size: number,
    /**
     * A decoder awaits this after every few milliseconds of work, so that others get their turn. It throws if the
     * client has left. A decoder that is then silent for half a second is ended with its thread.
     */
    readonly giveWay: () => Promise<void> = async () => {},
  ) {}

  /** Makes sure of `count` more numbers. A decoder that knows its whole need asks first, and so starts over once at most. */
  expect(count: number, { isPassing = false } = {}): void {
    const need = this.used + this.borrowed + 8 * count;
    if (need > this.size) throw new OutOfRoom(need, isPassing);
  }

  /** The next `count` numbers of the room. They hold whatever an earlier request left there. */
  take(count: number): Float64Array {
    this.expect(count);
    const values = this.kernel.floats(this.address + this.used, count);
    this.used += 8 * count;
    return values;
  }

  /** The address of working space, which unlike what is taken is free again when the decoding ends. */
  borrow(bytes: number): number {
    const count = Math.ceil(bytes / 8);
    this.expect(count);
    this.borrowed += 8 * count;
    return this.address + 8 * Math.floor(this.size / 8) - this.borrowed;
  }

  /** All that is left, for a decoder that learns the count as it writes. It then takes what it filled. */
  peek(): Float64Array {
    const left = this.size - this.used - this.borrowed;
    return this.kernel.floats(this.address + this.used, Math.floor(left / 8));
  }
}
