import type { Summary } from '../formats/surface-file/contents.ts';
import type { Block } from '../kernel/block.ts';
import type { Arena } from '../memory/arena.ts';
import type { Lease } from '../memory/lease.ts';
import type { Evictable } from '../memory/zones.ts';
import type { Fitted } from '../spline/fit.ts';

/** Tiny surfaces would otherwise fill the JavaScript heap long before the arena. */
const MAX_ENTRIES = 10_000;

export interface Entry {
  id: string;
  fitted: Fitted;
  summary: Summary;
  home: Block;
  /** The leases that are reading it. */
  pins: number;
  /** A reading of `performance.now()` at which the store still had it. */
  seenAt: number;
  /** The question to the store that is under way. */
  check?: Promise<void> | undefined;
}

/** Fitted surfaces in the arena. One that is pinned may leave the cache, but keeps its memory until it is unpinned. */
export class Cache implements Evictable {
  bytes = 0;
  idleBytes = 0;
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly arena: Arena) {
    arena.zones.cache = this;
  }

  get size(): number {
    return this.entries.size;
  }

  get(id: string): Entry | undefined {
    const entry = this.entries.get(id);
    if (entry && this.entries.delete(id)) this.entries.set(id, entry);
    return entry;
  }

  /** `entry` must be pinned. */
  add(entry: Entry): void {
    this.drop(entry.id);
    this.entries.set(entry.id, entry);
    this.bytes += entry.home.bytes;
    if (this.entries.size > MAX_ENTRIES) this.evict();
  }

  /** Keeps the entry's memory in place until `lease` is released. */
  pin(entry: Entry, lease: Lease): void {
    if (entry.pins++ === 0 && this.holds(entry)) this.idleBytes -= entry.home.bytes;
    lease.share(entry.home.bytes, () => {
      if (--entry.pins > 0) return;
      if (this.holds(entry)) this.idleBytes += entry.home.bytes;
      else this.arena.give(entry.home);
    });
  }

  drop(id: string): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    this.entries.delete(id);
    this.bytes -= entry.home.bytes;
    if (entry.pins > 0) return;
    this.idleBytes -= entry.home.bytes;
    this.arena.give(entry.home);
  }

  evict(): boolean {
    for (const { id, pins } of this.entries.values()) {
      if (pins > 0) continue;
      this.drop(id);
      return true;
    }
    return false;
  }

  private holds(entry: Entry): boolean {
    return this.entries.get(entry.id) === entry;
  }
}
