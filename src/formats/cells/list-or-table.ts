// Tells a list from a table where the header does not. Down a table's side no number comes twice; in a list, each x does.
import { Problem } from '../../grid/problem.ts';
import type { Reading } from '../format.ts';
import { inSteps } from './area.ts';
import { bodyOf } from './block.ts';
import type { Extent, Head } from './head.ts';
import { Columns } from './list/columns.ts';
import { type Heading, headingOf } from './list/header.ts';
import { countsUp, isProse } from './rows.ts';
import type { Sheet } from './sheet.ts';
import type { TableHeader } from './table/header.ts';
import { MATRIX_ADVICE } from './table/look-alike.ts';
import { splitAffix } from './units.ts';

/** Two columns that give this share of a grid's nodes, in this many rows, are hardly a table's values. */
const TELLING = { coverage: 0.75, rows: 6 };

/** The list that the sheet holds, with its heading if it has one. Nothing if it is the table below `header`. */
export async function listInPlaceOf(
  head: Head,
  header: TableHeader | undefined,
  heading: Heading | undefined,
  reading: Reading,
): Promise<{ heading?: Heading } | undefined> {
  const { sheet } = head;
  const extent = head.extent as Extent;
  const width = extent.end - extent.start;
  if (heading && !heading.isWeak && (!header || header.corner === 'data')) return { heading };
  if (!header) {
    if (heading || width === 3) return { heading };
    throw new Problem(
      'missing',
      `The file has no header that gives a table's axis or names a list's columns. ${MATRIX_ADVICE}`,
    );
  }
  const { row, corner, rival, side, isPlain } = header;
  const { firstStep, step, rows } = await runOf(sheet, row.index, side);
  const repeats = step === 0;
  if (corner !== 'data') {
    if (repeats && !isPlain) return { heading: headingOf(head, row) };
    return (await isBesideIndex(head, header, reading)) ? { heading: headingOf(head, row) } : undefined;
  }
  if (rival && !rival.isComment && !isProse(sheet, rival) && rival !== heading?.row) return undefined;
  if (repeats && (heading || width === 3 || rival?.isComment === false)) return { heading };
  if (repeats && !rival && (await hasGridPair(head, header, reading))) return {};
  // Scattered points that are sorted by x run one way from the corner on.
  if (rival || width !== 3 || (rows > 2 && firstStep !== step)) return undefined;
  const detail =
    'Three columns of numbers with no header can be a table with a number in its corner, or rows of x, y and z, or values alone. Add ?form=table or ?form=list or ?form=matrix.';
  throw new Problem('ambiguous', detail);
}

/** The sign of the step from a row to the next in one column, and that of all later steps: 0 if they differ. */
async function runOf(sheet: Sheet, firstRow: number, column: number) {
  const run = { firstStep: Number.NaN, step: Number.NaN, rows: 0 };
  let previous = sheet.numberAt(firstRow, column);
  await inSteps(sheet.room, sheet.rowCount - firstRow - 1, 4, (from, to) => {
    for (let row = firstRow + 1 + from; row <= firstRow + to; row++) {
      const value = sheet.numberAt(row, column);
      if (Number.isNaN(value)) continue;
      const step = Math.sign(value - previous);
      previous = value;
      if (++run.rows === 1) run.firstStep = step;
      else run.step = run.rows === 2 || step === run.step ? step : 0;
      if (run.step === 0) return true;
    }
    return undefined;
  });
  return run;
}

async function columnsFrom(
  { sheet, extent }: Head,
  firstRow: number,
  reading: Reading,
): Promise<Columns | undefined> {
  const { start, end } = extent as Extent;
  const body = await bodyOf(sheet, { firstRow, start, end }, reading).catch((error) => {
    // Reading it as a table says what is wrong with the rows.
    if (!(error instanceof Problem)) throw error;
  });
  return body ? new Columns(sheet, body.rows, undefined, start, end) : undefined;
}

async function hasGridPair(head: Head, { row, side }: TableHeader, reading: Reading): Promise<boolean> {
  return (await (await columnsFrom(head, row.index, reading))?.coverage(side, side + 1)) === 1;
}

/**
 * pandas and R number a list's rows, and its columns too if they have no names. Then its first two make a grid.
 * An index that has a name, or was filtered or sorted, may as well be a table's side.
 */
async function isBesideIndex(
  head: Head,
  { row, side, start, end }: TableHeader,
  reading: Reading,
): Promise<boolean> {
  const { sheet, sample } = head;
  const label = (k: number) => splitAffix(sheet.textAt(row.index, start + k))?.number.value ?? Number.NaN;
  const below = sample.filter(({ index }) => index > row.index);
  const isNumbered =
    end - start >= 3 &&
    countsUp(label, Math.min(end - start, 64)) &&
    below.every(({ index }) => Number.isInteger(sheet.numberAt(index, side)));
  const isUnnamed = /^([#\s]*|index|Unnamed: 0)$/.test(start > side ? sheet.textAt(row.index, side) : '');
  const isIndex = isUnnamed && countsUp((k) => sheet.numberAt(below[k]?.index ?? 0, side), below.length);
  const columns = isNumbered ? await columnsFrom(head, row.index + 1, reading) : undefined;
  const coverage = (await columns?.coverage(side + 1, side + 2)) ?? 0;
  if (isIndex && coverage === 1 && end - start === 3) return true;
  if (coverage < TELLING.coverage || (columns?.rows.length ?? 0) < TELLING.rows) return false;
  const detail =
    'The rows and columns are numbered, as in a table, but the first two columns of values look like the x and y of a list. Add ?form=list or ?form=table.';
  throw new Problem('ambiguous', detail);
}

/** Whether a bare list starts with pandas' header 0, 1, 2, which is no node of the grid that the other rows make. */
export function startsWithNumbering(sheet: Sheet, rows: Uint32Array, { start, end }: Extent): boolean {
  const [first = 0] = rows;
  if (sheet.numberAt(first, start) !== 0 || !countsUp((k) => sheet.numberAt(first, start + k), end - start))
    return false;
  const others = rows.subarray(1);
  const hasX = (row: number) => sheet.numberAt(row, start) === 0;
  const hasY = (row: number) => sheet.numberAt(row, start + 1) === 1;
  return !others.some(hasX) || !others.some(hasY) || others.some((row) => hasX(row) && hasY(row));
}
