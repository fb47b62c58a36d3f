// The point that the sections pass through.
import { AXES, type Axis, type Grid, type Pair } from './axes.ts';

export type Point = Pair<number>;

function byAxis(grid: Grid, point: Point, move: (axis: Axis, value: number) => number): Point {
  return { x: move(grid.x, point.x), y: move(grid.y, point.y) };
}

const isBeyond = ({ min, max }: Axis, value: number) => value < min || value > max;

/** A node off the middle, by count: by distance it would be the last one of an axis over decades. */
export function firstPoint({ x, y }: Grid): Point {
  const nodeOf = ({ nodes, min }: Axis) => nodes[Math.round(0.62 * (nodes.length - 1))] ?? min;
  return { x: nodeOf(x), y: nodeOf(y) };
}

/** The same point within the first period of each periodic axis. */
export function wrapped(grid: Grid, point: Point): Point {
  return byAxis(grid, point, (axis, value) => {
    if (!axis.isPeriodic || !isBeyond(axis, value)) return value;
    const period = axis.max - axis.min;
    return Math.min(axis.min + ((((value - axis.min) % period) + period) % period), axis.max);
  });
}

export function clamped(grid: Grid, point: Point): Point {
  return byAxis(grid, wrapped(grid, point), ({ min, max }, value) => Math.min(Math.max(value, min), max));
}

export const axesBeyond = (grid: Grid, point: Point) =>
  AXES.filter((name) => isBeyond(grid[name], point[name]));
