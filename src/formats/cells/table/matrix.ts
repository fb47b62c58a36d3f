// Values alone, with the axes in the query.
import type { Fields } from '../../../grid/fields.ts';
import { Problem } from '../../../grid/problem.ts';
import { spelled } from '../../advice.ts';
import type { Reading } from '../../format.ts';
import { type Area, columnOf, findCell, kindsIn } from '../area.ts';
import { bodyOf } from '../block.ts';
import type { Extent, Head } from '../head.ts';
import { isHole } from '../numbers.ts';
import { spellRange } from '../range-text.ts';
import { countsUp, isProse, type Row, wordsOf } from '../rows.ts';
import { EMPTY, FIGURE, NUMBER, type Sheet, TEXT, WHOLE } from '../sheet.ts';
import { readLattice } from './lattice.ts';

/** A first row or column of words is skipped, and so are the numbers that pandas and R give to rows and columns. */
export async function readMatrix(head: Head, extent: Extent, reading: Reading): Promise<Fields> {
  const { sheet, rows: above, sample } = head;
  const hasNumbers = sample.some(({ numbers }) => numbers >= 2);
  const isValues = (row: Row) =>
    hasNumbers && row.numbers === 0
      ? isOfHoles(sheet, row)
      : row.figures >= 2 || isSparse(sheet, row, extent);
  const first = above.find((row) => !row.isComment && isValues(row)) as Row;
  const isNumbering = (start: number) =>
    countsUp((k) => sheet.numberAt(first.index, start + k), first.end - start);
  const hasIndexRow =
    first.start === extent.start + 1 && first.end === extent.end && isNumbering(first.start);
  const header = hasIndexRow ? first : above.findLast((row) => row.index < first.index && !row.isComment);

  const start = Math.min(...sample.map((row) => row.start));
  const end = Math.max(...sample.map((row) => row.end));
  const block = { firstRow: first.index + Number(hasIndexRow), start, end, keepsEmptyRows: true };
  const { rows } = await bodyOf(sheet, block, reading);
  const isUnnamed = header?.start === start + 1 || (header?.start === start && header.end === end - 1);
  const isIndex = isUnnamed && countsUp((k) => sheet.numberAt(rows[k] as number, start), rows.length);
  const values = {
    rows,
    start: isIndex || (await areWords(sheet, columnOf(rows, start), hasNumbers)) ? start + 1 : start,
    end,
  };
  if (hasIndexRow && !isIndex) values.rows = Uint32Array.from([first.index, ...rows]);
  else if (end - start > 2 && isNumbering(start)) {
    const side = reading.layout === 'yx' ? reading.axisY : reading.axisX;
    if (!side) await checkFirstRow(sheet, values);
    else if (side.length === rows.length - 1) values.rows = rows.subarray(1);
  }
  return readLattice(sheet, { values, layoutBy: () => undefined }, reading);
}

function isOfHoles(sheet: Sheet, row: Row): boolean {
  return row.filled >= 2 && wordsOf(sheet, row).every(({ text }) => isHole(text));
}

/** A row that has a single value among its holes. */
function isSparse(sheet: Sheet, row: Row, extent: Extent): boolean {
  return (
    row.length >= extent.end && !isProse(sheet, row) && wordsOf(sheet, row).every(({ text }) => isHole(text))
  );
}

async function areWords(sheet: Sheet, column: Area, hasNumbers: boolean): Promise<boolean> {
  if ((await kindsIn(sheet, column)) & (NUMBER | EMPTY)) return false;
  const isValue = (row: number, at: number) =>
    isHole(sheet.textAt(row, at)) || (!hasNumbers && sheet.kindAt(row, at) === FIGURE);
  return (await findCell(sheet, column, TEXT, isValue)) === undefined;
}

/** Above fractions, a row 0, 1, 2, … may be the names that pandas gives to columns. */
async function checkFirstRow(sheet: Sheet, values: Area): Promise<void> {
  const rest = { ...values, rows: values.rows.subarray(1) };
  if (!((await kindsIn(sheet, rest)) & NUMBER & ~WHOLE)) return;
  const [without, whole] = [rest, values].map((area) => spelled({ z: spellRange(area) }));
  const detail = `Row ${(values.rows[0] ?? 0) + 1} counts the columns. Add ${without} if it is their header, or ${whole} if it holds values.`;
  throw new Problem('ambiguous', detail);
}
