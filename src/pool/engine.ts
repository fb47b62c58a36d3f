import { createMemory, Kernel, PAGE_BYTES, RESERVED_BYTES, SCRATCH_BYTES } from '../kernel/kernel.ts';
import { Arena } from '../memory/arena.ts';
import { Pool } from './pool.ts';
import { Work } from './work.ts';

export interface EngineSettings {
  workers: number;
  memoryBytes: number;
  /** The longest wait for memory. */
  queueMs: number;
  /**
   * In nanoseconds. Work that costs less is done on the calling thread, and no worker starts before one is needed.
   * Left out, it is about a hand-off's cost, and no solve is done on the calling thread.
   */
  quickCost?: number;
  /** Told of a worker that died while idle. */
  onError(error: unknown): void;
}

/** One shared memory, laid out as the kernel's own pages, a scratch space for each thread, and the arena. */
export class Engine {
  readonly kernel: Kernel;
  readonly arena: Arena;
  readonly pool: Pool;
  private readonly quickCost: number | undefined;

  constructor({ workers, memoryBytes, queueMs, quickCost, onError }: EngineSettings) {
    this.quickCost = quickCost;
    const scratches = Array.from({ length: workers + 1 }, (_, k) => RESERVED_BYTES + k * SCRATCH_BYTES);
    const address = RESERVED_BYTES + scratches.length * SCRATCH_BYTES;
    // A page follows the arena: the kernel's loads may reach a little past an array.
    this.kernel = new Kernel(createMemory(address + memoryBytes + PAGE_BYTES));
    const bytes = this.kernel.memory.buffer.byteLength - address - PAGE_BYTES;
    this.arena = new Arena({ address, bytes }, queueMs);
    this.pool = new Pool(this.kernel, scratches, onError);
  }

  /** The caller must release the lease, once nothing that it started is still running. */
  begin(rank?: number): Work {
    return new Work(this.kernel, this.pool, this.arena, this.arena.lease(rank), this.quickCost);
  }
}
