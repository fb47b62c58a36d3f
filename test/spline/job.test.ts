// What the pool relies on: a job gives the same bits wherever it lies, whatever lay there, and however it is cut.
import { describe, expect, it } from 'vitest';
import {
  createMemory,
  Kernel,
  MAX_MEMORY_BYTES,
  PAGE_BYTES,
  RESERVED_BYTES,
  SCRATCH_BYTES,
} from '../../src/kernel/kernel.ts';
import { checkGrid, checkValues } from '../../src/spline/check-grid.ts';
import { checkTargets } from '../../src/spline/check-targets.ts';
import { derive } from '../../src/spline/derive.ts';
import { evaluate } from '../../src/spline/evaluate.ts';
import { fit, fittedBytes } from '../../src/spline/fit.ts';
import { fieldsFrom } from '../../src/spline/from-values.ts';
import { integrate } from '../../src/spline/integrate.ts';
import { Job, Space, throwOnFault } from '../../src/spline/job.ts';
import { sizeOf } from '../../src/spline/result.ts';
import { assertSameBits } from '../support/compare.ts';
import { ALL_ENDINGS, randomGrid, seeded } from '../support/grids.ts';
import { OUTPUTS, PLANES, randomPoints, randomRegions } from '../support/splines.ts';

// Only the pages that are touched cost memory.
const kernel = new Kernel(createMemory(MAX_MEMORY_BYTES));
const GUARD_BYTES = 4096;

function request(seed, recipe) {
  const random = seeded(seed);
  const grid = randomGrid(random, recipe);
  const points = randomPoints(random, grid, 150, 0.1);
  const gridX = points.slice(0, 7).map(([x]) => x);
  const gridY = randomPoints(random, grid, 2071, 0.1).map(([, y]) => y);
  return { ...grid, points, gridX, gridY, regions: randomRegions(random, grid, 9) };
}

/** Cut at random places, and in a random order. */
function inPieces(step, random) {
  const cuts = Array.from({ length: 4 }, () => Math.floor(random() * (step.to + 1)));
  const bounds = [...new Set([0, ...cuts, step.to])].sort((a, b) => a - b);
  const pieces = bounds.slice(1).map((to, k) => ({ ...step, from: bounds[k], to, turn: random() }));
  return pieces.sort((a, b) => a.turn - b.turn);
}

/** Runs every kind of job, each in just the bytes that it measured, and returns copies of all outputs. */
function compute(
  given,
  { address = RESERVED_BYTES, scratch = PAGE_BYTES, dirt = 0, split = (step) => [step] } = {},
) {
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

  const { arrays, options } = fieldsFrom(given, (count) => kernel.floats(take(8 * count), count));
  const { points, gridX, gridY, regions } = arrays;
  const grid = checkGrid(arrays, options);
  const home = take(fittedBytes(kernel, grid, 'integrate'));
  run((job) => checkValues(job, grid));
  const kept = run((job) => fit(job, grid, 'integrate', new Space(home)));
  const look = { outputs: OUTPUTS, outside: 'linear' };
  const results = [
    (job) => derive(job, grid, {}),
    (job) => derive(job, kept, {}),
    (job) => derive(job, grid, { outputs: ['dxy'] }),
    (job) => evaluate(job, kept, checkTargets({ points }), look),
    (job) => evaluate(job, fit(job, grid, 'evaluate'), checkTargets({ gridX, gridY }), look),
    (job) => integrate(job, kept, regions.values),
    (job) => integrate(job, fit(job, grid, 'integrate'), undefined),
  ].map((build) => run(build));
  expect(guards.every((guard) => guard.equals(Buffer.alloc(GUARD_BYTES, dirt)))).toBe(true);
  return results.flatMap(({ outputs, shape }) =>
    outputs.map(({ address }) => kernel.floats(address, sizeOf(shape)).slice()),
  );
}

const REQUESTS = ALL_ENDINGS.flatMap((endingX, k) => [
  request(k, { nx: 2 + (k % 3), ny: 2 + (k % 2), endingX, algorithm: k % 2 ? 'full' : 'reduced' }),
  request(k + 10, { nx: 37, ny: 18 + k, endingX, endingY: ALL_ENDINGS[(k + 4) % 9], algorithm: 'reduced' }),
  request(k + 20, { nx: 10 + k, ny: 21, endingX, endingY: endingX, algorithm: 'full' }),
]);

describe('a job', () => {
  const plain = REQUESTS.map((given) => compute(given));
  const random = seeded(13);

  it.each([
    ['over memory full of NaN', { dirt: 0xff }],
    ['over memory full of large numbers', { dirt: 0x7e }],
    ['across the 2 GiB line', { address: 2 ** 31 - 2 ** 16 }],
    ['near 4 GiB, with its scratch space', { address: 2 ** 32 - 2 ** 23, scratch: 2 ** 32 - 2 ** 24 }],
    ['with its steps cut anywhere', { split: (step) => inPieces(step, random), dirt: 0xff }],
  ])('gives the same bits %s', (_, placing) => {
    for (const [k, given] of REQUESTS.entries()) {
      for (const [n, output] of compute(given, placing).entries()) {
        assertSameBits(output, plain[k][n], `request ${k}, output ${n}`);
      }
    }
  });

  it('reads from a fitted surface the derivatives that it solved', () => {
    for (const outputs of plain) for (const n of PLANES.keys()) assertSameBits(outputs[3 + n], outputs[n]);
  });
});
