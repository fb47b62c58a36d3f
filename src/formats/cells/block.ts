import { Problem, quote } from '../../grid/problem.ts';
import { Cells, placeOf, type Sheet } from './cells.ts';
import { DecimalEvidence } from './decimal.ts';
import { type Decimal, decimalOf, parseNumber } from './numbers.ts';
import { isProse, type OnNumber, type Row, rowsOf } from './rows.ts';

/** The part of a sheet that holds the numbers of a table or a list. */
export interface Block {
  sheet: Sheet;
  firstRow: number;
  /** No row may reach outside these columns. */
  start: number;
  end: number;
  /** The columns to read, in the order wanted. All of them when left out. */
  columns?: number[];
  /** A table's header, whose numbers count towards the decimal mark too. */
  axisRow?: Block;
  /** Set once the block's length is known. */
  lastRow?: number;
}

/** The first cell of a row, in the order read, that gave no number. */
export interface Fault {
  row: number;
  column: number;
  /** Its place among the columns that are read. */
  slot: number;
  cell: string;
}

const ROWS_BETWEEN_CHECKS = 1024;

export function widthOf({ columns, start, end }: Block): number {
  return columns?.length ?? end - start;
}

function slotOf({ columns, start, end }: Block, column: number): number {
  if (columns) return columns.indexOf(column);
  return column < end ? column - start : -1;
}

export interface Survey {
  /** Without a row of units at its top and notes at its end. */
  block: Block;
  count: number;
  decimal: Decimal;
}

/** The first pass: counts the rows, checks their lengths, and finds the decimal mark unless it is `given`. */
export function survey(block: Block, given: Decimal | undefined, enforce: (rows: number) => void): Survey {
  const { sheet, axisRow } = block;
  const evidence = new DecimalEvidence(sheet.separator);
  const weigherOf =
    (part: Block): OnNumber =>
    (cell, decimal, row, column) => {
      if (!given && slotOf(part, column) >= 0) evidence.weigh(cell, decimal, row, column);
    };
  let { firstRow } = block;
  let lastRow = 0;
  let count = 0;
  let note: Row | undefined;
  for (const row of rowsOf(sheet, firstRow, weigherOf(block))) {
    if (row.isComment) continue;
    if (isProse(row) && count === 0 && firstRow === block.firstRow) {
      firstRow = row.number + 1;
    } else if (isProse(row) && (note || row.filled < widthOf(block) || row.number > lastRow + 1)) {
      note ??= row;
    } else {
      if (note) throw interruption(note);
      checkLength(row, block);
      lastRow = row.number;
      if (++count % ROWS_BETWEEN_CHECKS === 0) enforce(count);
    }
  }
  enforce(count);
  if (axisRow) rowsOf(sheet, axisRow.firstRow, weigherOf(axisRow)).next();
  return {
    block: { ...block, firstRow, lastRow },
    count,
    decimal: given ?? evidence.verdict(axisRow?.firstRow),
  };
}

function interruption({ number, words }: Row): Problem {
  const detail = `Row ${number} holds text (${quote(words[0]?.text ?? '')}) where numbers belong. Remove it or start it with #, and send one table at a time.`;
  return new Problem('not-a-number', detail);
}

function checkLength(row: Row, { sheet, start, end }: Block): void {
  if (row.start < start) {
    const detail = `The cell in ${placeOf(row.number, row.start)} lies left of the other rows' cells. Remove it, or fill its column.`;
    throw new Problem('wrong-shape', detail);
  }
  // Between spaces an empty cell leaves no trace, and the cells after it would move up.
  if (row.end === end || (row.end < end && sheet.separator !== 'space')) return;
  const advice =
    row.end < end
      ? 'Fill in what is missing.'
      : 'Give every column a heading, row names too, and quote any cell that holds the separator.';
  const detail = `Row ${row.number} has ${row.end} cells where ${end} belong, split at each ${sheet.separator}. ${advice} If the separator is another, name it, as in ?separator=semicolon.`;
  throw new Problem('wrong-shape', detail);
}

type Visit = (index: number, row: number, fault: Fault | undefined) => void;

/** The second pass: puts each row's numbers into `values`, NaN for a faulty cell, and then calls `visit`. */
export function readRows(block: Block, decimal: Decimal, values: Float64Array, visit: Visit): void {
  const { firstRow, lastRow = Number.POSITIVE_INFINITY } = block;
  const cells = new Cells(block.sheet);
  let index = 0;
  while (cells.row < lastRow && cells.nextRow()) {
    if (cells.row < firstRow) continue;
    let isBlank = true;
    let found = 0;
    let fault: Fault | undefined;
    for (let cell = cells.next(); cell !== undefined; cell = cells.next()) {
      if (cell === '') continue;
      if (isBlank) values.fill(Number.NaN);
      isBlank = false;
      const slot = slotOf(block, cells.column);
      if (slot < 0) continue;
      const value = parseNumber(cell, decimal);
      if (Number.isFinite(value)) values[slot] = value;
      else if (!fault || slot < fault.slot) fault = { row: cells.row, column: cells.column, slot, cell };
      found++;
    }
    if (isBlank) continue;
    const slot = found < values.length ? values.findIndex(Number.isNaN) : -1;
    if (slot >= 0 && slot !== fault?.slot) {
      fault = { row: cells.row, column: block.columns?.[slot] ?? block.start + slot, slot, cell: '' };
    }
    visit(index++, cells.row, fault);
  }
}

/** `subject` says what the cell stands for: "z at x = 1, y = 2". */
export function faultyCell({ row, column, cell }: Fault, subject: string, pointer: string): Problem {
  const detail = `The cell in ${placeOf(row, column)} (${subject}) ${complaintAbout(cell)}`;
  return new Problem('not-a-number', detail, pointer);
}

function complaintAbout(cell: string): string {
  if (cell === '') return 'is empty. Fill it in.';
  const decimal = decimalOf(cell);
  if (!decimal) return `holds ${quote(cell)}. Put a plain finite number there, as in -1.5e3.`;
  if (!Number.isFinite(parseNumber(cell, decimal))) {
    return `holds ${quote(cell)}, which is too large for a double. Scale the values down.`;
  }
  return `holds ${quote(cell)}, which does not fit the decimal mark that ?decimal= names. Correct one of them.`;
}
