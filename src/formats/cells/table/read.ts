// A table: one axis across its header, and the other down its side.
import type { Fields } from '../../../grid/fields.ts';
import { inLayout } from '../../../grid/grid.ts';
import { Problem, pointerTo } from '../../../grid/problem.ts';
import type { Reading } from '../../format.ts';
import { columnOf, rowOf } from '../area.ts';
import { bodyOf } from '../block.ts';
import type { Extent, Head } from '../head.ts';
import { RANGES_ADVICE, spellRanges } from '../range-text.ts';
import { type Row, wordsOf } from '../rows.ts';
import { faultyCell } from '../settle.ts';
import { EMPTY, placeOf, type Sheet } from '../sheet.ts';
import type { Affix } from '../units.ts';
import type { TableHeader } from './header.ts';
import { type Lattice, readLattice } from './lattice.ts';
import { checkDataLikeAxes, MATRIX_ADVICE } from './look-alike.ts';
import { layoutOf, titlesOf } from './names.ts';

function areasOf({ row, side, start, end }: Omit<TableHeader, 'corner' | 'isPlain'>, rows: Uint32Array) {
  return {
    side: columnOf(rows, side),
    top: rowOf(row.index, start, end),
    values: { rows, start: side + 1, end: side + 1 + end - start },
  };
}

function rangesOf({ side, top, values }: ReturnType<typeof areasOf>, { layout = 'xy' }: Reading): string {
  const [x, y] = inLayout(layout, side, top);
  return spellRanges({ x, y, z: values });
}

/** `T=10` names its axis. R's X10 does not. */
const titleIn = (affix: Affix | undefined) => /^(.*?)\s*[=:]$/.exec(affix?.prefix ?? '')?.[1];

export async function readTable(
  head: Head,
  extent: Extent,
  header: TableHeader,
  reading: Reading,
): Promise<Fields> {
  const { sheet } = head;
  const { row, corner, side, start } = header;
  if (corner === 'data') checkCorner(header, reading);
  const optionsFor = (rows: Uint32Array) => rangesOf(areasOf(header, rows), reading);
  const end = side + 1 + row.end - start;
  const block = { firstRow: row.index + 1, start: extent.start, end, isTable: true, optionsFor };
  const body = await bodyOf(sheet, block, reading);
  const { rows } = body;
  const titles = titlesOf(head, header, body);
  const lattice: Lattice = {
    ...areasOf(header, rows),
    titles,
    layoutBy: (down, across) =>
      layoutOf(
        { ...titles, down: titleIn(down) ?? titles.down, across: titleIn(across) ?? titles.across },
        reading,
      ),
    adviceOnTop: ({ column }) => (sheet.kindAt(row.index, column) === EMPTY ? ` ${RANGES_ADVICE}` : ''),
    adviceOnSide({ index, row: last }) {
      if (index < 2 || sheet.kindAt(last, side) !== EMPTY) return '';
      if (corner !== 'data' || index < rows.length - 1)
        return ` If another table starts there, the one above it is ${optionsFor(rows.subarray(0, index))}.`;
      const below = areasOf(header, Uint32Array.from([row.index, ...rows.subarray(0, index)]));
      return ` If that row is the table's other axis, add ${rangesOf({ ...below, top: rowOf(last, start, end) }, reading)}.`;
    },
  };
  const fields = await readLattice(sheet, lattice, reading);
  if (corner !== 'data' || reading.form) return fields;
  const warnings = checkDataLikeAxes(fields, sheet.numberAt(row.index, side), reading);
  return { ...fields, origin: { ...fields.origin, warnings } };
}

/** With a number in the corner, an empty column to the left may be the side, whose numbers were lost. */
function checkCorner({ row, side }: TableHeader, { form }: Reading): void {
  if (side === 0 || (form && row.start >= side)) return;
  const corner = placeOf({ row: row.index, column: side });
  const orOption = row.start >= side ? ', or add ?form=table' : '';
  const detail = `Column ${side} is empty below row ${row.index + 1}. Fill it in if it is the table's first column. If the table starts in the next column, write x\\y in ${corner}${orOption}.`;
  throw new Problem('ambiguous', detail);
}

/** Says why `rival` is no header for the table whose first full row of numbers is `row`. */
export function faultyHeader(
  sheet: Sheet,
  rival: Row,
  { row, side }: TableHeader,
  reading: Reading,
): Problem {
  const [, axis] = inLayout(reading.layout ?? 'xy', 'x', 'y');
  const column = wordsOf(sheet, rival).find((word) => word.column > side)?.column ?? rival.end;
  if (column < row.end && !rival.isComment && rival.end <= row.end && rival.length >= row.end) {
    const subject = `${axis}, in the table's header`;
    const pointer = pointerTo(axis, column - side - 1);
    const isAfterGap = column > side + 1 && sheet.kindAt(rival.index, column - 1) === EMPTY;
    const orMatrix = sheet.kindAt(rival.index, side) === EMPTY ? '' : ` ${MATRIX_ADVICE}`;
    const advice = isAfterGap ? ` ${RANGES_ADVICE}` : orMatrix;
    return faultyCell(sheet, { row: rival.index, column }, subject, pointer, advice);
  }
  const [one, other] = [rival.index + 1, row.index + 1];
  const detail = `Row ${one} or row ${other} could be the table's header. If it is row ${one}, give it a corner cell and one number for each column, separated as the rows below are. If it is row ${other}, write x\\y in its first cell.`;
  return new Problem('ambiguous', detail);
}
