// Tables of the kinds that make a spline overshoot, and ways to look at one cell by cell.
import { domain, pick, randomGrid, transposed } from './grids.ts';

/** Each makes the value at row i and column j. */
export const KINDS = {
  rough: (random) => () => 2 * random() - 1,
  'over decades': (random) => () => 10 ** (-8 * random()),
  stepped: (random) => {
    const [a, b, c] = [random(), random() - 0.5, 4 * random()];
    return (i, j) => Math.floor(a * i + b * j + c) ** 3 / 100;
  },
  'smooth but for ridges': (random) => {
    const [a, b, c] = [random() - 0.5, random() - 0.5, 6 * random()];
    return (i, j) => Math.sin(a * i + b * j + c) + 0.01 * i * j;
  },
  'flat in patches': (random) => () => pick(random, [0, 0, 0, 0, 1, 1, -0.5]),
  'rising unevenly': (random) => {
    const sums = [];
    return (i, j) => {
      sums[j] = Math.max(i ? sums[j] : 0, sums[j - 1] ?? 0) + random() ** 6;
      return sums[j];
    };
  },
};

/** A random grid, with any boundaries, layout and directions, whose values are of the given kind. */
export function tableOf(random, kind, recipe = {}) {
  const grid = randomGrid(random, recipe);
  const [nx, ny] = [grid.x.length, grid.y.length];
  const field = KINDS[kind](random);
  const values = new Float64Array(nx * ny).map((_, k) => field(Math.floor(k / ny), k % ny));
  return withValues(grid, (i, j) => values[i * ny + j]);
}

/** The grid with `value(i, j)` at each node, but for a last line that repeats the first. */
export function withValues(grid, value) {
  const [nx, ny] = [grid.x.length, grid.y.length];
  const lapX = grid.boundaryX === 'periodic' && !grid.periodX ? nx - 1 : nx;
  const lapY = grid.boundaryY === 'periodic' && !grid.periodY ? ny - 1 : ny;
  const distinct = new Float64Array(nx * ny).map((_, k) => value(Math.floor(k / ny), k % ny));
  const z = distinct.map((_, k) => distinct[(Math.floor(k / ny) % lapX) * ny + ((k % ny) % lapY)]);
  return { ...grid, z: grid.layout === 'yx' ? transposed(z, nx) : z };
}

/** The number at node (i, j) of an array that is laid out as z is. Past the last node comes the first. */
export function atNode({ x, y, layout }, values, i, j) {
  const [row, column] = [i % x.length, j % y.length];
  return values[layout === 'yx' ? column * x.length + row : row * y.length + column];
}

/** The nodes' coordinates, and with a period the one at which the first comes round again. */
export function knotsOf(grid, name) {
  const knots = [...grid[name]];
  if (!grid[name === 'x' ? 'periodX' : 'periodY']) return knots;
  return [...knots, domain(grid, name).find((end) => end !== knots[0])];
}

/** Every cell, with its ends along each axis in the order given, and its values as [first or last x][first or last y]. */
export function cellsOf(grid) {
  const [xs, ys] = [knotsOf(grid, 'x'), knotsOf(grid, 'y')];
  return xs.slice(1).flatMap((x1, i) =>
    ys.slice(1).map((y1, j) => ({
      i,
      j,
      x: [xs[i], x1],
      y: [ys[j], y1],
      corners: [i, i + 1].map((row) => [j, j + 1].map((column) => atNode(grid, grid.z, row, column))),
    })),
  );
}

/** The grid with about this share of its values missing, though none around its first cell. */
export function withHoles(grid, random, share) {
  const holed = withValues(grid, (i, j) =>
    (i > 1 || j > 1) && random() < share ? Number.NaN : atNode(grid, grid.z, i, j),
  );
  return { ...holed, holes: 'skip' };
}
