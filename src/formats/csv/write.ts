import { MAX_NUMBER_BYTES, printNumbers } from '../../kernel/printer.ts';
import { listPage, type Page, tablePage } from '../cells/page.ts';
import type { Answer, Part } from '../format.ts';

const PART_CELLS = 2 ** 15;

function pageOf(answer: Answer): Page {
  const { table, places } = answer;
  return table && places.kind === 'grid' ? tablePage(answer, places) : listPage(answer);
}

/** Parts count the cells below the header from 0, so the numbers in the header have negative indices. */
export function split(answer: Answer): (Uint8Array | Part)[] {
  const { labels, top, rows, width } = pageOf(answer);
  const pieces: (Uint8Array | Part)[] = [Buffer.from(labels.join() + (top.length > 0 ? ',' : '\n'))];
  for (let from = -top.length; from < rows * width; from += PART_CELLS) {
    const to = Math.min(from + PART_CELLS, rows * width);
    pieces.push({ from, to, maxBytes: (to - from) * (MAX_NUMBER_BYTES + 1) });
  }
  return pieces;
}

export function encode(answer: Answer, { from, to }: Part, target: Buffer): number {
  const { top, width, fill } = pageOf(answer);
  const cells = new Float64Array(to - from);
  const inHeader = top.subarray(top.length + from, top.length + to);
  cells.set(inHeader);
  fill(cells.subarray(inHeader.length), Math.max(from, 0));
  const firstColumn = (from + width) % width;
  return printNumbers(cells, { rowLength: width, firstColumn, rowEnd: '\n', nan: '' }, target);
}
