import type { Fields } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import type { Block } from './block.ts';
import { Cells, placeOf, type Sheet } from './cells.ts';
import { type Extent, usualExtent } from './head.ts';
import { readNodes } from './list.ts';
import { findBareList, findNamedList, missingColumns } from './list-header.ts';
import { type Decimal, parseNumber } from './numbers.ts';
import { isProse } from './rows.ts';
import { axesOf, readTable } from './table.ts';
import { faultyHeader, findTableHeader, layoutInCorner, tableBelow } from './table-header.ts';

/** Tells a table from a list whose columns are `names`, and reads it. */
export function readGrid(sheet: Sheet, names: string[], reading: Reading, room: Room): Fields {
  const { form, decimal, layout = 'xy' } = reading;
  const asList = (list: Block) => ({ arrays: readNodes(list, layout, decimal, room), options: {} });

  const extent = usualExtent(sheet);
  if (!extent) throw noGrid(sheet);
  const named = form !== 'table' && findNamedList(sheet, extent, names);
  if (named) return asList(named);
  if (form === 'list') return asList(findBareList(sheet, extent, names, true));

  const header = findTableHeader(sheet, extent);
  if (!header) throw noGrid(sheet);
  const { row, corner, rival } = header;
  if (rival && !form && isProse(rival) && rival.start === extent.start) {
    throw missingColumns(rival, names, " A table's header holds the numbers of its axis.");
  }
  if (rival) throw faultyHeader(rival, row, extent, axesOf(layout)[1]);
  if (!form && corner === 'number' && isBareList(sheet, extent, row.number, reading)) {
    return asList(findBareList(sheet, extent, names, false));
  }
  if (corner === 'number' && extent.start > 0 && (!form || row.start < extent.start)) {
    const detail = `Column ${extent.start} is empty below row ${row.number}. Fill it in if it is the table's first column. If the table starts in the next column, write x\\y in ${placeOf(row.number, extent.start)}.`;
    throw new Problem('ambiguous', detail);
  }
  const stated = layoutInCorner(header, reading.layout);
  const arrays = readTable(tableBelow(header, sheet, extent), stated ?? layout, decimal, room);
  return { arrays, options: stated ? { layout: stated } : {} };
}

/**
 * Three columns of numbers alone are a list or a narrow table. Below the first row, a table's first column
 * runs one way, which a list's cannot, since each x comes again. But so does that of scattered points sorted by x.
 */
function isBareList(sheet: Sheet, { start, end }: Extent, firstRow: number, { decimal }: Reading): boolean {
  if (end - start !== 3) return false;
  const steps = stepsDown(sheet, firstRow, start, decimal);
  const fromCorner = steps.next().value;
  const direction = steps.next().value;
  let rows = 2;
  for (const step of steps) {
    if (step !== direction || step === 0) return true;
    rows++;
  }
  if (rows > 2 && fromCorner !== direction) return false;
  const detail =
    'Three columns of numbers with no header can be a table with a number in its corner, or rows of x, y and z. Add ?form=table or ?form=list.';
  throw new Problem('ambiguous', detail);
}

/** The sign of each step from one number of a column to the next. */
function* stepsDown(
  sheet: Sheet,
  firstRow: number,
  column: number,
  decimal?: Decimal,
): Generator<number, void> {
  const cells = new Cells(sheet);
  let previous: number | undefined;
  while (cells.nextRow()) {
    let cell = cells.next();
    while (cell !== undefined && cells.column < column) cell = cells.next();
    if (cells.row < firstRow || !cell) continue;
    const value = parseNumber(cell, decimal ?? (cell.includes(',') ? 'comma' : 'point'));
    if (Number.isNaN(value)) continue;
    if (previous !== undefined) yield Math.sign(value - previous);
    previous = value;
  }
}

function noGrid({ separator }: Sheet): Problem {
  const detail = `The file holds no rows of numbers, split at each ${separator}. Send a table with y across the first row and x down the first column, or a list with columns x, y, z. With curl, use --data-binary: -d drops the line ends.`;
  return new Problem('missing', detail);
}
