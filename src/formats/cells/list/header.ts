// Finds the row that names a list's columns.
import { Problem, quote } from '../../../grid/problem.ts';
import { listed } from '../../advice.ts';
import { commentText, looseWords } from '../comments.ts';
import { type Extent, type Head, spans } from '../head.ts';
import { isLabel } from '../numbers.ts';
import { countsUp, isCalled, isProse, nameOf, type Row, type Word, wordsOf } from '../rows.ts';
import { NUMBER, TEXT } from '../sheet.ts';
import { isUnit } from '../table/names.ts';

export interface Names {
  /** By the columns that they stand for. */
  words: Word[];
  /** A comment, or a single name, may be a remark on a table. */
  isWeak: boolean;
}

export interface Heading extends Names {
  row: Row;
  end: number;
}

/** A row as a header. Its cells count if they line up with the numbers, and else its words, where those may. */
export function headingOf(head: Head, row: Row): Heading {
  const { sheet, extent } = head;
  const isRemark = row.isComment || sheet.textAt(row.index, 0).startsWith('%');
  const isSpaced = sheet.source.separator === 'space';
  const linesUp = row.end === extent?.end;
  const cells = wordsOf(sheet, row, TEXT | NUMBER);
  const isWeak = row.isComment || row.filled < 2;
  if (isRemark || (isSpaced && !linesUp)) {
    const words = looseWords(commentText(sheet, row)).map((text, column) => ({ text, column }));
    const isByWords = words.length === extent?.end || (row.isComment && (isSpaced || !linesUp));
    if (isByWords) return { row, words, end: words.length, isWeak };
  }
  const shift = lacksRowNames(head, row) ? 1 : 0;
  const words = cells.flatMap(({ text, column }) => {
    const name = column === 0 && isRemark ? text.replace(/^[\s#%]*(\p{L}+:\s*)?/u, '') : text;
    return name ? { text: name, column: column + shift } : [];
  });
  return { row, words, end: row.end + shift, isWeak };
}

/** R writes the rows' numbers in a column that its header leaves out. */
function lacksRowNames({ sheet, extent, sample }: Head, row: Row): boolean {
  if (!extent || row.start > 0 || row.end !== extent.end - 1 || row.length >= extent.length) return false;
  const numbers = sample
    .filter(({ index }) => index > row.index)
    .map(({ index }) => sheet.numberAt(index, 0));
  // Between commas, a row of two numbers that is a cell too long more likely has a decimal comma.
  if (sheet.source.separator === 'comma' && row.end < 3) return false;
  return numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length && numbers.length > 1;
}

export function columnsCalled({ words }: Names, name: string): number[] {
  return words.filter(({ text }) => isCalled(text, name)).map(({ column }) => column);
}

/** A sentence about x, y and z is no header, though it splits into words at its spaces. */
function fits({ sheet, extent }: Head, { row, end }: Heading): boolean {
  if (!extent || end === extent.end) return true;
  return !row.isComment && (sheet.source.separator !== 'space' || end < extent.end);
}

/** Whether a row holds numbers alone, or enough of them beside words in columns that have words in the next row too. */
function isRecord({ sheet, extent, sample }: Head, row: Row, needed: number): boolean {
  if (row.isComment || row.end !== extent?.end) return false;
  if (row.numbers === row.filled) return true;
  const next = row.numbers >= needed && sample.find(({ index }) => index > row.index);
  return next ? wordsOf(sheet, row).every(({ column }) => sheet.kindAt(next.index, column) & TEXT) : false;
}

/** The header that has all of `names`, if there is one above the first row of numbers. */
export function findNamedHeading(head: Head, names: string[]): Heading | undefined {
  let comment: Heading | undefined;
  for (const row of head.rows) {
    if (isRecord(head, row, names.length)) break;
    const heading = headingOf(head, row);
    const isHeader = names.every((name) => columnsCalled(heading, name).length > 0) && fits(head, heading);
    if (row.isComment) comment = isHeader ? heading : comment;
    else if (isHeader) return heading;
    else comment = undefined;
  }
  return comment;
}

/** The row of names just above the numbers, or above their units. pandas calls a column that has no name 0. */
export function findHeading(head: Head, extent: Extent, names: string[]): Heading | undefined {
  const { sheet, rows, sample } = head;
  const first = sample.find(({ end }) => end >= extent.end - 1) as Row;
  const isNumbering = countsUp((k) => sheet.numberAt(first.index, first.start + k), first.end - first.start);
  if (isNumbering && first.start === extent.start + 1 && first.end === extent.end)
    return headingOf(head, first);

  const namesValues = (heading: Heading) =>
    heading.row.start > 1 && names.slice(0, -1).every((name) => columnsCalled(heading, name).length === 0);
  const isNames = (heading: Heading) => {
    const { words, end, row } = heading;
    const others = words.filter(({ text }, k) => !isLabel(text) && !(text === '0' && k === words.length - 1));
    const isWide = end === extent.end || (end > extent.end && fits(head, heading));
    return (
      isWide &&
      others.length <= (words.length > 2 && !row.numbers ? 1 : 0) &&
      (words.length > 1 || namesValues(heading))
    );
  };
  const headings = rows
    .filter(({ index }) => index < first.index)
    .map((row) => headingOf(head, row))
    .filter(isNames);
  const callsAny = (heading: Heading) => names.some((name) => columnsCalled(heading, name).length > 0);
  const isUnits = ({ words }: Heading) => words.some(({ text }) => isUnit(text));
  const ranks: ((heading: Heading) => boolean)[] = [
    (heading) => !heading.isWeak && callsAny(heading),
    (heading) => !heading.isWeak && !isUnits(heading),
    callsAny,
    (heading) => !heading.isWeak,
    (heading) => !isUnits(heading),
  ];
  return ranks.map((rank) => headings.findLast(rank)).find(Boolean);
}

/** A title or a comment may be a header with another separator or more words, which must not be passed over. */
export function checkHintedOrder({ sheet, rows }: Head, names: string[], heading?: Heading): void {
  const wanted = names.map(nameOf);
  for (const row of rows) {
    if (!row.isComment && !isProse(sheet, row)) return;
    const found = [...new Set(looseWords(commentText(sheet, row)).map(nameOf))].filter((name) =>
      wanted.includes(name),
    );
    if (row === heading?.row && found.every((name) => columnsCalled(heading, name).length > 0)) continue;
    if (found.join() === wanted.filter((name) => found.includes(name)).join()) continue;
    const detail = `Row ${row.index + 1} names ${found.join(', ')}, in that order, but does not line up with the numbers. If it is their header, separate its names as they are. If the columns are ${names.join(', ')}, add ?form=list.`;
    throw new Problem('ambiguous', detail);
  }
}

/** The first row of a list that has no header. A row of words that is nearly as wide may be one that went wrong. */
export function firstBareRow({ sheet, rows }: Head, extent: Extent, insists: boolean): number {
  const first = rows.find((row) => !row.isComment && !isProse(sheet, row)) as Row;
  const misfit = rows.find((row) => row.index < first.index && spans(row, extent));
  if (!misfit || insists) return first.index;
  const found = listed(wordsOf(sheet, misfit).map(({ text }) => quote(text)));
  const detail = `The header in row ${misfit.index + 1} does not line up with the numbers. It holds ${found}. Give every column a name, and quote a name that holds the separator. To pass over that row, add ?form=list.`;
  throw new Problem('missing', detail);
}
