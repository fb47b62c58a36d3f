// Our contestants: the built kernel and pool, doing what a request does between its checks and its answer.
import { Engine } from '#dist/src/pool/engine.js';
import type { Work } from '#dist/src/pool/work.js';
import { checkGrid } from '#dist/src/spline/check-grid.js';
import { checkTargets } from '#dist/src/spline/check-targets.js';
import { evaluate } from '#dist/src/spline/evaluate.js';
import type { Fields } from '#dist/src/spline/fields.js';
import { fit } from '#dist/src/spline/fit.js';
import { fieldsFrom } from '#dist/src/spline/from-values.js';
import { Job, throwOnFault } from '#dist/src/spline/job.js';
import { DERIVATIVES } from '#dist/src/spline/options.js';
import { sizeOf } from '#dist/src/spline/result.js';
import { solve } from '#dist/src/spline/solve.js';
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import type { Answer } from './agree.ts';
import { type Contestant, onThisThread } from './race.ts';

const MEMORY_BYTES = 2 ** 31;

/** Flat pairs, or the two axes of a finer grid. */
export type Places = { points: Float64Array } | { gridX: Float64Array; gridY: Float64Array };

/** Writes a job down, and tells where its outputs will lie. */
export type Task = (job: Job) => { addresses: number[]; size: number };

export class Rig {
  private readonly engine: Engine;
  /** Holds the inputs and the fitted surfaces. */
  private readonly keeper: Work;

  constructor(private readonly workers: number) {
    const onError = (error: unknown) => console.error(error);
    this.engine = new Engine({ workers, memoryBytes: MEMORY_BYTES, queueMs: 1000, onError });
    this.keeper = this.engine.begin();
  }

  /** Lends a rig whose threads have started, and ends them afterwards. */
  static async lend<T>(workers: number, use: (rig: Rig) => Promise<T>): Promise<T> {
    const rig = new Rig(workers);
    try {
      await rig.engine.pool.warmUp();
      return await use(rig);
    } finally {
      await rig.engine.pool.close();
    }
  }

  /** What Server-Timing's `solve` covers, and writing the job down. */
  async solving(plain: PlainGrid): Promise<Task> {
    const grid = checkGrid(await this.copyIn(plain), plain);
    return (job) => {
      const planes = solve(job, grid, DERIVATIVES);
      return { addresses: DERIVATIVES.map((name) => planes[name]), size: grid.z.length };
    };
  }

  /** The surface is fitted now, and the task only reads it. */
  async evaluating(plain: PlainGrid, places: Places): Promise<Task> {
    const arrays = await this.copyIn({ ...plain, ...places });
    if (arrays.points) arrays.points.shape = [arrays.points.values.length / 2, 2];
    const grid = checkGrid(arrays, plain);
    const targets = checkTargets(arrays);
    const surface = await this.keeper.run((job) => fit(job, grid, 'evaluate'));
    return (job) => {
      const { outputs, shape } = evaluate(job, surface, targets, {});
      return { addresses: outputs.map(({ address }) => address), size: sizeOf(shape) };
    };
  }

  /** The memory that a task takes beside its input and its outputs. */
  workingBytes(task: Task): number {
    const job = new Job(this.engine.kernel, 0);
    const { addresses, size } = task(job);
    return job.bytes - 8 * size * addresses.length;
  }

  /** Runs a task in the pool. The arrays are good until the next task runs. */
  answer(task: Task): Promise<Answer> {
    return this.asRequest(async (work) => {
      const { addresses, size } = await work.run(task);
      return addresses.map((address) => work.kernel.floats(address, size));
    });
  }

  inPool(task: Task): Contestant {
    return {
      name: `splined, ${this.workers} ${this.workers === 1 ? 'worker' : 'workers'}`,
      run: async (repeats) => {
        const start = performance.now();
        for (let k = 0; k < repeats; k++) await this.asRequest((work) => work.run(task));
        return performance.now() - start;
      },
    };
  }

  onOneThread(task: Task): Contestant {
    const name = 'splined, one thread';
    const run = (repeats: number) =>
      this.asRequest(async ({ kernel, lease }) => {
        const measured = new Job(kernel, 0);
        task(measured);
        const { address } = await lease.allocate(measured.bytes);
        return onThisThread(name, () => {
          const job = new Job(kernel, address);
          task(job);
          throwOnFault(job.steps, kernel.run(job.steps));
        }).run(repeats);
      });
    return { name, run };
  }

  private async asRequest<T>(action: (work: Work) => Promise<T>): Promise<T> {
    const work = this.engine.begin();
    try {
      return await action(work);
    } finally {
      work.lease.release();
    }
  }

  private async copyIn(source: object): Promise<Fields['arrays']> {
    const { kernel, lease } = this.keeper;
    await lease.reserve(MEMORY_BYTES / 4);
    const { arrays } = fieldsFrom(source, (count) => kernel.floats(lease.take(8 * count).address, count));
    lease.trim();
    return arrays;
  }
}
