// Rough tables under every shaping option, for the tests of the questions.
import { Surface } from '../../src/index.ts';
import { domain, pick, randomGrid, seeded } from './grids.ts';

const NO_CLAMPS = { edgeDx: undefined, edgeDy: undefined, cornerDxy: undefined };

/** Each takes a way to draw a random grid. */
export const SHAPINGS = {
  'any boundary': (draw) => draw(),
  'the bilinear method': (draw) => ({
    ...draw({ endingX: 'period', endingY: 'not-a-knot' }),
    method: 'linear',
  }),
  'the monotone method': (draw) => ({ ...draw(), method: 'monotone' }),
  holes(draw, random) {
    const grid = draw({ endingX: pick(random, ['period', 'natural']), endingY: 'not-a-knot' });
    const [rows] = grid.layout === 'xy' ? [grid.x.length] : [grid.y.length];
    const isInFirstCell = (k) => k % (grid.z.length / rows) < 2 && k < (2 * grid.z.length) / rows;
    const z = grid.z.map((value, k) => (random() < 0.12 && !isInFirstCell(k) ? Number.NaN : value));
    return { ...grid, ...NO_CLAMPS, z, holes: 'skip' };
  },
  'log axes'(draw) {
    const grid = draw({ endingX: 'natural', endingY: 'not-a-knot' });
    return { ...grid, x: grid.x.map(Math.exp), y: grid.y.map(Math.exp), scaleX: 'log', scaleY: 'log' };
  },
  'log z'(draw, random) {
    const grid = draw({ endingX: 'natural', endingY: pick(random, ['period', 'natural']) });
    return { ...grid, x: grid.x.map(Math.exp), z: grid.z.map(Math.exp), scaleX: 'log', scaleZ: 'log' };
  },
};

export function forShaped(shaping, runs, check, recipe = {}) {
  for (let seed = 1; seed <= runs; seed++) {
    const random = seeded(seed);
    const grid = SHAPINGS[shaping]((endings) => randomGrid(random, { ...recipe, ...endings }), random);
    check(new Surface(grid), grid, random);
  }
}

/** The knots of an axis in rising order, with the seam of a period. */
export function knotsOf(grid, name) {
  return [...new Set([...grid[name], ...domain(grid, name)])].sort((a, b) => a - b);
}

/** A coordinate in a random cell, and now and then on a knot. A periodic axis gives some from other periods. */
export function drawCoordinate(random, grid, name) {
  const knots = knotsOf(grid, name);
  if (random() < 0.3) return pick(random, knots);
  const cell = Math.floor(random() * (knots.length - 1));
  const period = name === 'x' ? grid.periodX : grid.periodY;
  const shift = (period ?? 0) * pick(random, [0, 0, 0, 1, -2]);
  return knots[cell] + random() * (knots[cell + 1] - knots[cell]) + shift;
}

/** Rectangles with bounds in either order, and some lines. */
export function drawRegions(random, grid, count) {
  const bounds = (name) => {
    const first = drawCoordinate(random, grid, name);
    return [first, random() < 0.15 ? first : drawCoordinate(random, grid, name)];
  };
  return Array.from({ length: count }, () => [...bounds('x'), ...bounds('y')]);
}

/** An interval's ends and the knots between them, in rising order. */
export function breaksOf(grid, name, a, b) {
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  const period = name === 'x' ? grid.periodX : grid.periodY;
  const turns = period ? [-2, -1, 0, 1] : [0];
  const knots = turns.flatMap((turn) => knotsOf(grid, name).map((knot) => knot + turn * (period ?? 0)));
  return [low, ...knots.filter((knot) => knot > low && knot < high).sort((a, b) => a - b), high];
}

/** `steps` points in each interval between the breaks, and the last break. */
export function between(breaks, steps) {
  const inside = (end, k) =>
    Array.from({ length: steps }, (_, n) => breaks[k] + (n / steps) * (end - breaks[k]));
  return [...breaks.slice(1).flatMap(inside), breaks.at(-1)];
}
