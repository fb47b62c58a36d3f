// Into the logarithms that the spline is fitted in, and back. The kernel's logs.ts has the equations.
import { type Axis, type Edge, type Grid, givenCoordinates, inLayout, isClamped } from '../grid/grid.ts';
import { Problem } from '../grid/problem.ts';
import type { Job } from './job.ts';
import { newFloats, type Procedure, run } from './procedure.ts';

export const LOG_COST = 8;

export function usesLogs({ x, y, scaleZ }: Grid): boolean {
  return x.scale === 'log' || y.scale === 'log' || scaleZ === 'log';
}

function takeLogs(job: Job, { byteOffset, length }: Float64Array, target: number): void {
  job.add('takeLogs', { source: byteOffset, target }, { items: length, cost: LOG_COST * length });
}

function refusedCoordinate({ name }: Axis, index: number, fault: string): Problem {
  return new Problem(
    'invalid-axis',
    `${fault}, or set ?scale${name.toUpperCase()}=linear.`,
    `/${name}/${index}`,
  );
}

function* axisInLogs(axis: Axis): Procedure<Axis> {
  if (axis.scale !== 'log') return axis;
  const { name, coordinates: unscaled } = axis;
  const at = (k: number) => `${name}[${k}] = ${unscaled[k]}`;
  const low = unscaled.findIndex((coordinate) => coordinate <= 0);
  if (low >= 0)
    throw refusedCoordinate(
      axis,
      low,
      `A log scale needs coordinates above 0, but ${at(low)}. Drop that line`,
    );
  const coordinates = yield* newFloats(unscaled.length, (job, address) => takeLogs(job, unscaled, address));
  const twin = coordinates.findIndex((log, k) => log === coordinates[k - 1]);
  if (twin >= 0)
    throw refusedCoordinate(
      axis,
      twin,
      `${at(twin - 1)} and ${at(twin)} have the same logarithm. Drop one of the two lines`,
    );
  return { ...axis, coordinates, unscaled };
}

/** The grid with its coordinates and values in logarithms where it asks for that. z is changed in place. */
export function* nodesInLogs(grid: Grid): Procedure<Grid> {
  const x = yield* axisInLogs(grid.x);
  const y = yield* axisInLogs(grid.y);
  if (grid.scaleZ === 'log') yield* run((job) => takeLogs(job, grid.z, grid.z.byteOffset));
  return { ...grid, x, y };
}

/** How fast the user's coordinate grows with the fitted one, at the first end or the last. */
function stretchAt(axis: Axis, end: number): number {
  return axis.scale === 'log' ? (givenCoordinates(axis).at(-end) ?? 1) : 1;
}

/** The index in z of the first node of an edge, and the step to the next. */
function edgeLine(grid: Grid, axis: Axis, end: number): [start: number, stride: number] {
  const [u, v] = inLayout(grid.layout, grid.x, grid.y);
  const columns = v.coordinates.length;
  return axis === u ? [end * (grid.z.length - columns), 1] : [end * (columns - 1), columns];
}

function* edgeInLogs(grid: Grid, axis: Axis, end: 0 | 1): Procedure<Edge> {
  const edge = axis.edges[end];
  if (edge === null) return null;
  const items = grid.z.length / axis.coordinates.length;
  const [start, stride] = edgeLine(grid, axis, end);
  return yield* newFloats(items, (job, slopes) => {
    if (typeof edge === 'number') job.add('fill', { target: slopes, value: edge }, { items });
    else job.copy(edge, slopes);
    const line = grid.z.byteOffset + 8 * start;
    job.add(
      'slopesToLogs',
      { slopes, factor: stretchAt(axis, end), line, stride, isLog: grid.scaleZ === 'log' },
      { items, cost: LOG_COST * items },
    );
  });
}

/** `x` and `y` have their slopes converted. A corner counts only where two clamped edges meet at a value. */
function cornersInLogs(grid: Grid, corners: Float64Array, x: Axis, y: Axis): Float64Array {
  const slopeAt = (edge: Edge | undefined, end: number) =>
    (edge instanceof Float64Array && edge.at(-end)) || 0;
  return corners.map((twist, corner) => {
    const [xEnd, yEnd] = [corner >> 1, corner & 1];
    const stretched = twist * stretchAt(x, xEnd) * stretchAt(y, yEnd);
    if (grid.scaleZ !== 'log') return stretched;
    const node = edgeLine(grid, grid.x, xEnd)[0] + edgeLine(grid, grid.y, yEnd)[0];
    const product = slopeAt(x.edges[xEnd], yEnd) * slopeAt(y.edges[yEnd], xEnd);
    return stretched / Math.exp(grid.z[node] ?? 0) - product || 0;
  });
}

/** Converts the given slopes. They depend on z, so this comes after filling and smoothing. */
export function* slopesInLogs(grid: Grid): Procedure<Grid> {
  if (!usesLogs(grid) || ![grid.x, grid.y].some(isClamped)) return grid;
  function* converted(axis: Axis): Procedure<Axis> {
    return { ...axis, edges: [yield* edgeInLogs(grid, axis, 0), yield* edgeInLogs(grid, axis, 1)] };
  }
  const x = yield* converted(grid.x);
  const y = yield* converted(grid.y);
  return { ...grid, x, y, corners: grid.corners && cornersInLogs(grid, grid.corners, x, y) };
}
