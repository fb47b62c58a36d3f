// What the pool relies on: a job gives the same bits wherever it lies, whatever lay there, and however it is cut.
import { describe, it } from 'vitest';
import { derivatives } from '../../src/operations/derivatives.ts';
import { evaluate } from '../../src/operations/evaluate.ts';
import { extrema } from '../../src/operations/extrema.ts';
import { integrate } from '../../src/operations/integrate.ts';
import { invert } from '../../src/operations/invert.ts';
import { fittedBytes } from '../../src/spline/fit.ts';
import { Space } from '../../src/spline/job.ts';
import { surfaceOf } from '../../src/spline/pipeline.ts';
import { assertSameBits } from '../support/compare.ts';
import { ALL_ENDINGS, randomGrid, seeded } from '../support/grids.ts';
import { kernel, PLACINGS, placed } from '../support/placed-jobs.ts';
import { OUTPUTS, PLANES, randomPoints, randomRegions } from '../support/splines.ts';

function request(seed, recipe) {
  const random = seeded(seed);
  const grid = randomGrid(random, recipe);
  const points = randomPoints(random, grid, 150, 0.1);
  const gridX = points.slice(0, 7).map(([x]) => x);
  const gridY = randomPoints(random, grid, 2071, 0.1).map(([, y]) => y);
  return { ...grid, points, gridX, gridY, regions: randomRegions(random, grid, 9) };
}

/** Runs every kind of job, and returns copies of all outputs. */
function compute({ points, gridX, gridY, regions, ...given }, placing) {
  const { take, carryOut, gridOf, ask } = placed(placing);
  const home = take(fittedBytes(kernel, gridOf(given), 'integrate'));
  const kept = carryOut(surfaceOf(gridOf(given), 'integrate', () => new Space(home)));
  const look = { outputs: OUTPUTS, outside: 'linear' };
  const cells = { gridX: gridX.toSorted((a, b) => a - b), gridY: gridY.slice(0, 9).sort((a, b) => a - b) };
  const hasInnerNode = given.x.length > 4 && given.y.length > 4;
  const z = hasInnerNode
    ? given.z.with(2 * (given.layout === 'yx' ? given.x : given.y).length + 2, NaN)
    : given.z;
  const punched = { ...given, z, holes: 'skip' };
  return [
    ask(derivatives, gridOf(given)),
    ask(derivatives, kept),
    ask(derivatives, gridOf(given), { outputs: ['dxy'] }),
    ask(evaluate, kept, { points, ...look }),
    ask(evaluate, gridOf(given), { gridX, gridY, ...look }),
    ask(integrate, kept, { regions }),
    ask(integrate, gridOf(given)),
    ask(integrate, kept, { ...cells, outside: 'clamp', outputs: ['mean', 'area'] }),
    ask(integrate, gridOf({ ...given, z: given.z.map(Math.exp), scaleZ: 'log' }), {
      regions: regions.slice(0, 1),
      outputs: ['area', 'mean'],
    }),
    ask(integrate, gridOf(punched), { regions, outputs: ['area', 'mean'] }),
    ask(extrema, kept, { regions }),
    ask(invert, kept, { unknown: 'y', gridX, gridZ: [0, 0.5], outside: 'nan' }),
  ].flat();
}

const REQUESTS = ALL_ENDINGS.flatMap((endingX, k) => [
  request(k, { nx: 2 + (k % 3), ny: 2 + (k % 2), endingX, algorithm: k % 2 ? 'full' : 'reduced' }),
  request(k + 10, { nx: 37, ny: 18 + k, endingX, endingY: ALL_ENDINGS[(k + 4) % 9], algorithm: 'reduced' }),
  request(k + 20, { nx: 10 + k, ny: 21, endingX, endingY: endingX, algorithm: 'full' }),
]);

describe('a job', () => {
  const plain = REQUESTS.map((given) => compute(given));

  it.each(PLACINGS)('gives the same bits %s', (_, placing) => {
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
