// What the tests of the mathematics share.
import fc from 'fast-check';
import { expect } from 'vitest';
import { Problem } from '../../src/grid/problem.ts';
import { OUTPUT_ORDERS } from '../reference/surface.ts';
import { assertClose, largest } from './compare.ts';
import { domain, randomGrid, seeded } from './grids.ts';

export const PLANES = ['dx', 'dy', 'dxy'];
export const OUTPUTS = Object.keys(OUTPUT_ORDERS);

/** Holds `check(grid, random)` against random grids of 2 to 12 nodes an axis. A failure shrinks the sizes. */
export function forGrids(numRuns, check, recipe = {}) {
  const nodes = fc.integer({ min: 2, max: 12 });
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), nodes, nodes, (seed, nx, ny) => {
    const random = seeded(seed);
    check(randomGrid(random, { nx, ny, ...recipe }), random);
  });
  fc.assert(property, { seed: 2018, numRuns });
}

/** Points in the domain, widened on each side by `margin` times its span. */
export function randomPoints(random, grid, count, margin = 0) {
  const draw = ([min, max]) => min + (max - min) * ((1 + 2 * margin) * random() - margin);
  return Array.from({ length: count }, () => [draw(domain(grid, 'x')), draw(domain(grid, 'y'))]);
}

export function randomRegions(random, grid, count, margin = 0) {
  return Array.from({ length: count }, () => {
    const [[x0, y0], [x1, y1]] = randomPoints(random, grid, 2, margin);
    return [x0, x1, y0, y1];
  });
}

/** For data of about 1, against which a result that is all but 0 is measured. */
export function assertNear(actual, expected, tolerance, label = 'values') {
  assertClose(actual, expected, tolerance, { scale: Math.max(1, largest(expected)), label });
}

export function expectRefusal(action, code, pointer, words = '') {
  expect(action).toThrow(Problem);
  expect(action).toThrow(expect.objectContaining({ code, pointer, message: expect.stringContaining(words) }));
}
