// Both algorithms as the paper sets them out: one line at a time, each factorised afresh.
// It shares no code with src/ and checks nothing. A periodic axis's last line must repeat its first exactly.
import { FullSolver } from './full.ts';
import { PeriodicSolver } from './periodic.ts';
import { ReducedSolver } from './reduced.ts';
import { type End, type Line, type LineSolver, Rows } from './rows.ts';

type Boundary = 'not-a-knot' | 'natural' | 'periodic';
type Edge = Float64Array | number | null;

/** A grid as the library takes it, with z flat. */
export interface PlainGrid {
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  edgeDx?: Edge[];
  edgeDy?: Edge[];
  cornerDxy?: number[][];
  algorithm?: 'reduced' | 'full';
  boundary?: Boundary;
  boundaryX?: Boundary;
  boundaryY?: Boundary;
  /** Longer than the axis's span. */
  periodX?: number;
  periodY?: number;
  layout?: 'xy' | 'yx';
}

export type Planes = Record<'dx' | 'dy' | 'dxy', Float64Array>;

export function emptyPlanes(size: number): Planes {
  return { dx: new Float64Array(size), dy: new Float64Array(size), dxy: new Float64Array(size) };
}

function openSolver({ algorithm }: PlainGrid, t: Float64Array, first: End, last: End): LineSolver {
  const rows = new Rows(t, first, last);
  return algorithm === 'full' ? new FullSolver(rows) : new ReducedSolver(rows);
}

function axisSolver(grid: PlainGrid, t: Float64Array, edges: Edge[], own?: Boundary, period?: number) {
  const boundary = period ? 'periodic' : (own ?? grid.boundary ?? 'not-a-knot');
  if (boundary !== 'periodic') {
    const [first, last] = edges.map((edge): End => (edge === null ? boundary : 'clamped'));
    return openSolver(grid, t, first, last);
  }
  const knots = period ? Float64Array.from([...t, t[0] + Math.sign(t[1] - t[0]) * period]) : t;
  return new PeriodicSolver(openSolver(grid, knots, 'clamped', 'clamped'), knots, t.length);
}

function writtenOut(edges: Edge[], length: number): Float64Array[] {
  return edges.map((edge) =>
    edge instanceof Float64Array ? edge : new Float64Array(length).fill(edge ?? 0),
  );
}

function slopesOf(solver: LineSolver, values: Float64Array, firstSlope = 0, lastSlope = 0): Float64Array {
  const slopes = new Float64Array(values.length);
  solver.solve({ values, slopes, start: 0, stride: 1, firstSlope, lastSlope });
  return slopes;
}

/** The mean of the end slopes of the not-a-knot splines through the two edges that meet at each corner. */
function defaultCorners(grid: PlainGrid, edgeDx: Float64Array[], edgeDy: Float64Array[]): number[][] {
  const endSlopes = (t: Float64Array, edges: Float64Array[]) => {
    const solver = openSolver(grid, t, 'not-a-knot', 'not-a-knot');
    return edges.map((edge) => slopesOf(solver, edge)).map((slopes) => [slopes[0], slopes[t.length - 1]]);
  };
  const alongY = endSlopes(grid.y, edgeDx);
  const alongX = endSlopes(grid.x, edgeDy);
  return [0, 1].map((i) => [0, 1].map((j) => (alongY[i][j] + alongX[j][i]) / 2));
}

function solveLines(
  solver: LineSolver,
  values: Float64Array,
  slopes: Float64Array,
  [lineStride, stride]: number[],
  [firstSlopes, lastSlopes]: Float64Array[],
): void {
  const line: Line = { values, slopes, start: 0, stride, firstSlope: 0, lastSlope: 0 };
  for (let k = 0; k < firstSlopes.length; k++) {
    line.start = k * lineStride;
    line.firstSlope = firstSlopes[k];
    line.lastSlope = lastSlopes[k];
    solver.solve(line);
  }
}

/** Fills `planes`, which a benchmark can reuse. `workingBytes` counts the two axes' coefficients and buffers. */
export function referenceDerivatives(
  grid: PlainGrid,
  planes = emptyPlanes(grid.z.length),
): Planes & { workingBytes: number } {
  const { x, y, z, edgeDx = [null, null], edgeDy = [null, null] } = grid;
  const alongX = axisSolver(grid, x, edgeDx, grid.boundaryX, grid.periodX);
  const alongY = axisSolver(grid, y, edgeDy, grid.boundaryY, grid.periodY);
  const [xStride, yStride] = grid.layout === 'yx' ? [1, x.length] : [y.length, 1];
  const dxEdges = writtenOut(edgeDx, y.length);
  const dyEdges = writtenOut(edgeDy, x.length);
  const corners = grid.cornerDxy ?? defaultCorners(grid, dxEdges, dyEdges);

  // The paper's four steps: dx, dy, dxy on the two edges of y, and dxy everywhere.
  solveLines(alongX, z, planes.dx, [yStride, xStride], dxEdges);
  solveLines(alongY, z, planes.dy, [xStride, yStride], dyEdges);
  const dxyEdges = dyEdges.map((edge, j) => slopesOf(alongX, edge, corners[0][j], corners[1][j]));
  solveLines(alongY, planes.dx, planes.dxy, [xStride, yStride], dxyEdges);
  return { ...planes, workingBytes: alongX.bytes + alongY.bytes };
}
