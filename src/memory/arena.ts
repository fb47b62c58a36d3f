// The memory budget: who gets a block now, who waits, and who is refused.

import type { Problem } from '../grid/problem.ts';
import type { Block } from '../kernel/block.ts';
import { type Claim, Lease, type Lender } from './lease.ts';
import { Busy, Cramped, pastBudget } from './refusals.ts';
import { Zones } from './zones.ts';

const MAX_WAITING = 256;

interface Waiter {
  lease: Lease;
  claim: Claim;
  wake(): void;
}

function grantAt({ bytes, grant }: Claim, address: number | undefined): boolean {
  if (address !== undefined) grant({ address, bytes });
  return address !== undefined;
}

export class Arena implements Lender {
  readonly zones: Zones;
  private readonly leases = new Set<Lease>();
  /** Oldest first. Nobody overtakes the head in the main zone, or a stream of small claims would starve a large one. */
  private queue: Waiter[] = [];
  private ranks = 0;

  constructor(
    region: Block,
    private readonly waitMs: number,
  ) {
    this.zones = new Zones(region);
  }

  get waiting(): number {
    return this.queue.length;
  }

  /** The requests at work, and the loads on their behalf. */
  get leaseCount(): number {
    return this.leases.size;
  }

  /** Work that is done on a request's behalf takes that request's rank. */
  lease(rank = this.ranks++): Lease {
    const lease = new Lease(this, rank);
    this.leases.add(lease);
    return lease;
  }

  /** Refuses a request that would not find `bytes` even if it were alone. */
  checkFits(bytes: number): void {
    if (bytes > this.zones.capacity) throw pastBudget(bytes, this.zones.capacity);
  }

  claim(lease: Lease, claim: Claim): Promise<void> | undefined {
    if (lease.cancellation) throw lease.cancellation;
    const held = lease.heldBytes;
    this.checkFits(held + claim.bytes);
    const place = this.queue.findLastIndex((waiter) => waiter.lease.rank <= lease.rank) + 1;
    if (this.grantSmall(claim) || (place === 0 && this.grant(claim)) || this.grantModest(lease, claim))
      return undefined;
    if (held === 0 && this.queue.length >= MAX_WAITING)
      throw new Busy(`${MAX_WAITING} requests are waiting for it`);

    const granted = new Promise<void>((wake) => this.queue.splice(place, 0, { lease, claim, wake }));
    const problem = () => new Busy(`none came free within ${this.waitMs / 1000} s`);
    return lease.waitForMemory(granted, { ms: this.waitMs, problem });
  }

  /**
   * Empties the cache and rewinds the lease. Returns those of `kept` that lie in the main zone, which then is the
   * lease's spare, whole and with their bytes still in it.
   */
  vacate(lease: Lease, kept: Block[]): Block[] {
    const { zones } = this;
    const loose = kept.filter(({ address }) => address >= zones.mainStart);
    this.queue = this.queue.filter((waiter) => waiter.lease !== lease);
    lease.rewind(kept.filter((block) => !loose.includes(block)));
    while (zones.cache?.evict());
    if (loose.length === 0) return loose;
    const address = zones.take(zones.capacity, 'low');
    if (address === undefined) throw new Cramped();
    lease.spare = { address, bytes: zones.capacity };
    return loose;
  }

  give(block: Block): void {
    this.zones.give(block);
  }

  forget(lease: Lease): void {
    this.leases.delete(lease);
    this.review();
  }

  review(): void {
    if (this.queue.length === 0) return;
    this.queue = this.queue.filter(({ lease }) => !lease.cancellation);
    while (this.queue[0] && this.grant(this.queue[0].claim)) this.admit(this.queue[0]);
    const passing = this.queue.filter(
      ({ lease, claim }) => this.grantSmall(claim) || this.grantModest(lease, claim),
    );
    for (const waiter of passing) this.admit(waiter);
    if (this.queue.length > 0) this.breakDeadlock();
  }

  private grantSmall(claim: Claim): boolean {
    return claim.end === 'low' && grantAt(claim, this.zones.takeSmall(claim.bytes));
  }

  private grantModest({ ownBytes }: Lease, claim: Claim): boolean {
    return claim.end === 'low' && grantAt(claim, this.zones.takeModest(claim.bytes, ownBytes));
  }

  private grant(claim: Claim): boolean {
    return grantAt(claim, this.zones.take(claim.bytes, claim.end));
  }

  private admit(waiter: Waiter): void {
    this.queue.splice(this.queue.indexOf(waiter), 1);
    waiter.lease.isBlocked = false;
    waiter.wake();
  }

  /** Whether no large block will come free by itself. One who waits for another's work depends on everybody. */
  private isStuck(holders: Lease[]): boolean {
    if (!holders.every((lease) => lease.isBlocked)) return false;
    const queued = new Set(this.queue.map(({ lease }) => lease));
    return holders.every((lease) => queued.has(lease)) || [...this.leases].every((lease) => lease.isBlocked);
  }

  /** A holder that fits goes first, or else the youngest gives up. */
  private breakDeadlock(): void {
    const holders = [...this.leases].filter((lease) => lease.holdsFrom(this.zones.mainStart));
    if (!this.isStuck(holders)) return;
    const ranks = new Set(holders.map(({ rank }) => rank));
    const rivals = this.queue.filter(({ lease }) => ranks.has(lease.rank));
    const fitting = rivals.find(({ claim }) => this.grant(claim));
    if (fitting) {
      this.admit(fitting);
      return;
    }
    const youngest = holders.sort((a, b) => a.rank - b.rank).at(-1);
    const problem =
      ranks.size > 1 ? new Busy('older requests need what this one held') : this.inOwnWay(holders, rivals[0]);
    youngest?.cancel(problem);
  }

  private inOwnWay(holders: Lease[], waiter: Waiter | undefined): Problem {
    const bytes = holders.reduce((sum, { heldBytes }) => sum + heldBytes, waiter?.claim.bytes ?? 0);
    return bytes > this.zones.capacity ? pastBudget(bytes, this.zones.capacity) : new Cramped();
  }
}
