// The memory budget: who gets a block now, who waits, and who is refused.
import type { Block } from '../kernel/free-list.ts';
import { Problem } from '../spline/problem.ts';
import { type Claim, Lease, type Lender } from './lease.ts';
import { Zones } from './zones.ts';

const MAX_WAITING = 256;

interface Waiter {
  lease: Lease;
  claim: Claim;
  wake(): void;
}

function busy(reason: string): Problem {
  return new Problem('busy', `The service's memory is full, and ${reason}. Try again shortly.`);
}

const megabytes = (bytes: number) => Math.ceil(bytes / 2 ** 20);

export class Arena implements Lender {
  readonly zones: Zones;
  private readonly leases = new Set<Lease>();
  /** Oldest first. Nobody overtakes the head, or a stream of small claims would starve a large one. */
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

  /** Work that is done on a request's behalf takes that request's rank. */
  lease(rank = this.ranks++): Lease {
    const lease = new Lease(this, rank);
    this.leases.add(lease);
    return lease;
  }

  claim(lease: Lease, claim: Claim): Promise<void> | undefined {
    if (lease.cancellation) throw lease.cancellation;
    const held = lease.heldBytes;
    const { capacity } = this.zones;
    if (held + claim.bytes > capacity) {
      const detail = `This request needs at least ${megabytes(held + claim.bytes)} MB, past the ${megabytes(capacity)} MB that the memory budget leaves for one. Send less at a time, or raise SPLINED_MEMORY_MB.`;
      throw new Problem('too-large', detail);
    }
    const place = this.queue.findLastIndex((waiter) => waiter.lease.rank <= lease.rank) + 1;
    if (this.grantSmall(claim) || (place === 0 && this.grant(claim))) return undefined;
    if (held === 0 && this.queue.length >= MAX_WAITING)
      throw busy(`${MAX_WAITING} requests are waiting for it`);

    const granted = new Promise<void>((wake) => this.queue.splice(place, 0, { lease, claim, wake }));
    const problem = () => busy(`none came free within ${this.waitMs / 1000} s`);
    return lease.waitForMemory(granted, { ms: this.waitMs, problem });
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
    for (const waiter of this.queue.filter(({ claim }) => this.grantSmall(claim))) this.admit(waiter);
    if (this.queue.length > 0) this.breakDeadlock();
  }

  private grantSmall({ bytes, end, grant }: Claim): boolean {
    const address = end === 'low' ? this.zones.takeSmall(bytes) : undefined;
    if (address !== undefined) grant({ address, bytes });
    return address !== undefined;
  }

  private grant({ bytes, end, grant }: Claim): boolean {
    const address = this.zones.take(bytes, end);
    if (address !== undefined) grant({ address, bytes });
    return address !== undefined;
  }

  private admit(waiter: Waiter): void {
    this.queue.splice(this.queue.indexOf(waiter), 1);
    waiter.lease.isBlocked = false;
    waiter.wake();
  }

  /** When all are blocked, no memory will come free. A holder that fits then goes first, or else the youngest gives up. */
  private breakDeadlock(): void {
    const leases = [...this.leases];
    if (!leases.every((lease) => lease.isBlocked)) return;
    const fitting = this.queue.find(({ lease, claim }) => lease.heldBytes > 0 && this.grant(claim));
    if (fitting) {
      this.admit(fitting);
      return;
    }
    const holders = leases.filter((lease) => lease.heldBytes > 0).sort((a, b) => a.rank - b.rank);
    holders.at(-1)?.cancel(busy('older requests need what this one held'));
  }
}
