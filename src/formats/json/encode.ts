import { MAX_NUMBER_BYTES, printNumbers } from '../../kernel/printer.ts';
import { roundedAll } from '../digits.ts';
import type { Answer, Part } from '../format.ts';

/** The most cells a part: about a millisecond's work. */
const PART_CELLS = 2 ** 15;

/** An answer past this is worth a second thread. */
const SHARED_CELLS = 2 ** 13;

/** More than the algorithm takes, or an output's name and brackets. */
const FRAME_BYTES = 32;

const EMPTY_ROW = '[]';

/** How each output is written. Its cells are its numbers or, when its rows are empty, those rows. */
interface Frame {
  cells: number;
  rowLength: number;
  open: string;
  rowEnd: string;
  close: string;
  digits?: number;
}

function frameOf({ shape, flat }: Answer): Frame {
  const [rows = 1, columns = 1] = shape;
  const cells = rows * columns;
  const list = { open: '[', rowEnd: ',', close: ']' };
  if (shape.length !== 2 || flat || rows === 0) return { cells, rowLength: cells, ...list };
  if (columns === 0) return { cells: rows, rowLength: 0, ...list };
  return { cells, rowLength: columns, open: '[[', rowEnd: '],[', close: ']]' };
}

/** The answer with every output an empty list. */
function skeleton({ algorithm, outputs }: Answer): string {
  return JSON.stringify({ algorithm, ...Object.fromEntries(outputs.map(({ name }) => [name, []])) });
}

/** Cuts the run of all outputs' cells into even parts, wherever rows and outputs end. */
export function split(answer: Answer): (Uint8Array | Part)[] {
  const { cells, rowEnd } = frameOf(answer);
  const total = cells * answer.outputs.length;
  if (total === 0) return [Buffer.from(skeleton(answer))];
  const count = Math.max(Math.ceil(total / PART_CELLS), total > SHARED_CELLS ? 2 : 1);
  const frameBytes = FRAME_BYTES * (1 + answer.outputs.length);
  const parts: Part[] = [];
  for (let from = 0; from < total; ) {
    const to = Math.floor((total * (parts.length + 1)) / count);
    parts.push({ from, to, maxBytes: frameBytes + (to - from) * (MAX_NUMBER_BYTES + rowEnd.length) });
    from = to;
  }
  return parts;
}

/** Writes an output's cells between two indices, each with the punctuation that follows it. */
function writeCells(values: Float64Array, from: number, to: number, frame: Frame, target: Buffer): number {
  const { rowLength, rowEnd } = frame;
  if (rowLength === 0) return target.write((EMPTY_ROW + rowEnd).repeat(to - from));
  const punctuation = { rowLength, firstColumn: from % rowLength, rowEnd, nan: 'null' };
  return printNumbers(roundedAll(values.subarray(from, to), frame.digits), punctuation, target);
}

export function encode(answer: Answer, part: Part, target: Buffer): number {
  const { algorithm, outputs } = answer;
  const frame = { ...frameOf(answer), digits: answer.digits };
  const head = algorithm === undefined ? '{' : `{"algorithm":${JSON.stringify(algorithm)},`;
  let at = part.from === 0 ? target.write(head) : 0;
  for (const [index, { name, values }] of outputs.entries()) {
    const from = Math.max(part.from - index * frame.cells, 0);
    const to = Math.min(part.to - index * frame.cells, frame.cells);
    if (from >= to) continue;
    if (from === 0) at += target.write(`${JSON.stringify(name)}:${frame.open}`, at);
    at += writeCells(values, from, to, frame, target.subarray(at));
    if (to < frame.cells) continue;
    // The last row's end gives way to the output's.
    at -= frame.rowEnd.length;
    at += target.write(frame.close + (index === outputs.length - 1 ? '}' : ','), at);
  }
  return at;
}
