import { align, type Block } from '../kernel/block.ts';
import { FreeList } from './free-list.ts';

/** Blocks up to this size go to the small zone, so they neither wait behind large ones nor break up their space. */
export const SMALL_BLOCK_BYTES = 2 ** 18;
const SMALL_ZONE_SHARE = 1 / 32;
const LEAST_SMALL_ZONE_BYTES = 2 ** 22;

/** Memory that is kept only while nobody needs it. */
export interface Evictable {
  /** What evicting everything would free. */
  readonly idleBytes: number;
  /** Frees one thing, and tells whether there was any. */
  evict(): boolean;
}

/** Where in the arena a block goes. */
export class Zones {
  /** The largest block that there can be. */
  readonly capacity: number;
  readonly mainStart: number;
  cache: Evictable | undefined;
  private readonly small = new FreeList();
  private readonly main = new FreeList();
  private readonly bytes: number;

  constructor({ address, bytes }: Block) {
    const smallBytes = Math.max(align(SMALL_ZONE_SHARE * bytes), LEAST_SMALL_ZONE_BYTES);
    this.bytes = bytes;
    this.mainStart = address + smallBytes;
    this.capacity = bytes - smallBytes;
    this.small.give(address, smallBytes);
    this.main.give(this.mainStart, this.capacity);
  }

  get usedBytes(): number {
    return this.bytes - this.small.freeBytes - this.main.freeBytes;
  }

  takeSmall(bytes: number): number | undefined {
    return bytes <= SMALL_BLOCK_BYTES ? this.small.take(bytes) : undefined;
  }

  /**
   * The small zone also takes in a modest request that would else wait behind large ones. It must leave as much free
   * as it then has, so that there is always room for a smaller one.
   */
  takeModest(bytes: number, ownBytes: number): number | undefined {
    return ownBytes + bytes <= this.small.freeBytes - bytes ? this.small.take(bytes) : undefined;
  }

  take(bytes: number, end: 'low' | 'high'): number | undefined {
    const { main, cache } = this;
    for (;;) {
      const address = main.take(bytes, end);
      if (address !== undefined) return address;
      if (!cache || main.freeBytes + cache.idleBytes < bytes || !cache.evict()) return undefined;
    }
  }

  give({ address, bytes }: Block): void {
    (address < this.mainStart ? this.small : this.main).give(address, bytes);
  }
}
