import { sizeOf } from '../../grid/fields.ts';
import { inLayout } from '../../grid/grid.ts';
import type { GridPlaces } from '../../grid/places.ts';
import { MAX_NUMBER_BYTES, printNumbers } from '../../kernel/printer.ts';
import { rounded } from '../digits.ts';
import type { Answer, Part } from '../format.ts';
import { coordinateColumns, lineCoordinates } from '../places-as-rows.ts';

const PART_CELLS = 2 ** 15;

/** An answer as rows of cells, numbered in reading order. `heading` stands for those before `first`. */
interface Page {
  heading: string;
  width: number;
  first: number;
  end: number;
  cellAt(row: number, column: number): number | undefined;
}

function outputAt({ outputs, digits }: Answer, output: number, index: number): number {
  const value = outputs[output]?.values[index] as number;
  return digits === undefined ? value : rounded(value, digits);
}

function tablePage(answer: Answer, { x, y, layout, labels = ['x', 'y'], areEdges }: GridPlaces): Page {
  const [down, across] = inLayout(layout, ...labels);
  const [side, top] = inLayout(layout, lineCoordinates(x, areEdges), lineCoordinates(y, areEdges));
  return {
    heading: `${down}\\${across}${top.length ? ',' : '\n'}`,
    width: top.length + 1,
    first: 1,
    end: (side.length + 1) * (top.length + 1),
    cellAt(row, column) {
      if (row === 0) return top[column - 1];
      return column === 0 ? side[row - 1] : outputAt(answer, 0, (row - 1) * top.length + column - 1);
    },
  };
}

function listPage(answer: Answer): Page {
  const coordinates = coordinateColumns(answer.places);
  const count = coordinates.names.length;
  const names = [...coordinates.names, ...answer.outputs.map(({ name }) => name)];
  return {
    heading: `${names.join(',')}\n`,
    width: names.length,
    first: 0,
    end: sizeOf(answer.shape) * names.length,
    cellAt: (row, column) =>
      column < count ? coordinates.at(row, column) : outputAt(answer, column - count, row),
  };
}

function pageOf(answer: Answer): Page {
  const { table, places } = answer;
  return table && places.kind === 'grid' ? tablePage(answer, places) : listPage(answer);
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
