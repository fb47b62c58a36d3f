import type { Layout } from './fields.ts';
import { inLayout, locateNode } from './grid.ts';
import type { Output } from './options.ts';
import { Problem } from './problem.ts';

export interface GridPlaces {
  kind: 'grid';
  x: Float64Array;
  y: Float64Array;
  layout: Layout;
}

/** Where a result's numbers lie. */
export type Places =
  GridPlaces | { kind: 'points'; points: Float64Array } | { kind: 'regions'; regions: Float64Array };

/** Where a job will have left its outputs once it has run. */
export interface Result<Name extends string = string> {
  outputs: { name: Name; address: number }[];
  /** Of one output: rows and columns on a grid, else the count. */
  shape: number[];
  places: Places;
}

export function sizeOf(shape: number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

export function shapeOf({ x, y, layout }: GridPlaces): [rows: number, columns: number] {
  return inLayout(layout, x.length, y.length);
}

/** How often each output is differentiated along x and along y. */
export const ORDERS: Record<Output, [x: number, y: number]> = {
  z: [0, 0],
  dx: [1, 0],
  dy: [0, 1],
  dxx: [2, 0],
  dxy: [1, 1],
  dyy: [0, 2],
};

export function overflow(subject: string, pointer?: string): Problem {
  const detail = `${subject} overflows Float64. Rescale the values or the coordinates, and look for nodes that nearly coincide.`;
  return new Problem('overflow', detail, pointer);
}

export function overflowOnGrid(name: string, places: GridPlaces, index: number): Problem {
  const [, columns] = shapeOf(places);
  const path = [Math.floor(index / columns), index % columns];
  return overflow(`${name} at ${locateNode(places.layout, places.x, places.y, path)}`);
}
