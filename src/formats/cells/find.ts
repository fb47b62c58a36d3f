// Finds the grid, or the list of points or regions, in a sheet of cells.
import type { Fields } from '../../grid/fields.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';
import { besideId, type Reading } from '../format.ts';
import { bodyOf } from './block.ts';
import { type Extent, type Head, headOf } from './head.ts';
import { Columns } from './list/columns.ts';
import {
  checkHintedOrder,
  findHeading,
  findNamedHeading,
  firstBareRow,
  type Heading,
} from './list/header.ts';
import { targetsOf } from './list/read.ts';
import { namesOf, readColumnsOf, rolesOf } from './list/roles.ts';
import { listInPlaceOf, startsWithNumbering } from './list-or-table.ts';
import { parseRange } from './range-text.ts';
import { readRanges } from './ranges.ts';
import { isProse } from './rows.ts';
import type { Sheet } from './sheet.ts';
import { findTableHeader } from './table/header.ts';
import { MATRIX_ADVICE } from './table/look-alike.ts';
import { readMatrix } from './table/matrix.ts';
import { faultyHeader, readTable } from './table/read.ts';

/**
 * The first of these that the sheet allows: the ranges that the query names; a matrix, if the query says so; a list
 * whose header has the names that are looked for; a table; a list with names of its own, or with none.
 */
export async function readSheet(sheet: Sheet, reading: Reading): Promise<Fields> {
  const isGrid = reading.wanted.includes('z');
  if (!isGrid && !reading.list) throw besideId();
  const names = namesOf(reading);
  if (names.some(parseRange)) return readRanges(sheet, rolesOf(reading), names, unselected(reading));

  const head = await headOf(sheet);
  const { extent } = head;
  const form = reading.form ?? (reading.axisX && reading.axisY && 'matrix');
  if (isGrid && extent && form === 'matrix') return readMatrix(head, extent, unselected(reading));
  const named = (form !== 'table' || !isGrid) && findNamedHeading(head, names);
  if (named && (extent || !isGrid)) return readListBelow(head, named, reading);
  if (!extent) throw nothingFound(sheet, reading);

  let heading = findHeading(head, extent, names);
  if (isGrid && form !== 'list') {
    const header = findTableHeader(head, extent);
    const list = form ? undefined : await listInPlaceOf(head, header, heading, reading);
    if (!list && header?.rival) throw faultyHeader(sheet, header.rival, header, reading);
    if (!list && header) return readTable(head, extent, header, unselected(reading));
    if (!list) throw nothingFound(sheet, reading);
    heading = list.heading;
  }
  if (form !== 'list' && (!heading || heading.isWeak)) checkHintedOrder(head, names, heading);
  return heading ? readListBelow(head, heading, reading) : readBareList(head, extent, reading);
}

function unselected(reading: Reading): Reading {
  if (!reading.select) return reading;
  const detail =
    'select takes rows out of a list by the names of its columns, which is not how this file is read. Leave it out.';
  throw new Problem('conflict', detail, '/select');
}

function checkNoAxes({ axisX, axisY }: Reading): void {
  if (!axisX && !axisY) return;
  const key = axisX ? 'axisX' : 'axisY';
  throw new Problem(
    'conflict',
    `${key} gives the coordinates of a matrix, but the file is read as a list. ${MATRIX_ADVICE}`,
    pointerTo(key),
  );
}

async function readListBelow({ sheet, rows: above, extent }: Head, heading: Heading, reading: Reading) {
  checkNoAxes(reading);
  // Other comments and titles may stand between a comment that names the columns and their numbers.
  const next = above.find((row) => row.index > heading.row.index && !row.isComment && !isProse(sheet, row));
  const firstRow = next?.index ?? heading.row.index + 1;
  const block = { firstRow, start: 0, end: heading.end, width: rolesOf(reading).length };
  const { rows } = await bodyOf(sheet, block, reading);
  const start = Math.min(extent?.start ?? 0, heading.words[0]?.column ?? 0);
  return readColumnsOf(new Columns(sheet, rows, heading, start, heading.end), reading);
}

async function readBareList(head: Head, extent: Extent, reading: Reading): Promise<Fields> {
  checkNoAxes(reading);
  const { sheet } = head;
  const { start, end } = extent;
  const firstRow = firstBareRow(head, extent, reading.form === 'list');
  const { rows } = await bodyOf(sheet, { firstRow, start, end }, reading);
  const hasHeader = !targetsOf(reading) && startsWithNumbering(sheet, rows, extent);
  return readColumnsOf(new Columns(sheet, rows.subarray(Number(hasHeader)), undefined, start, end), reading);
}

function nothingFound({ source: { separator } }: Sheet, reading: Reading): Problem {
  const targets = targetsOf(reading);
  const curl = separator ? ' With curl, use --data-binary: -d drops the line ends.' : '';
  if (targets) {
    const { name, columns } = targets;
    const detail = `The file holds no ${name} of ${columns.length} numbers each. Send a header ${columns.join()} and a row for each.${curl}`;
    return new Problem('missing', detail, pointerTo(name));
  }
  const split = separator ? `, split at each ${separator}` : '';
  const detail = `The file holds no rows of numbers that make a grid${split}. Send a table with y across the first row and x down the first column, or a list with columns x, y, z.${curl}`;
  return new Problem('missing', detail);
}
