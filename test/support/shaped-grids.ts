// Random grids under the shaping options, and other spellings of the same surface.
import { ALL_ENDINGS, pick, randomGrid, transposed } from './grids.ts';

const OPTIONS = {
  skip: { holes: 'skip' },
  fill: { holes: 'fill' },
  nodata: { nodata: -9999 },
  scaleX: { scaleX: 'log' },
  scaleY: { scaleY: 'log' },
  scaleZ: { scaleZ: 'log' },
  smoothX: { smoothX: 0.3 },
  smoothY: { smoothY: 'auto' },
  monotone: { method: 'monotone' },
  linear: { method: 'linear' },
};
const CONFLICTS = ['skip fill', 'skip smoothX', 'skip smoothY', 'monotone linear'];

/** Each option alone and every two that go together, by name, and then as many as can be. */
export const OPTION_SETS = Object.keys(OPTIONS)
  .flatMap((first, k, names) => [first, ...names.slice(k + 1).map((second) => `${first} ${second}`)])
  .filter((names) => !CONFLICTS.includes(names))
  .concat(
    'nodata skip scaleX scaleY scaleZ monotone',
    'nodata fill scaleX scaleY scaleZ smoothX smoothY monotone',
  );

function endingFor(random, scale, smooth) {
  const wraps = (ending) => ending.startsWith('period');
  const allowed = ALL_ENDINGS.filter((ending) => (wraps(ending) ? !scale : !smooth || ending === 'natural'));
  return pick(random, allowed);
}

/** The index in z of the node at x[i], y[j]. */
export const indexOf = ({ x, y, layout }, i, j) => (layout === 'xy' ? i * y.length + j : j * x.length + i);

/** Positive noise on positive axes, with any boundaries that the options allow. */
export function shapedGrid(random, names) {
  const options = Object.assign({}, ...names.split(' ').map((name) => OPTIONS[name]));
  if (options.nodata)
    options.holes ??= options.smoothX || options.smoothY ? 'fill' : pick(random, ['skip', 'fill']);
  const plain = randomGrid(random, {
    nx: 5 + Math.floor(5 * random()),
    ny: 5 + Math.floor(5 * random()),
    endingX: endingFor(random, options.scaleX, options.smoothX),
    endingY: endingFor(random, options.scaleY, options.smoothY),
  });
  const shifted = (axis) => axis.map((value) => value + 1 - Math.min(...axis));
  const grid = {
    ...plain,
    ...options,
    x: shifted(plain.x),
    y: shifted(plain.y),
    z: plain.z.map((z) => z + 2),
  };
  // The first cell stays whole.
  for (let k = options.holes ? 6 : 0; k > 0; k--) {
    const [i, j] = [grid.x, grid.y].map(({ length }) => Math.floor(length * random()));
    if (i > 1 || j > 1) grid.z[indexOf(grid, i, j)] = options.nodata ?? Number.NaN;
  }
  return grid;
}

export function inOtherLayout(grid) {
  const [rows, layout] = grid.layout === 'xy' ? [grid.x.length, 'yx'] : [grid.y.length, 'xy'];
  return { ...grid, layout, z: transposed(grid.z, rows) };
}

export function withXReversed(grid) {
  const z = grid.z.slice();
  const last = grid.x.length - 1;
  for (const i of grid.x.keys())
    for (const j of grid.y.keys()) z[indexOf(grid, i, j)] = grid.z[indexOf(grid, last - i, j)];
  return {
    ...grid,
    x: grid.x.toReversed(),
    z,
    edgeDx: grid.edgeDx.toReversed(),
    edgeDy: grid.edgeDy.map((edge) => edge?.toReversed?.() ?? edge),
    cornerDxy: grid.cornerDxy?.toReversed(),
  };
}
