// The order in which tasks reach the worker threads.

import { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Lease } from '../memory/lease.ts';
import { type Ending, type Task, valueOrThrow } from './messages.ts';
import type { Input, Output, TaskName } from './tasks.ts';
import { Thread } from './thread.ts';

/** Costs are in nanoseconds. Long tasks never fill all threads, since some cannot give way. */
const LONG_COST = 60e6;
/** Waiting tasks share a hand-off up to this cost: for a small task the hand-off is most of the work. */
const SHARED_COST = 200e3;
/** A task that has not stopped this long after its request was given up is ended with its thread. */
const STOP_MS = 500;
const MAX_ID = 2 ** 31 - 1;

interface Pending {
  task: Task;
  cost: number;
  lease: Lease;
  /** Where it was paused, and must go on. */
  thread?: Thread;
  /** Set once it has been told to stop. */
  deadline?: NodeJS.Timeout;
  resolve(ending: Ending): void;
  reject(error: unknown): void;
}

function workerDied(cause: unknown): Problem {
  const detail =
    'A worker thread died while it served this request, and has been replaced. Send the request again.';
  return new Problem('worker-died', detail, undefined, { cause });
}

/** A cancelled task has only to unwind. */
const isLong = ({ cost, lease }: Pending) => cost >= LONG_COST && !lease.cancellation;

export class Pool {
  /** The threads that one job, or all long tasks together, may use. There is one more. */
  readonly width: number;
  /** The last has worked most recently, so its caches are warm. */
  private readonly idle: Thread[];
  private readonly busy = new Map<Thread, Pending[]>();
  private queue: Pending[] = [];
  private readonly sharedWaiting = new Int32Array(new SharedArrayBuffer(4));
  private longRunning = 0;
  private lastId = 0;

  /** `scratches` has the address of a scratch space for each thread. */
  constructor({ memory, module }: Kernel, scratches: number[], onError: (error: unknown) => void) {
    const waiting = this.sharedWaiting;
    this.width = scratches.length - 1;
    this.idle = scratches.map((scratch) => new Thread({ memory, module, scratch, waiting }, onError));
  }

  get waiting(): number {
    return this.queue.length;
  }

  /** Resolves when every thread has loaded its code. It comes before any task. */
  async warmUp(): Promise<void> {
    await Promise.all(this.idle.map((thread) => thread.run([])));
  }

  /** Settles only when no thread can touch the lease's memory for this task any more. */
  async perform<Name extends TaskName>(
    name: Name,
    input: Input<Name>,
    cost: number,
    lease: Lease,
  ): Promise<Output<Name>> {
    if (lease.cancellation) throw lease.cancellation;
    this.lastId = (this.lastId % MAX_ID) + 1;
    const ending = await new Promise<Ending>((resolve, reject) => {
      this.queue.push({ task: { id: this.lastId, name, input }, cost, lease, resolve, reject });
      this.dispatch();
    });
    if (lease.cancellation) throw lease.cancellation;
    return valueOrThrow(ending as Ending<Name>);
  }

  /** Drops the cancelled leases' tasks that have not begun, and stops those that have. */
  withdraw(): void {
    const cancelled = this.queue.filter(({ lease }) => lease.cancellation);
    for (const { thread, lease, reject } of cancelled) if (!thread) reject(lease.cancellation);
    const paused = cancelled.filter(({ thread }) => thread);
    this.queue = [...paused, ...this.queue.filter(({ lease }) => !lease.cancellation)];
    for (const [thread, batch] of this.busy) this.stopIfCancelled(thread, batch);
    this.dispatch();
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle, ...this.busy.keys()].map((thread) => thread.close()));
  }

  private dispatch(): void {
    const { queue, idle } = this;
    for (let k = 0; k < queue.length && idle.length > 0; ) {
      const thread = this.threadFor(queue[k] as Pending);
      if (thread) void this.handOff(thread, this.takeBatch(k));
      else k++;
    }
    Atomics.store(this.sharedWaiting, 0, queue.length);
  }

  /** A new task keeps out of a paused one's way if it can. */
  private threadFor(pending: Pending): Thread | undefined {
    const { queue, idle } = this;
    if (isLong(pending) && this.longRunning >= this.width) return undefined;
    if (pending.thread) return this.busy.has(pending.thread) ? undefined : pending.thread;
    return idle.findLast((thread) => !queue.some((other) => other.thread === thread)) ?? idle.at(-1);
  }

  private takeBatch(first: number): Pending[] {
    const { queue } = this;
    let end = first + 1;
    let cost = queue[first]?.cost ?? 0;
    for (let next = queue[end]; next && !next.thread && cost + next.cost <= SHARED_COST; next = queue[++end])
      cost += next.cost;
    return queue.splice(first, end - first);
  }

  private async handOff(thread: Thread, batch: Pending[]): Promise<void> {
    const longCount = Number(batch.some(isLong));
    this.idle.splice(this.idle.indexOf(thread), 1);
    this.busy.set(thread, batch);
    this.longRunning += longCount;
    this.stopIfCancelled(thread, batch);
    try {
      const outcomes = await thread.run(batch.map(({ task }) => task));
      for (const [k, outcome] of outcomes.entries()) {
        const pending = batch[k] as Pending;
        if ('isPaused' in outcome) this.queue.push({ ...pending, thread, deadline: undefined });
        else pending.resolve(outcome);
      }
    } catch (cause) {
      for (const { lease, reject } of batch) reject(lease.cancellation ?? workerDied(cause));
    }
    clearTimeout(batch[0]?.deadline);
    this.longRunning -= longCount;
    this.busy.delete(thread);
    this.idle.push(thread);
    this.dispatch();
  }

  /** Tasks that share a hand-off are too short to be worth stopping. */
  private stopIfCancelled(thread: Thread, [pending, other]: Pending[]): void {
    if (!pending?.lease.cancellation || pending.deadline || other) return;
    thread.stop(pending.task.id);
    pending.deadline = setTimeout(() => thread.end(), STOP_MS);
  }
}
