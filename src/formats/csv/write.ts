import { MAX_NUMBER_BYTES, printNumbers } from '../../kernel/printer.ts';
import { type GridPlaces, type Places, sizeOf } from '../../spline/result.ts';
import type { Answer, Part } from '../format.ts';
import { COLUMNS } from './list.ts';
import { axesOf } from './table.ts';

const PART_CELLS = 2 ** 15;

/** An answer as rows of cells, numbered in reading order. `heading` stands for those before `first`. */
interface Page {
  heading: string;
  width: number;
  first: number;
  end: number;
  cellAt(row: number, column: number): number | undefined;
}

function tablePage(grid: GridPlaces, values: Float64Array): Page {
  const [down, across] = axesOf(grid.layout);
  const side = grid[down];
  const top = grid[across];
  return {
    heading: `${down}\\${across}${top.length ? ',' : '\n'}`,
    width: top.length + 1,
    first: 1,
    end: (side.length + 1) * (top.length + 1),
    cellAt(row, column) {
      if (row === 0) return top[column - 1];
      return column === 0 ? side[row - 1] : values[(row - 1) * top.length + column - 1];
    },
  };
}

function listPage({ places, outputs, shape }: Answer): Page {
  const coordinates = places.kind === 'regions' ? COLUMNS.regions : COLUMNS.points;
  const coordinateAt = coordinatesOf(places);
  const names = [...coordinates, ...outputs.map(({ name }) => name)];
  return {
    heading: `${names.join(',')}\n`,
    width: names.length,
    first: 0,
    end: sizeOf(shape) * names.length,
    cellAt: (row, column) =>
      column < coordinates.length
        ? coordinateAt(row, column)
        : outputs[column - coordinates.length]?.values[row],
  };
}

function coordinatesOf(places: Places): Page['cellAt'] {
  if (places.kind === 'points') return (row, column) => places.points[2 * row + column];
  if (places.kind === 'regions') return (row, column) => places.regions[4 * row + column];
  const [down, across] = axesOf(places.layout);
  const slow = places[down];
  const fast = places[across];
  const slowColumn = COLUMNS.points.indexOf(down);
  return (row, column) =>
    column === slowColumn ? slow[Math.floor(row / fast.length)] : fast[row % fast.length];
}

function pageOf(answer: Answer): Page {
  const { table, places, outputs } = answer;
  return table && places.kind === 'grid' && outputs[0]
    ? tablePage(places, outputs[0].values)
    : listPage(answer);
}

export function split(answer: Answer): (Uint8Array | Part)[] {
  const { heading, first, end } = pageOf(answer);
  const pieces: (Uint8Array | Part)[] = [Buffer.from(heading)];
  for (let from = first; from < end; from += PART_CELLS) {
    const to = Math.min(from + PART_CELLS, end);
    pieces.push({ from, to, maxBytes: (to - from) * (MAX_NUMBER_BYTES + 1) });
  }
  return pieces;
}

export function encode(answer: Answer, { from, to }: Part, target: Buffer): number {
  const { width, cellAt } = pageOf(answer);
  const cells = new Float64Array(to - from);
  for (let k = from; k < to; k++) cells[k - from] = cellAt(Math.floor(k / width), k % width) as number;
  return printNumbers(cells, { rowLength: width, firstColumn: from % width, rowEnd: '\n', nan: '' }, target);
}
