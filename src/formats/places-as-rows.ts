// An answer as a list: a row for each place, which starts with that place's coordinates.
import { inLayout } from '../grid/grid.ts';
import { type Places, shapeOf } from '../grid/places.ts';

export interface CoordinateColumns {
  names: readonly string[];
  at(row: number, column: number): number | undefined;
}

export function coordinateColumns(places: Places): CoordinateColumns {
  if (places.kind === 'list') {
    const { columns, values } = places;
    return { names: columns, at: (row, column) => values[columns.length * row + column] };
  }
  const { x, y, layout, labels = ['x', 'y'], areEdges } = places;
  const [, width] = shapeOf(places);
  const [slowAxis] = inLayout(layout, 0, 1);
  const coordinate = (row: number, axis: number, further: number) =>
    (axis === 0 ? x : y)[(axis === slowAxis ? Math.floor(row / width) : row % width) + further];
  if (!areEdges) return { names: labels, at: (row, column) => coordinate(row, column, 0) };
  return {
    names: labels.flatMap((label) => [`${label}0`, `${label}1`]),
    at: (row, column) => coordinate(row, column >> 1, column & 1),
  };
}

/** The coordinate that stands for each row or column of a grid: on a grid of cells, their middles. */
export function lineCoordinates(axis: Float64Array, areEdges = false): Float64Array {
  return areEdges ? axis.subarray(1).map((edge, k) => edge / 2 + (axis[k] as number) / 2) : axis;
}
