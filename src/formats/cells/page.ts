// An answer as a header and rows of numbers.
import { sizeOf } from '../../grid/fields.ts';
import { inLayout } from '../../grid/grid.ts';
import type { GridPlaces } from '../../grid/places.ts';
import { rounded } from '../digits.ts';
import type { Answer } from '../format.ts';
import { coordinateColumns, lineCoordinates } from '../places-as-rows.ts';

export interface Page {
  /** The header: our own names, never a file's, and then a table's top axis. */
  labels: readonly string[];
  top: Float64Array;
  /** Below the header. */
  rows: number;
  width: number;
  /** Fills `cells` with those from this index on, in reading order. */
  fill(cells: Float64Array, from: number): void;
}

function readerOf({ outputs, digits }: Answer, output: number): (index: number) => number {
  const values = outputs[output]?.values as Float64Array;
  return (index) =>
    digits === undefined ? (values[index] as number) : rounded(values[index] as number, digits);
}

export function tablePage(
  answer: Answer,
  { x, y, layout, labels = ['x', 'y'], areEdges }: GridPlaces,
  output = 0,
): Page {
  const [side, top] = inLayout(layout, lineCoordinates(x, areEdges), lineCoordinates(y, areEdges));
  const width = top.length + 1;
  const valueAt = readerOf(answer, output);
  return {
    labels: [inLayout(layout, ...labels).join('\\')],
    top,
    rows: side.length,
    width,
    fill(cells, from) {
      let [row, column] = [Math.floor(from / width), from % width];
      for (let k = 0; k < cells.length; k++) {
        cells[k] = column === 0 ? (side[row] as number) : valueAt(from + k - row - 1);
        if (++column === width) [row, column] = [row + 1, 0];
      }
    },
  };
}

export function listPage(answer: Answer): Page {
  const coordinates = coordinateColumns(answer.places);
  const labels = [...coordinates.names, ...answer.outputs.map(({ name }) => name)];
  const width = labels.length;
  const readers = [
    ...coordinates.names.map((_, column) => (row: number) => coordinates.at(row, column) as number),
    ...answer.outputs.map((_, output) => readerOf(answer, output)),
  ];
  return {
    labels,
    top: new Float64Array(),
    rows: sizeOf(answer.shape),
    width,
    fill(cells, from) {
      for (const [column, valueAt] of readers.entries()) {
        let row = Math.ceil((from - column) / width);
        for (let k = row * width + column - from; k < cells.length; k += width) cells[k] = valueAt(row++);
      }
    },
  };
}
