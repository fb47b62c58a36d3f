// Runs procedures as the pool may: anywhere in memory, over whatever lay there, and cut into pieces.
import { expect } from 'vitest';
import { checkGrid } from '../../src/grid/check-grid.ts';
import { sizeOf } from '../../src/grid/fields.ts';
import { fieldsFrom } from '../../src/grid/from-values.ts';
import { shapeOf } from '../../src/grid/places.ts';
import {
  createMemory,
  Kernel,
  MAX_MEMORY_BYTES,
  PAGE_BYTES,
  RESERVED_BYTES,
  SCRATCH_BYTES,
} from '../../src/kernel/kernel.ts';
import { Job, Space, throwOnFault } from '../../src/spline/job.ts';
import { seeded } from './grids.ts';

// Only the pages that are touched cost memory.
export const kernel = new Kernel(createMemory(MAX_MEMORY_BYTES));
const GUARD_BYTES = 4096;

/** Cut at random places, and in a random order. */
function inPieces(step, random) {
  const cuts = Array.from({ length: 4 }, () => Math.floor(random() * (step.to + 1)));
  const bounds = [...new Set([0, ...cuts, step.to])].sort((a, b) => a - b);
  const pieces = bounds.slice(1).map((to, k) => ({ ...step, from: bounds[k], to, turn: random() }));
  return pieces.sort((a, b) => a.turn - b.turn);
}

const random = seeded(13);

export const PLACINGS = [
  ['over memory full of NaN', { dirt: 0xff }],
  ['over memory full of large numbers', { dirt: 0x7e }],
  ['across the 2 GiB line', { address: 2 ** 31 - 2 ** 16 }],
  ['near 4 GiB, with its scratch space', { address: 2 ** 32 - 2 ** 23, scratch: 2 ** 32 - 2 ** 24 }],
  ['with its steps cut anywhere', { split: (step) => inPieces(step, random), dirt: 0xff }],
];

/** Each job runs in just the bytes that it measured, with a guard after them. */
export function placed({
  address = RESERVED_BYTES,
  scratch = PAGE_BYTES,
  dirt = 0,
  split = (step) => [step],
} = {}) {
  const space = new Space(address);
  const guards = [];
  const take = (bytes) => {
    const start = space.take(bytes + GUARD_BYTES);
    guards.push(
      kernel
        .bytes(start, bytes + GUARD_BYTES)
        .fill(dirt)
        .subarray(bytes),
    );
    return start;
  };
  const run = (build) => {
    const measured = new Job(kernel, 0);
    build(measured);
    const job = new Job(kernel, take(measured.bytes));
    const result = build(job);
    expect(job.bytes).toBe(measured.bytes);
    for (const piece of job.steps.flatMap(split)) {
      kernel.bytes(scratch, SCRATCH_BYTES).fill(dirt);
      throwOnFault([piece], kernel.run([piece], scratch));
    }
    return result;
  };

  const arraysOf = (given) => fieldsFrom(given, (count) => kernel.floats(take(8 * count), count));
  const carryOut = (procedure) => {
    let next = procedure.next();
    while (!next.done) next = procedure.next(run(next.value));
    expect(guards.every((guard) => guard.equals(Buffer.alloc(GUARD_BYTES, dirt)))).toBe(true);
    return next.value;
  };
  return {
    take,
    carryOut,
    gridOf(given) {
      const { arrays, options } = arraysOf(given);
      return checkGrid(arrays, options);
    },
    /** Copies of the outputs that an operation gives for a grid or a fitted surface. */
    ask(operation, source, question = {}) {
      const { arrays, options } = arraysOf(question);
      const { outputs, places } = carryOut(operation.answer(source, arrays, options));
      return outputs.map(({ address }) => kernel.floats(address, sizeOf(shapeOf(places))).slice());
    },
  };
}
