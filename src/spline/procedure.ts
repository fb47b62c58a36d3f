import type { Job } from './job.ts';

/** Writes a job down. It may be called more than once, at different addresses, so it must change nothing else. */
export type Round<T> = (job: Job) => T;

/**
 * A computation as a series of jobs, each of which may depend on what those before it left in memory. The library
 * runs it on the calling thread, and the service in the pool, where it ends early if the client leaves.
 */
export type Procedure<T> = Generator<Round<unknown>, T, unknown>;

/** Runs one job, and gives what `round` returned. The job's memory lasts until the request ends. */
export function* run<T>(round: Round<T>): Procedure<T> {
  return (yield round) as T;
}

/**
 * Runs a job that writes `count` new numbers, and gives them. The view is made afterwards: a job may first be written
 * down at an address where it does not fit the memory.
 */
export function* newFloats(
  count: number,
  write?: (job: Job, address: number) => void,
): Procedure<Float64Array> {
  const { kernel, address } = yield* run((job) => {
    const address = job.take(8 * count);
    write?.(job, address);
    return { kernel: job.kernel, address };
  });
  return kernel.floats(address, count);
}
