// Seeded axes and grids, for tests and benchmarks.
import type { PlainGrid, Planes } from '../reference/derivatives.ts';

export type Random = () => number;
type Field = (x: number, y: number) => number;

/** Uniform on (0, 1): Park and Miller's generator, run past its first numbers, which follow the seed. */
export function seeded(seed: number): Random {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  for (let k = 0; k < 3; k++) next();
  return next;
}

export function randomNumbers(random: Random, count: number, min = -1, max = 1): Float64Array {
  return new Float64Array(count).map(() => min + (max - min) * random());
}

/** From exactly `first` to exactly `last`. A cell is 0.4 to 1.6 times as wide as the mean. */
export function unevenAxis(random: Random, nodes: number, first = -20, last = 20): Float64Array {
  const step = (last - first) / (nodes - 1);
  const axis = new Float64Array(nodes).map((_, k) => first + (k + 0.6 * (random() - 0.5)) * step);
  axis[0] = first;
  axis[nodes - 1] = last;
  return axis;
}

/** `field` at every node, flat, a row for each x. */
export function sample(x: ArrayLike<number>, y: ArrayLike<number>, field: Field): Float64Array {
  return new Float64Array(x.length * y.length).map((_, k) =>
    field(x[Math.floor(k / y.length)], y[k % y.length]),
  );
}

export function transposed(values: Float64Array, rows: number): Float64Array {
  const columns = values.length / rows;
  return values.map((_, k) => values[(k % rows) * columns + Math.floor(k / rows)]);
}

/** The grid of a field, clamped all round to its true derivatives. */
export function clampedGrid(
  x: Float64Array,
  y: Float64Array,
  truth: Record<'z' | keyof Planes, Field>,
): PlainGrid {
  const [xEnds, yEnds] = [x, y].map((axis) => [axis[0], axis[axis.length - 1]]);
  return {
    x,
    y,
    z: sample(x, y, truth.z),
    edgeDx: xEnds.map((end) => sample([end], y, truth.dx)),
    edgeDy: yEnds.map((end) => sample(x, [end], truth.dy)),
    cornerDxy: xEnds.map((xEnd) => yEnds.map((yEnd) => truth.dxy(xEnd, yEnd))),
  };
}

function radial(f: (x: number, y: number, r: number) => number): Field {
  return (x, y) => f(x, y, Math.sqrt(x * x + y * y));
}

/** sin √(x² + y²). It has a cone at the origin, and no derivatives there. */
export const PAPER_SURFACE = {
  z: radial((_x, _y, r) => Math.sin(r)),
  dx: radial((x, _y, r) => (x * Math.cos(r)) / r),
  dy: radial((_x, y, r) => (y * Math.cos(r)) / r),
  dxy: radial((x, y, r) => (-x * y * (r * Math.sin(r) + Math.cos(r))) / r ** 3),
};

/** The paper's problem on [-20, 20]², unevenly spaced. */
export function paperGrid(nx: number, ny = nx, seed = 1): PlainGrid {
  const random = seeded(seed);
  return clampedGrid(unevenAxis(random, nx), unevenAxis(random, ny), PAPER_SURFACE);
}

/** Every way to end an axis: the options, and which of its edges are clamped. */
const ENDINGS = {
  'not-a-knot': { boundary: 'not-a-knot', clamps: [false, false] },
  natural: { boundary: 'natural', clamps: [false, false] },
  periodic: { boundary: 'periodic', clamps: [false, false] },
  period: { boundary: 'periodic', clamps: [false, false] },
  clamped: { boundary: 'not-a-knot', clamps: [true, true] },
  'clamped, not-a-knot': { boundary: 'not-a-knot', clamps: [true, false] },
  'not-a-knot, clamped': { boundary: 'not-a-knot', clamps: [false, true] },
  'clamped, natural': { boundary: 'natural', clamps: [true, false] },
  'natural, clamped': { boundary: 'natural', clamps: [false, true] },
} as const;

export type Ending = keyof typeof ENDINGS;
export const ALL_ENDINGS = Object.keys(ENDINGS) as Ending[];

/** What is left out of a recipe is drawn at random. */
export interface Recipe extends Pick<PlainGrid, 'algorithm' | 'layout'> {
  nx?: number;
  ny?: number;
  endingX?: Ending;
  endingY?: Ending;
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[Math.floor(random() * choices.length)];
}

function randomAxis(
  random: Random,
  nodes = 2 + Math.floor(11 * random()),
  ending = pick(random, ALL_ENDINGS),
) {
  const first = 10 * random() - 5;
  const span = (nodes - 1) * (0.5 + random());
  return {
    ...ENDINGS[ending],
    nodes,
    coordinates: unevenAxis(random, nodes, first, first + pick(random, [span, -span])),
    period: ending === 'period' ? span + 0.5 + random() : undefined,
    /** The node that lends node k its values. */
    source: (k: number) => (ending === 'periodic' ? k % (nodes - 1) : k),
  };
}

/** Noise on uneven axes that rise or fall, with cells about 1 wide. */
export function randomGrid(random: Random, recipe: Recipe = {}): PlainGrid {
  const {
    algorithm = pick(random, ['reduced', 'full'] as const),
    layout = pick(random, ['xy', 'yx'] as const),
  } = recipe;
  const x = randomAxis(random, recipe.nx, recipe.endingX);
  const y = randomAxis(random, recipe.ny, recipe.endingY);
  const noise = randomNumbers(random, x.nodes * y.nodes);
  const z = noise.map((_, k) => noise[x.source(Math.floor(k / y.nodes)) * y.nodes + y.source(k % y.nodes)]);
  const edges = (across: typeof x, along: typeof x) =>
    across.clamps.map((isClamped) => {
      if (!isClamped) return null;
      const slopes = randomNumbers(random, along.nodes);
      return random() < 0.2 ? slopes[0] : slopes.map((_, k) => slopes[along.source(k)]);
    });
  return {
    x: x.coordinates,
    y: y.coordinates,
    z: layout === 'xy' ? z : transposed(z, x.nodes),
    edgeDx: edges(x, y),
    edgeDy: edges(y, x),
    cornerDxy: random() < 0.5 ? undefined : [0, 1].map(() => [...randomNumbers(random, 2)]),
    boundaryX: x.boundary,
    boundaryY: y.boundary,
    periodX: x.period,
    periodY: y.period,
    algorithm,
    layout,
  };
}

/** Where the surface is defined along an axis: from min to max, one whole period included. */
export function domain(grid: PlainGrid, name: 'x' | 'y'): [min: number, max: number] {
  const axis = grid[name];
  const period = name === 'x' ? grid.periodX : grid.periodY;
  const end = period ? axis[0] + Math.sign(axis[1] - axis[0]) * period : axis[axis.length - 1];
  return [Math.min(axis[0], end), Math.max(axis[0], end)];
}
