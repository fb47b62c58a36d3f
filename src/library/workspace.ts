import { align, type Block, FreeList } from '../kernel/free-list.ts';
import { createMemory, Kernel, MAX_MEMORY_BYTES, PAGE_BYTES, RESERVED_BYTES } from '../kernel/kernel.ts';
import { Job, throwOnFault } from '../spline/job.ts';
import { Problem } from '../spline/problem.ts';
import { type Result, sizeOf } from '../spline/result.ts';

/** Runs jobs on the calling thread, in a memory that grows as they need it. */
export class Workspace {
  readonly kernel = new Kernel(createMemory(RESERVED_BYTES));
  private readonly free = new FreeList();
  private borrowed: Block[] = [];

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

  /** What `floats` and `run` take during `action` is given back after it. */
  borrowing<T>(action: () => T): T {
    const outer = this.borrowed;
    this.borrowed = [];
    try {
      return action();
    } finally {
      for (const block of this.borrowed) this.give(block);
      this.borrowed = outer;
    }
  }

  floats(count: number): Float64Array {
    return this.kernel.floats(this.borrow(8 * count), count);
  }

  /** `build` is called twice: once to measure the job, and once to place it. */
  run<T>(build: (job: Job) => T): T {
    const measured = new Job(this.kernel, 0);
    build(measured);
    const job = new Job(this.kernel, this.borrow(measured.bytes));
    const result = build(job);
    throwOnFault(job.steps, this.kernel.run(job.steps));
    return result;
  }

  /** The outputs, in arrays of their own. */
  copyOut<Name extends string>({ outputs, shape }: Result<Name>): Record<Name, Float64Array> {
    const copies = outputs.map(({ name, address }) => [
      name,
      this.kernel.floats(address, sizeOf(shape)).slice(),
    ]);
    return Object.fromEntries(copies);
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
