// The rows below a header that hold its numbers.
import { Problem, quote } from '../../grid/problem.ts';
import type { Reading } from '../format.ts';
import { inSteps, widthOf } from './area.ts';
import { isProse, isTotal, type Row, rowAt } from './rows.ts';
import { borrowIndices, EMPTY, NUMBER, placeOf, type Sheet, WORD } from './sheet.ts';

export interface Block {
  firstRow: number;
  /** No row may reach outside these columns. */
  start: number;
  end: number;
  /** How many of them are read, if not all. */
  width?: number;
  /** A table's side may have one title to its left. */
  isTable?: boolean;
  /** In a matrix, a row of empty cells is a row of holes: nothing else would keep the later rows in their places. */
  keepsEmptyRows?: boolean;
  /** The options that read just these rows. */
  optionsFor?(rows: Uint32Array): string;
}

export interface Body {
  /** Without comments, empty rows, a row of units at the top, and totals and notes at the end. */
  rows: Uint32Array;
  /** The row of units or names at the top. */
  subheading?: Row;
  title?: string;
}

const ROW_COST = 16;

export async function bodyOf(sheet: Sheet, block: Block, reading: Reading): Promise<Body> {
  const { firstRow, start, end, width = widthOf(block) } = block;
  const total = Math.max(sheet.rowCount - firstRow, 0);
  const rows = borrowIndices(sheet.room, total);
  const body: Body = { rows };
  let count = 0;
  let note: Row | undefined;
  let overlong: Row | undefined;

  const holdsNumbers = (row: Row): boolean => {
    if (row.filled === 0) return Boolean(block.keepsEmptyRows) && count > 0 && row.length > 1 && !note;
    if (row.isComment) return false;
    const isApart = row.filled < width || row.index > (rows[count - 1] ?? 0) + 1;
    if (isProse(sheet, row) && count === 0 && !body.subheading) body.subheading = row;
    else if (isProse(sheet, row) && (note || isApart)) note ??= row;
    else if (note) throw interruption(sheet, note, count > 1 && block.optionsFor?.(rows.subarray(0, count)));
    else return true;
    return false;
  };
  const takeTitle = ({ index, start: column }: Row) => {
    const isTitle = block.isTable && column === start - 1 && sheet.kindAt(index, column) === WORD;
    if (!isTitle || body.title) {
      const detail = `The cell in ${placeOf({ row: index, column })} lies left of the other rows' cells. Remove it, or fill its column.`;
      throw new Problem('wrong-shape', detail);
    }
    body.title = sheet.textAt(index, column);
  };

  await inSteps(sheet.room, total, ROW_COST * end, (from, to) => {
    for (let index = firstRow + from; index < firstRow + to; index++) {
      if (start === 0 && !note) {
        const ordinary = takeOrdinaryRows(sheet, index, firstRow + to, end, rows, count);
        count += ordinary;
        index += ordinary;
        if (index === firstRow + to) break;
      }
      const row = rowAt(sheet, index);
      if (!holdsNumbers(row)) continue;
      if (row.filled > 0 && row.start < start) takeTitle(row);
      if (row.end > end) overlong ??= row;
      else if (!overlong) checkShort(sheet, row, end, reading);
      rows[count++] = index;
    }
  });
  while (count > 0 && isAfterword(sheet, block, rows.subarray(0, count))) count--;
  if (overlong) {
    const isApart = count > 1 && sheet.kindAt(overlong.index, end) === EMPTY;
    throw tooLong(sheet, overlong, end, isApart && block.optionsFor?.(rows.subarray(0, count)));
  }
  return { ...body, rows: rows.subarray(0, count) };
}

/** Adds rows to `rows` for as long as they are whole and start with a number, and returns how many. */
function takeOrdinaryRows(
  { starts, kinds }: Sheet,
  from: number,
  to: number,
  length: number,
  rows: Uint32Array,
  count: number,
): number {
  let row = from;
  for (; row < to; row++) {
    const first = starts[row] as number;
    if ((starts[row + 1] as number) - first !== length || !((kinds[first] as number) & NUMBER)) break;
    rows[count + row - from] = row;
  }
  return row - from;
}

/** Whether the last of the rows is empty, or holds totals. In a list's column of words, "mean" is a word like any other. */
function isAfterword(sheet: Sheet, { isTable }: Block, rows: Uint32Array): boolean {
  const { index, filled, start } = rowAt(sheet, rows.at(-1) as number);
  const isOutOfPlace = isTable || sheet.kindAt(rows[0] as number, start) !== WORD;
  return filled === 0 || (isOutOfPlace && isTotal(sheet.textAt(index, start)));
}

function interruption(sheet: Sheet, { index, start }: Row, options: string | false | undefined): Problem {
  const orRanges = options ? `, or name the cells of one: those above it are ${options}` : '';
  const detail = `Row ${index + 1} holds text (${quote(sheet.textAt(index, start))}) where numbers belong. Remove it or start it with #. Send one table at a time${orRanges}.`;
  return new Problem('not-a-number', detail);
}

function wrongLength({ source: { separator } }: Sheet, row: Row, end: number, advice: string): Problem {
  const split = separator ? `, split at each ${separator}` : '';
  const other = separator ? ' If the separator is another, name it with the option separator.' : '';
  const detail = `Row ${row.index + 1} has ${row.end} cells where ${end} belong${split}. ${advice}${other}`;
  return new Problem('wrong-shape', detail);
}

function tooLong(sheet: Sheet, row: Row, end: number, options: string | false | undefined): Problem {
  const quoting = sheet.source.separator ? ', and quote any cell that holds the separator' : '';
  const orRanges = options ? ` To pass over what stands beside the table, add ${options}.` : '';
  return wrongLength(sheet, row, end, `Give every column a heading${quoting}.${orRanges}`);
}

/** Between spaces an empty cell leaves no trace, and the cells after it would move up. */
function checkShort(sheet: Sheet, row: Row, end: number, { separator, holes = 'error' }: Reading): void {
  if (row.end === end || sheet.source.separator !== 'space' || (separator && holes !== 'error')) return;
  const advice =
    'Between spaces a gap leaves no trace, so write NaN for each value that is missing. If only the ends of rows are missing, add ?separator=space&holes=skip.';
  throw wrongLength(sheet, row, end, advice);
}
