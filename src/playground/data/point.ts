// The point that the sections pass through.
import { AXES, type Axis, type Grid, type Pair, placeAt } from './axes.ts';
import { nearest } from './samples.ts';

export type Point = Pair<number>;

function byAxis(grid: Grid, point: Point, move: (axis: Axis, value: number) => number): Point {
  return { x: move(grid.x, point.x), y: move(grid.y, point.y) };
}

const isBeyond = ({ min, max }: Axis, value: number) => value < min || value > max;

/** A node off the middle. */
export function firstPoint({ x, y }: Grid): Point {
  return { x: nearest(x.nodes, placeAt(x, 0.62)), y: nearest(y.nodes, placeAt(y, 0.62)) };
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
