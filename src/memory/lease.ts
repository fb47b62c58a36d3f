import { Problem } from '../grid/problem.ts';
import { align, type Block } from '../kernel/block.ts';

/** Requests take from the low end, and what outlives them from the high end. */
export interface Claim {
  bytes: number;
  end: 'low' | 'high';
  /** Called the moment that the block is the claimant's, so that it is never without an owner. */
  grant(block: Block): void;
}

export interface Lender {
  claim(lease: Lease, claim: Claim): Promise<void> | undefined;
  give(block: Block): void;
  forget(lease: Lease): void;
  /** Serves whoever can now be served. */
  review(): void;
}

export interface Deadline {
  ms: number;
  problem(): Problem;
}

const bytesOf = (blocks: { bytes: number }[]) => blocks.reduce((sum, { bytes }) => sum + bytes, 0);

/** All the memory that one request holds, and the one wait that it may be in. */
export class Lease {
  /** Reserved, and not yet taken. */
  spare: Block = { address: 0, bytes: 0 };
  /** Whether it can go on only when memory comes free. */
  isBlocked = false;
  private readonly taken: Block[] = [];
  private readonly shared: { bytes: number; unpin(): void }[] = [];
  private failure: Problem | undefined;
  private interrupt: ((problem: Problem) => void) | undefined;

  constructor(
    private readonly lender: Lender,
    /** Lower is older, and older is served first. */
    readonly rank: number,
  ) {}

  get ownBytes(): number {
    return this.spare.bytes + bytesOf(this.taken);
  }

  get heldBytes(): number {
    return this.ownBytes + bytesOf(this.shared);
  }

  /** Whether anything that it holds lies at `start` or above, as all shared blocks do. */
  holdsFrom(start: number): boolean {
    const isAbove = ({ address, bytes }: Block) => bytes > 0 && address >= start;
    return this.shared.length > 0 || isAbove(this.spare) || this.taken.some(isAbove);
  }

  /** Makes `spare` at least this large. It may move. */
  async reserve(bytes: number): Promise<void> {
    if (align(bytes) <= this.spare.bytes) return;
    this.giveSpare();
    const grant = (block: Block) => {
      this.spare = block;
    };
    await this.lender.claim(this, { bytes: align(bytes), end: 'low', grant });
  }

  /** The start of what was reserved. It holds whatever an earlier request left there. */
  take(wanted: number): Block {
    const block = { address: this.spare.address, bytes: align(wanted) };
    if (block.bytes > this.spare.bytes) throw new Error(`${wanted} bytes were taken without being reserved.`);
    this.spare = { address: block.address + block.bytes, bytes: this.spare.bytes - block.bytes };
    this.taken.push(block);
    return block;
  }

  async allocate(bytes: number): Promise<Block> {
    await this.reserve(bytes);
    return this.take(bytes);
  }

  /** A block out of the way of other requests' large ones. */
  async allocateHigh(bytes: number): Promise<Block> {
    const block = { address: 0, bytes: align(bytes) };
    const grant = ({ address }: Block) => {
      block.address = address;
      this.taken.push(block);
    };
    await this.lender.claim(this, { bytes: block.bytes, end: 'high', grant });
    return block;
  }

  /** Gives back what was reserved and not taken, and any blocks that have served. */
  trim(served: Block[] = []): void {
    this.giveSpare();
    for (const block of served) this.lender.give(this.disown(block));
    this.lender.review();
  }

  /** Leaves a block to whoever takes it over. */
  disown(block: Block): Block {
    const index = this.taken.indexOf(block);
    if (index < 0) throw new Error('The block is not this lease’s.');
    this.taken.splice(index, 1);
    return block;
  }

  /** Counts another owner's block as held, until the release calls `unpin`. */
  share(bytes: number, unpin: () => void): void {
    this.shared.push({ bytes, unpin });
  }

  /** Settles as `promise` does, unless the lease is cancelled or the deadline passes first. */
  async wait<T>(promise: Promise<T>, deadline?: Deadline): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<T>((resolve, reject) => {
        promise.then(resolve, reject);
        this.interrupt = reject;
        if (this.failure) reject(this.failure);
        else if (deadline) timer = setTimeout(() => this.cancel(deadline.problem()), deadline.ms);
      });
    } finally {
      clearTimeout(timer);
      this.interrupt = undefined;
    }
  }

  /** As `wait`, for something that needs memory which this lease may be holding. */
  async waitForMemory<T>(promise: Promise<T>, deadline?: Deadline): Promise<T> {
    this.isBlocked = !this.failure;
    const waiting = this.wait(promise, deadline);
    this.lender.review();
    try {
      return await waiting;
    } finally {
      this.isBlocked = false;
    }
  }

  /** Fails this wait and all later steps. The memory stays held until `release`, since a task may be writing to it. */
  cancel(problem = new Problem('stalled', 'The client hung up.')): void {
    this.failure ??= problem;
    this.isBlocked = false;
    this.interrupt?.(this.failure);
  }

  get cancellation(): Problem | undefined {
    return this.failure;
  }

  /** Lifts a cancellation, and gives back all but `kept`. Nobody else is served from that yet. */
  rewind(kept: Block[]): void {
    this.failure = undefined;
    for (const block of kept) this.disown(block);
    this.giveAll();
    this.taken.push(...kept);
  }

  release(): void {
    this.giveAll();
    this.lender.forget(this);
  }

  private giveAll(): void {
    this.giveSpare();
    for (const block of this.taken.splice(0)) this.lender.give(block);
    for (const { unpin } of this.shared.splice(0)) unpin();
  }

  private giveSpare(): void {
    this.lender.give(this.spare);
    this.spare = { address: 0, bytes: 0 };
  }
}
