import { Problem } from '../grid/problem.ts';
import { align, type Block } from '../kernel/block.ts';
import { createMemory, Kernel, MAX_MEMORY_BYTES, PAGE_BYTES, RESERVED_BYTES } from '../kernel/kernel.ts';
import { FreeList } from '../memory/free-list.ts';
import { Job, throwOnFault } from '../spline/job.ts';
import type { Procedure, Round } from '../spline/procedure.ts';
import { forCaller } from './wording.ts';

const SPARE_BYTES = 2 ** 20;

/** Runs jobs on the calling thread, in a memory that grows as they need it. */
export class Workspace {
  readonly kernel = new Kernel(createMemory(RESERVED_BYTES));
  private readonly free = new FreeList();
  private borrowed: Block[] = [];
  private spare: Block | undefined;
  private spareUsed = 0;

  take(wanted: number): Block {
    const bytes = align(Math.max(wanted, 1));
    for (;;) {
      const address = this.free.take(bytes);
      if (address !== undefined) return { address, bytes };
      this.grow(bytes);
    }
  }

  give({ address, bytes }: Block): void {
    this.free.give(address, bytes);
  }

  /** What `floats` and `carryOut` take during `action` is given back after it. */
  borrowing<T>(action: () => T): T {
    const [outer, outerUsed] = [this.borrowed, this.spareUsed];
    this.borrowed = [];
    try {
      return action();
    } catch (error) {
      throw forCaller(error);
    } finally {
      for (const block of this.borrowed) this.give(block);
      this.borrowed = outer;
      this.spareUsed = outerUsed;
    }
  }

  floats(count: number): Float64Array {
    return this.kernel.floats(this.borrow(8 * count), count);
  }

  carryOut<T>(procedure: Procedure<T>): T {
    let next = procedure.next();
    while (!next.done) {
      let result: unknown;
      try {
        result = this.run(next.value);
      } catch (error) {
        next = procedure.throw(error);
        continue;
      }
      next = procedure.next(result);
    }
    return next.value;
  }

  /** A small job is written down once, in the spare memory. Any other is written again, once its size is known. */
  private run<T>(round: Round<T>): T {
    this.spare ??= this.take(SPARE_BYTES);
    let job = new Job(this.kernel, this.spare.address + this.spareUsed);
    let result = round(job);
    if (this.spareUsed + job.bytes <= SPARE_BYTES) this.spareUsed += job.bytes;
    else {
      job = new Job(this.kernel, this.borrow(job.bytes));
      result = round(job);
    }
    throwOnFault(job.steps, this.kernel.run(job.steps));
    return result;
  }

  private borrow(bytes: number): number {
    const block = this.take(bytes);
    this.borrowed.push(block);
    return block.address;
  }

  private grow(bytes: number): void {
    const { memory } = this.kernel;
    const size = memory.buffer.byteLength;
    const pages = Math.min(Math.ceil(bytes / PAGE_BYTES), (MAX_MEMORY_BYTES - size) / PAGE_BYTES);
    if (pages <= 0) {
      const detail = `${bytes} more bytes do not fit the kernel's 4 GiB. Dispose of the surfaces that are no longer needed.`;
      throw new Problem('too-large', detail);
    }
    memory.grow(pages);
    this.free.give(size, pages * PAGE_BYTES);
  }
}

let shared: Workspace | undefined;

export function sharedWorkspace(): Workspace {
  shared ??= new Workspace();
  return shared;
}
