// Our contestants: the built kernel and pool, doing all that a request does between its decoded input and its answer.
import { checkGrid } from '#dist/src/grid/check-grid.js';
import { type Fields, sizeOf } from '#dist/src/grid/fields.js';
import { fieldsFrom } from '#dist/src/grid/from-values.js';
import type { GridOptions } from '#dist/src/grid/options.js';
import { shapeOf } from '#dist/src/grid/places.js';
import { derivatives } from '#dist/src/operations/derivatives.js';
import { evaluate } from '#dist/src/operations/evaluate.js';
import type { Operation, Result } from '#dist/src/operations/operation.js';
import { Engine } from '#dist/src/pool/engine.js';
import type { Work } from '#dist/src/pool/work.js';
import { Job, throwOnFault } from '#dist/src/spline/job.js';
import { surfaceOf } from '#dist/src/spline/pipeline.js';
import type { Procedure } from '#dist/src/spline/procedure.js';
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import type { Answer } from './agree.ts';
import type { Contestant } from './race.ts';

const MEMORY_BYTES = 2 ** 31;

/** Flat pairs, or the two axes of a finer grid. */
export type Places = { points: Float64Array } | { gridX: Float64Array; gridY: Float64Array };

/** A grid as the library takes it, with any of its options. */
export type GivenGrid = PlainGrid & GridOptions;

export interface Task {
  procedure(): Procedure<Result>;
  /** Puts back the input that the procedure changes. It is not timed. */
  restore?(): void;
}

/** Shaping changes z in place. */
const SHAPING = ['nodata', 'holes', 'scaleZ', 'smooth', 'smoothX', 'smoothY'];

function outputsOf(result: Result): { addresses: number[]; size: number } {
  if ('report' in result) return { addresses: [], size: 0 };
  return { addresses: result.outputs.map(({ address }) => address), size: sizeOf(shapeOf(result.places)) };
}

async function timed(task: Task, repeats: number, carryOut: () => unknown): Promise<number> {
  let ms = 0;
  for (let k = 0; k < repeats; k++) {
    task.restore?.();
    const start = performance.now();
    await carryOut();
    ms += performance.now() - start;
  }
  return ms;
}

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

  /** /derivatives, with its checks and its shaping. */
  async solving(plain: GivenGrid): Promise<Task> {
    const { arrays, options } = await this.copyIn(plain);
    const procedure = () => derivatives.answer(checkGrid(arrays, options), arrays, {});
    if (!SHAPING.some((key) => key in plain)) return { procedure };
    return { procedure, restore: () => arrays.z?.values.set(plain.z) };
  }

  /** The surface is fitted now, and the task only asks it. `question` is the library method's argument. */
  async asking(operation: Operation, plain: GivenGrid, question: object): Promise<Task> {
    const grid = await this.copyIn(plain);
    const { arrays, options } = await this.copyIn(question);
    const surface = await this.keeper.carryOut(surfaceOf(checkGrid(grid.arrays, grid.options), 'integrate'));
    return { procedure: () => operation.answer(surface, arrays, options) };
  }

  evaluating(plain: GivenGrid, places: Places): Promise<Task> {
    return this.asking(evaluate, plain, places);
  }

  /** The memory that a task takes beside its input and its outputs. */
  workingBytes(task: Task): Promise<number> {
    return this.asRequest(async ({ lease }) => {
      task.restore?.();
      const { result, bytes } = this.inline(task, (await lease.allocate(MEMORY_BYTES / 2)).address);
      const { addresses, size } = outputsOf(result);
      return bytes - 8 * size * addresses.length;
    });
  }

  /** Runs a task in the pool. The arrays are good until the next task runs. */
  answer(task: Task): Promise<Answer> {
    return this.asRequest(async (work) => {
      task.restore?.();
      const { addresses, size } = outputsOf(await work.carryOut(task.procedure()));
      return addresses.map((address) => work.kernel.floats(address, size));
    });
  }

  inPool(task: Task): Contestant {
    return {
      name: `splined, ${this.workers} ${this.workers === 1 ? 'worker' : 'workers'}`,
      run: (repeats) => timed(task, repeats, () => this.asRequest((work) => work.carryOut(task.procedure()))),
    };
  }

  onOneThread(task: Task): Contestant {
    const run = (repeats: number) =>
      this.asRequest(async ({ lease }) => {
        const { address } = await lease.allocate(MEMORY_BYTES / 2);
        return timed(task, repeats, () => this.inline(task, address));
      });
    return { name: 'splined, one thread', run };
  }

  private inline(task: Task, address: number): { result: Result; bytes: number } {
    const { kernel } = this.engine;
    const procedure = task.procedure();
    let bytes = 0;
    let next = procedure.next();
    while (!next.done) {
      const job = new Job(kernel, address + bytes);
      const built = next.value(job);
      throwOnFault(job.steps, kernel.run(job.steps));
      bytes += job.bytes;
      next = procedure.next(built);
    }
    return { result: next.value, bytes };
  }

  private async asRequest<T>(action: (work: Work) => Promise<T>): Promise<T> {
    const work = this.engine.begin();
    try {
      return await action(work);
    } finally {
      work.lease.release();
    }
  }

  private async copyIn(source: object): Promise<Fields> {
    const { kernel, lease } = this.keeper;
    await lease.reserve(MEMORY_BYTES / 4);
    const fields = fieldsFrom(source, (count) => kernel.floats(lease.take(8 * count).address, count));
    lease.trim();
    return fields;
  }
}
