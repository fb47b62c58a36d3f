import { checkNumbers, checkShape, type Expectation, showShape } from './check-array.ts';
import { checkBoundary, checkCoordinates } from './check-axis.ts';
import { checkConflicts } from './check-conflicts.ts';
import { checkEdges } from './check-edges.ts';
import { type Fields, type Layout, type NumberArray, withGaps } from './fields.ts';
import { type Axis, type Grid, inLayout, locateNode } from './grid.ts';
import { enforceLimit } from './limits.ts';
import type { GridOptions } from './options.ts';
import type { Origin } from './origin.ts';
import { Problem } from './problem.ts';

export const HOLES_ADVICE =
  'leave the cells around it out with ?holes=skip, or have it filled in with ?holes=fill';

function required(arrays: Fields['arrays'], name: 'x' | 'y' | 'z'): NumberArray {
  const array = arrays[name];
  if (array) return array;
  throw new Problem('missing', `${name} is missing. A grid needs the arrays x, y and z.`, `/${name}`);
}

export function expectedValues(
  layout: Layout,
  x: Float64Array,
  y: Float64Array,
  found: number[] = [],
): Expectation {
  const shape = inLayout(layout, x.length, y.length);
  const needs = () => {
    const [u, v] = inLayout(layout, 'x', 'y');
    const [rows, columns] = shape;
    const isTransposed = found[0] === columns && found[1] === rows && rows !== columns;
    const advice = isTransposed ? ` It looks transposed: transpose it, or set ?layout=${v}${u}.` : '';
    return `z must be ${showShape(shape)}: a row for each ${u}, of length ${columns}, one number for each ${v}; or flat, ${rows * columns} numbers.${advice}`;
  };
  return { at: ['z'], shape, needs, locate: (path) => locateNode(layout, x, y, path), forGaps: HOLES_ADVICE };
}

/** A flat z is checked, and pointed into, as the nested one that it stands for. */
function nested(z: NumberArray, [rows = 0, columns = 0]: number[]): NumberArray {
  if (z.shape.length !== 1 || z.shape[0] !== rows * columns) return z;
  const index = z.flaw?.path[0] ?? 0;
  const flaw = z.flaw && { ...z.flaw, path: [Math.floor(index / columns), index % columns] };
  return { values: z.values, shape: [rows, columns], flaw };
}

/** Checks all but the numbers in z, which can be many: the jobs that read them check them. */
export function checkGrid(arrays: Fields['arrays'], options: GridOptions, origin: Origin = {}): Grid {
  const {
    algorithm = 'reduced',
    layout = 'xy',
    nodata,
    holes = 'error',
    scaleZ = 'linear',
    method = 'spline',
  } = options;
  const x = checkCoordinates('x', required(arrays, 'x'));
  const y = checkCoordinates('y', required(arrays, 'y'));
  enforceLimit('nodes', x.length * y.length, `A grid of ${x.length} × ${y.length}`, '/z');
  const given = holes === 'error' ? required(arrays, 'z') : withGaps(required(arrays, 'z'));
  const expected = expectedValues(layout, x, y, given.shape);
  const z = checkShape(nested(given, expected.shape), expected);

  const checkAxis = (name: 'x' | 'y', coordinates: Float64Array, other: Float64Array): Axis => {
    const edges = name === 'x' ? 'edgeDx' : 'edgeDy';
    const smooth = (name === 'x' ? options.smoothX : options.smoothY) ?? options.smooth ?? 0;
    const byDefault = smooth === 0 ? 'not-a-knot' : 'natural';
    const { boundary, period } = checkBoundary(name, coordinates, options, byDefault);
    return {
      name,
      coordinates,
      boundary,
      period,
      edges: checkEdges(edges, arrays[edges], coordinates, other),
      scale: (name === 'x' ? options.scaleX : options.scaleY) ?? 'linear',
      smooth,
    };
  };
  const needs = () => 'cornerDxy must be 2 × 2: [first or last x][first or last y].';
  const corners =
    arrays.cornerDxy && checkNumbers(arrays.cornerDxy, { at: ['cornerDxy'], shape: [2, 2], needs });
  const grid = {
    x: checkAxis('x', x, y),
    y: checkAxis('y', y, x),
    z,
    corners,
    algorithm,
    layout,
    nodata,
    holes,
    scaleZ,
    method,
    origin,
  };
  checkConflicts(grid, options);
  return grid;
}
