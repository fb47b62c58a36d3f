import { locateNode } from '../grid/grid.ts';
import { type GridPlaces, shapeOf } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';

export function overflow(subject: string, pointer?: string): Problem {
  const detail = `${subject} overflows Float64, or a step on the way does. Rescale the values or the coordinates, and look for nodes that nearly coincide.`;
  return new Problem('overflow', detail, pointer);
}

export function isOverflow(error: unknown): error is Problem {
  return error instanceof Problem && error.code === 'overflow';
}

export function overflowOnGrid(name: string, places: GridPlaces, index: number): Problem {
  const [, columns] = shapeOf(places);
  const path = [Math.floor(index / columns), index % columns];
  return overflow(`${name} at ${locateNode(places.layout, places.x, places.y, path)}`);
}
