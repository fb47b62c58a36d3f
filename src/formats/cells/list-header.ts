import { Problem, quote } from '../../grid/problem.ts';
import type { Block } from './block.ts';
import type { Sheet } from './cells.ts';
import { type Extent, headOf, spans } from './head.ts';
import { isProse, looseNames, nameOf, type Row } from './rows.ts';

/** The list below a header that has all of `names`, if there is one above the first row of numbers. */
export function findNamedList(sheet: Sheet, extent: Extent | undefined, names: string[]): Block | undefined {
  let comment: Row | undefined;
  for (const row of headOf(sheet)) {
    const isHeader = names.every((name) => columnsNamed(row, name).length > 0) && fits(row, sheet, extent);
    if (row.isComment) comment = isHeader ? row : comment;
    else if (isHeader) return listBelow(row, sheet, names);
    else if (row.numbers === row.filled && row.end === extent?.end) break;
    else comment = undefined;
  }
  return comment && listBelow(comment, sheet, names);
}

function columnsNamed(row: Row, name: string): number[] {
  const exact = row.words.filter(({ text }) => text === name);
  const matches = name === nameOf(name) ? row.words.filter(({ text }) => nameOf(text) === name) : exact;
  return matches.map(({ column }) => column);
}

/** A sentence about x, y and z is no header, though it splits into words at its spaces. */
function fits(row: Row, sheet: Sheet, extent: Extent | undefined): boolean {
  if (!extent || row.end === extent.end) return true;
  return !row.isComment && (sheet.separator !== 'space' || row.end < extent.end);
}

function listBelow(header: Row, sheet: Sheet, names: string[]): Block {
  const columns = names.flatMap((name) => {
    const matches = columnsNamed(header, name);
    if (matches.length === 1) return matches;
    const detail = `Row ${header.number} has ${matches.length} columns named ${quote(name)}. Rename all but one.`;
    throw new Problem('ambiguous', detail);
  });
  return { sheet, firstRow: header.number + 1, start: 0, end: header.end, columns };
}

/**
 * A list that has just the columns `names`, in that order, and no header. When the user `insists` that it is one,
 * it may have a header of other names.
 */
export function findBareList(sheet: Sheet, extent: Extent, names: string[], insists: boolean): Block {
  const { start, end } = extent;
  for (const row of headOf(sheet)) {
    if (!row.isComment && !isProse(row)) {
      if (end - start === names.length) return { sheet, firstRow: row.number, start, end };
      break;
    }
    const first = row.isComment ? 0 : start;
    const isOutOfOrder = names.some((name, k) =>
      columnsNamed(row, name).some((column) => column !== first + k),
    );
    const couldBeHeader = row.isComment ? row.filled === names.length : spans(row, extent);
    if (couldBeHeader && (isOutOfOrder || !(insists || row.isComment))) throw missingColumns(row, names);
    if (!insists) checkHintedOrder(row, names);
  }
  const detail = `The file has ${end - start} columns and no header that names ${names.join(', ')}. Add one.`;
  throw new Problem('missing', detail);
}

/** A title or a comment may be a header with another separator or more words, which must not be passed over. */
function checkHintedOrder(row: Row, names: string[]): void {
  const wanted = names.map(nameOf);
  const found = [...new Set(looseNames(row))].filter((name) => wanted.includes(name));
  const expected = wanted.filter((name) => found.includes(name));
  if (found.join() === expected.join()) return;
  const detail = `Row ${row.number} names ${found.join(', ')}, in that order, but does not line up with the numbers. If it is their header, separate its names as they are. If the columns are ${names.join(', ')}, add ?form=list.`;
  throw new Problem('ambiguous', detail);
}

export function missingColumns(header: Row, names: string[], moreAdvice = ''): Problem {
  const missing = names.filter((name) => columnsNamed(header, name).length === 0);
  const found = header.words.slice(0, 20).map(({ text }) => quote(text));
  const fault = missing.length
    ? `has no column ${missing.map(quote).join(', ')}`
    : 'does not line up with the numbers';
  const detail = `The header in row ${header.number} ${fault}. It holds ${found.join(', ')}. Name the columns ${names.join(', ')}, or add ?form=list if they are just these, in this order.${moreAdvice}`;
  return new Problem('missing', detail);
}
