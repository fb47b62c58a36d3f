// Where an answer's numbers lie. Formats write an answer by this shape, whichever operation gave it.
import type { Layout } from './fields.ts';
import { inLayout } from './grid.ts';

export interface GridPlaces {
  kind: 'grid';
  x: Float64Array;
  y: Float64Array;
  layout: Layout;
  /** What the two coordinates are, where they are not x and y. */
  labels?: [string, string];
  /** Whether the coordinates are the edges of cells, with a number for each cell. */
  areEdges?: boolean;
}

export interface ListPlaces {
  kind: 'list';
  columns: readonly string[];
  /** The rows, one after another. */
  values: Float64Array;
}

export type Places = GridPlaces | ListPlaces;

/** Of one output: rows and columns on a grid, else the count. */
export function shapeOf(places: GridPlaces): [rows: number, columns: number];
export function shapeOf(places: Places): number[];
export function shapeOf(places: Places): number[] {
  if (places.kind === 'list') return [places.values.length / places.columns.length];
  const count = ({ length }: Float64Array) => (places.areEdges ? Math.max(length - 1, 0) : length);
  return inLayout(places.layout, count(places.x), count(places.y));
}
