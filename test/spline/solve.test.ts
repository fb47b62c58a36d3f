import { describe, expect, it } from 'vitest';
import { derivatives } from '../../src/index.ts';
import { referenceDerivatives } from '../reference/derivatives.ts';
import { assertClose, assertSameBits, largestDifference } from '../support/compare.ts';
import {
  ALL_ENDINGS,
  clampedGrid,
  PAPER_SURFACE,
  paperGrid,
  randomGrid,
  sample,
  seeded,
} from '../support/grids.ts';
import { assertNear, PLANES } from '../support/splines.ts';

function assertMatchesReference(grid, label = '') {
  const [actual, expected] = [derivatives(grid), referenceDerivatives(grid)];
  for (const name of PLANES) assertNear(actual[name], expected[name], 1e-13, `${label} ${name}`);
}

describe.each(['reduced', 'full'])('the %s solver', (algorithm) => {
  it.each(ALL_ENDINGS)('matches the reference at every size from 2 to 20, with x %s', (endingX) => {
    const random = seeded(1);
    for (let nx = 2; nx <= 20; nx++) {
      for (let ny = 2; ny <= 20; ny++) {
        // Each ending of y thus meets each ny, and each nx.
        const endingY = ALL_ENDINGS[(nx + ny) % ALL_ENDINGS.length];
        const grid = randomGrid(random, { nx, ny, endingX, endingY, algorithm });
        assertMatchesReference(grid, `${nx} × ${ny}, y ${endingY}:`);
      }
    }
  });

  it.each([
    [2, 200_000, 'natural, clamped', 'clamped'],
    [200_000, 2, 'period', 'not-a-knot'],
    [3, 4099, 'not-a-knot', 'periodic'],
    [2055, 9, 'clamped', 'period'],
    [301, 258, 'periodic', 'clamped, not-a-knot'],
  ])('matches the reference at %i × %i, %s by %s', (nx, ny, endingX, endingY) => {
    assertMatchesReference(randomGrid(seeded(2), { nx, ny, endingX, endingY, algorithm, layout: 'xy' }));
  });

  it('gives any choice of outputs the same bits, in the order asked for', () => {
    const random = seeded(3);
    for (let run = 0; run < 60; run++) {
      const grid = randomGrid(random, { algorithm });
      const all = derivatives(grid);
      for (const outputs of [['dx'], ['dy'], ['dxy'], ['dy', 'dx'], ['dxy', 'dx'], ['dy', 'dxy']]) {
        const some = derivatives({ ...grid, outputs });
        expect(Object.keys(some)).toEqual(outputs);
        for (const name of outputs) assertSameBits(some[name], all[name], name);
      }
    }
  });

  // Away from the cone. Slopes at the nodes are of third order on uneven axes, and of fourth on even ones.
  it.each([
    ['uneven', 3, 0.4],
    ['even', 4, 0],
  ])('converges on %s axes at order %i', (_, order, shift) => {
    const [coarse, fine] = [201, 401].map((nodes) => {
      const axis = new Float64Array(nodes).map((_, k) => 2 + (10 * (k + shift * (k % 2))) / (nodes - 1));
      const found = derivatives({ ...clampedGrid(axis, axis, PAPER_SURFACE), algorithm });
      return PLANES.map((name) => largestDifference(found[name], sample(axis, axis, PAPER_SURFACE[name])));
    });
    for (const k of PLANES.keys()) {
      expect(Math.abs(Math.log2(coarse[k] / fine[k]) - order)).toBeLessThan(0.2);
    }
  });
});

it('solves the paper’s surface at 1000² alike with both solvers and the reference', () => {
  const grid = paperGrid(1000);
  const [full, reduced] = ['full', 'reduced'].map((algorithm) => derivatives({ ...grid, algorithm }));
  const expected = referenceDerivatives(grid);
  for (const name of PLANES) {
    assertClose(reduced[name], full[name], 2e-14, { label: name });
    assertClose(reduced[name], expected[name], 1e-13, { label: name });
    // Two code paths round differently.
    expect(largestDifference(reduced[name], full[name])).toBeGreaterThan(0);
  }
});

it('takes `boundary` for an axis without one of its own, and lets a period override it', () => {
  const { x, y, z } = randomGrid(seeded(4), { nx: 6, ny: 5, layout: 'xy' });
  assertMatchesReference({ x, y, z });
  assertMatchesReference({ x, y, z, boundary: 'natural' });
  assertMatchesReference({ x, y, z, boundary: 'natural', boundaryY: 'not-a-knot' });
  assertMatchesReference({ x, y, z, boundary: 'natural', periodX: 9 });
});

it.each(['reduced', 'full'])(
  'finds the cubic through four nodes of which two nearly coincide: %s',
  (algorithm) => {
    // Every value is exact.
    const x = [-3, 0, 3 * 2 ** -22, 7];
    const z = sample(x, [0, 1], (x) => x ** 3 + x ** 2 + x);
    const slopes = sample(x, [0, 1], (x) => 3 * x ** 2 + 2 * x + 1);
    assertClose(derivatives({ x, y: [0, 1], z, algorithm }).dx, slopes, 1e-14);
  },
);
