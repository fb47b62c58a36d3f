// The order in which tasks reach the worker threads.

import { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Lease } from '../memory/lease.ts';
import { type Outcome, type Task, valueOrThrow } from './messages.ts';
import type { Input, Output, TaskName } from './tasks.ts';
import { Threads } from './threads.ts';

/** Costs are in nanoseconds. Long tasks never fill all threads, so a short one need not wait for their end. */
const LONG_COST = 20e6;
/** Waiting tasks share a hand-off up to this cost: for a small task the hand-off is most of the work. */
const SHARED_COST = 200e3;

interface Pending {
  task: Task;
  cost: number;
  lease: Lease;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

function workerDied(cause: unknown): Problem {
  const detail =
    'A worker thread died while it served this request, and has been replaced. Send the request again.';
  return new Problem('worker-died', detail, undefined, { cause });
}

export class Pool {
  /** The threads that one job, or all long tasks together, may use. There is one more. */
  readonly width: number;
  private readonly threads: Threads;
  private readonly queue: Pending[] = [];
  private longRunning = 0;

  /** `scratches` has the address of a scratch space for each thread. Those in it are not in use. */
  constructor(
    { memory, module }: Kernel,
    private readonly scratches: number[],
    onError: (error: unknown) => void,
  ) {
    this.width = scratches.length - 1;
    this.threads = new Threads({ memory, module }, scratches.length, onError);
  }

  get waiting(): number {
    return this.queue.length;
  }

  /** Resolves when every thread has loaded its code. */
  async warmUp(): Promise<void> {
    await Promise.all(this.scratches.map((scratch) => this.threads.run({ tasks: [], scratch })));
  }

  /** Settles only when no thread can touch the lease's memory for this task any more. */
  async perform<Name extends TaskName>(
    name: Name,
    input: Input<Name>,
    cost: number,
    lease: Lease,
  ): Promise<Output<Name>> {
    if (lease.cancellation) throw lease.cancellation;
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      this.queue.push({ task: { name, input }, cost, lease, resolve, reject });
      this.dispatch();
    });
    return valueOrThrow(outcome as Outcome<Name>);
  }

  /** Takes a cancelled lease's tasks out of the queue. */
  withdraw(): void {
    for (const pending of this.queue.splice(0)) {
      if (pending.lease.cancellation) pending.reject(pending.lease.cancellation);
      else this.queue.push(pending);
    }
  }

  close(): Promise<void> {
    return this.threads.close();
  }

  private dispatch(): void {
    for (let scratch = this.scratches.at(-1); scratch !== undefined; scratch = this.scratches.at(-1)) {
      const first = this.queue.findIndex(({ cost }) => cost < LONG_COST || this.longRunning < this.width);
      if (first < 0) return;
      let count = 1;
      let cost = this.queue[first]?.cost ?? 0;
      for (
        let next = this.queue[first + 1];
        next && cost + next.cost <= SHARED_COST;
        next = this.queue[first + ++count]
      ) {
        cost += next.cost;
      }
      this.scratches.pop();
      void this.handOff(this.queue.splice(first, count), scratch, cost >= LONG_COST);
    }
  }

  private async handOff(batch: Pending[], scratch: number, isLong: boolean): Promise<void> {
    if (isLong) this.longRunning++;
    try {
      const outcomes = await this.threads.run({ tasks: batch.map(({ task }) => task), scratch });
      for (const [k, outcome] of outcomes.entries()) batch[k]?.resolve(outcome);
    } catch (cause) {
      for (const { reject } of batch) reject(workerDied(cause));
    }
    if (isLong) this.longRunning--;
    this.scratches.push(scratch);
    this.dispatch();
  }
}
