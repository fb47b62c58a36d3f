import type { Reading } from '../formats/format.ts';
import { FORMATS, type FormatName } from '../formats/index.ts';
import { OutOfRoom } from '../formats/room.ts';
import type { Fields } from '../grid/fields.ts';
import type { Block } from '../kernel/block.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Arena } from '../memory/arena.ts';
import type { Lease } from '../memory/lease.ts';
import { forNow } from '../memory/refusals.ts';
import { Job, type Phase, type Step, throwOnFault } from '../spline/job.ts';
import type { Procedure } from '../spline/procedure.ts';
import type { Pool } from './pool.ts';
import { costOf, runInPool } from './split.ts';
import { type Filled, type Input, type Output, TASKS, type TaskName } from './tasks.ts';
import { turnOnEventLoop } from './turn.ts';

/** In nanoseconds. What costs less is done here sooner than it is handed to a worker and back. */
const QUICK_COST = 100e3;
const BODY_BYTE_COST = 10;
/** A request that is alone decodes a body this much larger here. */
const LONE_FACTOR = 8;

export type Stage = 'receive' | 'decode' | Phase | 'store' | 'send';

function decodeCost(format: FormatName, body: Block, room: Block, isAlone: boolean): number {
  if (body.bytes <= FORMATS[format].quickBytes * (isAlone ? LONE_FACTOR : 1)) return 0;
  // A small archive may inflate to whatever the room holds.
  return QUICK_COST + BODY_BYTE_COST * body.bytes + (FORMATS[format].canSwell ? room.bytes : 0);
}

function byPhase(steps: Step[]): [Phase, Step[]][] {
  const runs: [Phase, Step[]][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (run?.[0] === step.phase) run[1].push(step);
    else runs.push([step.phase, [step]]);
  }
  return runs;
}

/** One request's use of the engine. */
export class Work {
  /** Milliseconds of wall time. */
  readonly timings = new Map<Stage, number>();
  /** Told when a stage's job begins, and whenever a worker has ended a piece of it. `share` is from 0 to 1. */
  onProgress: ((stage: Stage, share: number) => void) | undefined;
  private progress = { stage: 'receive' as Stage, done: 0, cost: 0 };

  constructor(
    readonly kernel: Kernel,
    readonly pool: Pool,
    readonly arena: Arena,
    readonly lease: Lease,
    /** See `EngineSettings`. */
    private readonly quickCost?: number,
  ) {}

  /** Whether no other request would be kept waiting by a little work on this thread. */
  get isAlone(): boolean {
    return this.arena.leaseCount === 1;
  }

  /** Ends the work early: what is running is stopped, and nothing more starts. */
  abandon(): void {
    this.lease.cancel();
    this.pool.withdraw();
  }

  /** Books the time since `start`, a reading of `performance.now()`. */
  spent(stage: Stage, start: number): void {
    this.book(stage, performance.now() - start);
  }

  timed<T>(stage: Stage, action: () => T): T {
    const start = performance.now();
    const result = action();
    this.spent(stage, start);
    return result;
  }

  book(stage: Stage, ms: number): void {
    this.timings.set(stage, (this.timings.get(stage) ?? 0) + ms);
  }

  /** Does a task here or in the pool, by its cost in nanoseconds. */
  async perform<Name extends TaskName>(name: Name, input: Input<Name>, cost: number): Promise<Output<Name>> {
    return this.isQuick(cost)
      ? TASKS[name](this.kernel, input, turnOnEventLoop(this.lease))
      : this.handOff(name, input, cost);
  }

  async handOff<Name extends TaskName>(name: Name, input: Input<Name>, cost: number): Promise<Output<Name>> {
    const output = await this.pool.perform(name, input, cost, this.lease);
    const { progress } = this;
    progress.done += cost;
    if (progress.cost > 0) this.onProgress?.(progress.stage, Math.min(progress.done / progress.cost, 1));
    return output;
  }

  /** Begins a job whose tasks cost this much together. */
  enter(stage: Stage, cost: number): void {
    this.progress = { stage, done: 0, cost };
    this.onProgress?.(stage, 0);
  }

  private isQuick(cost: number): boolean {
    return cost < (this.quickCost ?? QUICK_COST);
  }

  /** Runs a reader in the lease's spare memory, and again in more if it asks for that. */
  async inRoom<T>(read: (room: Block) => Promise<Filled<T>>): Promise<T> {
    try {
      const { value, used } = await read(this.lease.spare);
      this.lease.take(used);
      return value;
    } catch (error) {
      if (!(error instanceof OutOfRoom) || error.bytes <= this.lease.spare.bytes) throw error;
      await this.lease.reserve(error.bytes).catch((refusal) => {
        throw error.isPassing ? forNow(refusal) : refusal;
      });
      return this.inRoom(read);
    }
  }

  async decode(format: FormatName, body: Block, reading: Reading): Promise<Fields> {
    const start = performance.now();
    const fields = await this.inRoom((room) => {
      const cost = decodeCost(format, body, room, this.isAlone);
      this.enter('decode', cost);
      return this.perform('decode', { format, body, reading, room }, cost);
    });
    this.spent('decode', start);
    return fields;
  }

  /** Runs steps on this thread if that is quicker than a hand-off, and tells whether it did. */
  runIfQuick(steps: Step[]): boolean {
    const isQuick = this.isQuick(costOf(steps));
    if (isQuick) throwOnFault(steps, this.kernel.run(steps));
    return isQuick;
  }

  /** Runs a procedure's jobs one after another. It is told of a job's refusal, and may answer with a better one. */
  async carryOut<T>(procedure: Procedure<T>): Promise<T> {
    let next = procedure.next();
    while (!next.done) {
      next = await this.run(next.value).then(
        (result) => procedure.next(result),
        (error) => procedure.throw(error),
      );
    }
    return next.value;
  }

  /** Runs the job that `build` writes down. `build` is called again if the job has to move to a larger block. */
  async run<T>(build: (job: Job) => T): Promise<T> {
    const { kernel, lease } = this;
    if (lease.cancellation) throw lease.cancellation;
    const job = new Job(kernel, lease.spare.address);
    const result = build(job);
    if (job.bytes > lease.spare.bytes) {
      await lease.reserve(job.bytes);
      return this.run(build);
    }
    lease.take(job.bytes);
    for (const [phase, steps] of byPhase(job.steps)) {
      const start = performance.now();
      this.enter(phase, costOf(steps));
      const belongsInPool = phase === 'solve' && this.quickCost === undefined;
      if (belongsInPool || !this.runIfQuick(steps)) await runInPool(this, steps);
      this.spent(phase, start);
    }
    return result;
  }
}
