import { MAX_MEMORY_BYTES } from '../kernel/kernel.ts';
import { Engine } from './engine.ts';

/** In nanoseconds: about what it takes to start a worker. */
const START_COST = 60e6;
/** The most that a timer takes. Nobody else waits for this engine. */
const NO_DEADLINE_MS = 2 ** 31 - 1;

/**
 * An engine for one user, with all the memory that the kernel can address, of which the system commits only what is
 * touched. Its workers start when there is work that is worth it; with none, all is done on the calling thread.
 */
export function privateEngine(workers: number): Engine {
  return new Engine({
    workers,
    memoryBytes: MAX_MEMORY_BYTES,
    queueMs: NO_DEADLINE_MS,
    quickCost: workers === 0 ? Number.POSITIVE_INFINITY : START_COST,
    onError: () => {},
  });
}
