// The nodes that filling and smoothing work on: a periodic axis's repeated last line is not one of them.
import { type Axis, ends, farEnd, type Grid, inLayout, repeatsFirstLine } from '../grid/grid.ts';

/** An axis as the kernel takes it. */
export interface DistinctAxis {
  axis: number;
  nodes: number;
  /** Where it stops, or comes round to its first node. */
  end: number;
  wraps: boolean;
}

export function distinctAxis(axis: Axis): DistinctAxis {
  return {
    axis: axis.coordinates.byteOffset,
    nodes: axis.coordinates.length - Number(repeatsFirstLine(axis)),
    end: farEnd(axis),
    wraps: axis.boundary === 'periodic',
  };
}

export function spanOf(axis: Axis): number {
  return Math.abs(farEnd(axis) - ends(axis.coordinates)[0]);
}

/** The step in z from one node of the axis to the next. */
export function strideOf({ x, y, layout }: Grid, axis: Axis): number {
  const [u, v] = inLayout(layout, x, y);
  return axis === u ? v.coordinates.length : 1;
}
