import type { Layout } from '../../grid/fields.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { type Block, faultyCell } from './block.ts';
import { placeOf, type Sheet } from './cells.ts';
import { type Extent, headOf, spans } from './head.ts';
import { nameOf, type Row } from './rows.ts';

export interface TableHeader {
  row: Row;
  /** The corner cell is a label, which may be empty; or a number; or left out, so that the header is a cell short. */
  corner: 'label' | 'number' | 'absent';
  /** With a number in the corner: a row above that may be the true header, in which case this one is data. */
  rival?: Row;
}

/** The first row that holds numbers alone, but for its corner, and is as wide as the rows below. */
export function findTableHeader(sheet: Sheet, extent: Extent): TableHeader | undefined {
  let rival: Row | undefined;
  for (const row of headOf(sheet)) {
    const corner = cornerOf(row, extent);
    if (corner) return { row, corner, rival: corner === 'number' ? rival : undefined };
    const isMostlyNumbers = row.numbers >= 2 && 2 * row.numbers > row.filled;
    const isGapped = row.start > extent.start && row.numbers === row.filled;
    if (isMostlyNumbers || isGapped || spans(row, extent)) rival ??= row;
  }
  return undefined;
}

function cornerOf(row: Row, { start, end, length }: Extent): TableHeader['corner'] | undefined {
  if (row.isComment || row.numbers < 2 || row.words.some(({ column }) => column > start)) return undefined;
  if (row.start > start || row.words.some(({ column }) => column === start)) {
    return row.end >= end ? 'label' : undefined;
  }
  if (row.end >= end) return 'number';
  return row.end === end - 1 && row.length < length ? 'absent' : undefined;
}

export function tableBelow(
  { row, corner }: TableHeader,
  sheet: Sheet,
  { start }: Extent,
): Block & { axisRow: Block } {
  const shift = corner === 'absent' ? 1 : 0;
  const axisRow = {
    sheet,
    firstRow: row.number,
    lastRow: row.number,
    start: start + 1 - shift,
    end: row.end,
  };
  return { sheet, firstRow: row.number + 1, start, end: row.end + shift, axisRow };
}

/** The layout that the corner cell states. One that only hints at y down the side needs the query's word. */
export function layoutInCorner({ row }: TableHeader, asked: Layout | undefined): Layout | undefined {
  const corner = row.words.at(-1);
  const label = nameOf(corner?.text ?? '');
  const [side, top] = label.split(/\\+/).map((half) => /^\s*([xy])(?!\p{L})/u.exec(half)?.[1]);
  if (side === 'x' && top === 'y') return 'xy';
  if (side === 'y' && top === 'x') return 'yx';
  if (asked || !corner || (side !== 'y' && top !== 'x')) return undefined;
  const detail = `The corner cell ${quote(corner.text)} in ${placeOf(row.number, corner.column)} leaves open which axis runs down the first column. Add ?layout=yx if it is y, or ?layout=xy if it is x.`;
  throw new Problem('ambiguous', detail);
}

/** Says why `rival` is no header for the table whose first full row of numbers is `row`. */
export function faultyHeader(rival: Row, row: Row, { start }: Extent, axis: string): Problem {
  const gap = rival.end < row.end ? { column: rival.end, text: '' } : undefined;
  const word = rival.words.find(({ column }) => column > start) ?? gap;
  if (word && !rival.isComment && rival.end <= row.end && rival.length >= row.end) {
    const slot = word.column - start - 1;
    const fault = { row: rival.number, column: word.column, slot, cell: word.text };
    return faultyCell(fault, `${axis}, in the table's header`, pointerTo(axis, slot));
  }
  const detail = `Row ${rival.number} or row ${row.number} could be the table's header. If it is row ${rival.number}, give it a corner cell, one number for each column and no #. If it is row ${row.number}, write x\\y in its first cell.`;
  return new Problem('ambiguous', detail);
}
