// Finds the row that holds a table's top axis.
import { commentText, looseWords } from '../comments.ts';
import { type Extent, type Head, spans } from '../head.ts';
import { isDate, isHole, isLabel, numberIn } from '../numbers.ts';
import { countsUp, isTotal, MAX_WORDS, type Row } from '../rows.ts';
import { EMPTY, NUMBER, type Sheet, TEXT, WORD } from '../sheet.ts';
import { isSameAffix, splitAffix } from '../units.ts';

const MAX_SIDE_NOTES = 8;

export interface TableHeader {
  row: Row;
  /** The corner is a label, which may be empty; or like the cells below it; or left out, so that the row is a cell short. */
  corner: 'label' | 'data' | 'absent';
  /** The column of the side axis. */
  side: number;
  /** The columns of this row that hold the top axis, without totals and notes. */
  start: number;
  end: number;
  /** Whether they hold plain numbers, with no unit or prefix. */
  isPlain: boolean;
  /** With a corner like the data: a row above that may be the true header, in which case this one is data. */
  rival?: Row;
}

/**
 * The first row that holds numbers alone, but for its corner, and is as wide as the rows below. A header in a
 * comment, or one with units, counts unless a plain one follows.
 */
export function findTableHeader(head: Head, extent: Extent): TableHeader | undefined {
  let rival: Row | undefined;
  let reserve: TableHeader | undefined;
  for (const row of head.rows) {
    if (reserve && row.figures >= 2 && !row.isComment && startsLikeData(head, row, extent.start)) break;
    const header = row.isComment
      ? undefined
      : (headerIn(head, row, extent) ?? besideIndex(head, row, extent));
    if (header?.corner === 'data') return { ...header, rival };
    if (header?.isPlain) return header;
    const weak = header ?? commentedHeader(head, row, extent);
    if (weak) reserve = weak;
    else if (couldBeHeader(head.sheet, row, extent)) rival ??= row;
  }
  return reserve;
}

function headerIn(head: Head, row: Row, extent: Extent): TableHeader | undefined {
  const { sheet } = head;
  const side = extent.start;
  const isShort = row.end === extent.end - 1 && row.length < extent.length && row.start <= side;
  if (row.end < extent.end && !isShort) return undefined;
  const start = isShort ? side : side + 1;
  let { end } = row;
  while (end > start && row.end - end < MAX_SIDE_NOTES && isSideNote(head, row, end - 1)) end--;

  const isPlain = row.numbers >= 2 && !hasText(sheet, row, start, end);
  const labels = () => textsOf(sheet, row, start, end);
  if (!isPlain && !areAffixed(labels())) return undefined;
  // In V1, V2, V3 the first is a column's name like the others, and no corner.
  if (!isPlain && !isShort && !row.figures && areAffixed(textsOf(sheet, row, side, end))) return undefined;
  const corner = isShort ? 'absent' : startsLikeData(head, row, side) ? 'data' : 'label';
  return { row, corner, side, start, end, isPlain };
}

/** pandas writes its index, 0, 1, 2, …, in an unnamed column before a table that has a side of its own. */
function besideIndex(head: Head, row: Row, extent: Extent): TableHeader | undefined {
  const { sheet, sample } = head;
  const { start } = extent;
  if (row.start !== start + 1 || !isLabel(sheet.textAt(row.index, start + 1))) return undefined;
  const below = sample.filter(({ index }) => index > row.index);
  const isIndex = countsUp((k) => sheet.numberAt(below[k]?.index ?? 0, start), below.length);
  const header =
    below.length >= 3 && isIndex ? headerIn(head, row, { ...extent, start: start + 1 }) : undefined;
  return header?.isPlain ? header : undefined;
}

/** Between spaces, the # or % that opens it is a cell of its own. Without a corner, it could be any numbers. */
function commentedHeader(head: Head, row: Row, extent: Extent): TableHeader | undefined {
  const opening = head.sheet.textAt(row.index, 0);
  const shift = head.sheet.source.separator === 'space' && /^[#%]+$/.test(opening) ? 1 : 0;
  if (!(row.isComment || shift) || ![extent.end, extent.length].includes(row.end - shift)) return undefined;
  const corner = head.sheet.textAt(row.index, extent.start + shift).replace(/^[#\s]+/, '');
  const header = headerIn(head, row, { ...extent, start: extent.start + shift, end: extent.end + shift });
  return header && !numberIn(corner) ? { ...header, corner: 'label', side: extent.start } : undefined;
}

/** Whether a column holds totals, or words below a word, or is empty and so sets those apart. */
function isSideNote({ sheet, sample }: Head, { index }: Row, column: number): boolean {
  const isWord = (row: number) => sheet.kindAt(row, column) === WORD && !isHole(sheet.textAt(row, column));
  const isEmpty = (row: number) => sheet.kindAt(row, column) === EMPTY;
  const below = sample.filter((row) => row.index > index).map((row) => row.index);
  if (!isWord(index)) return isEmpty(index) && below.every(isEmpty);
  const hasWords = below.length > 1 && below.every((row) => isWord(row) || isEmpty(row));
  return isTotal(sheet.textAt(index, column)) || (hasWords && !splitAffix(sheet.textAt(index, column)));
}

function hasText(sheet: Sheet, { index }: Row, start: number, end: number): boolean {
  for (let column = start; column < end; column++) if (sheet.kindAt(index, column) & TEXT) return true;
  return false;
}

function textsOf(sheet: Sheet, { index }: Row, start: number, end: number): string[] {
  return Array.from({ length: Math.min(end - start, MAX_WORDS) }, (_, k) => sheet.textAt(index, start + k));
}

/** Whether these are different numbers, all with one prefix or unit. */
function areAffixed(texts: string[]): boolean {
  const first = splitAffix(texts[0] ?? '');
  if (!(first?.prefix || first?.unit) || new Set(texts).size < 2) return false;
  return texts.every((text) => isSameAffix(splitAffix(text), first));
}

/** Whether a row's cell in the side column is a number, or text of the sort that the next row has there. */
function startsLikeData({ sheet, sample }: Head, row: Row, side: number): boolean {
  const kind = sheet.kindAt(row.index, side);
  if (kind & (NUMBER | EMPTY)) return kind !== EMPTY || (row.start < side && row.numbers === row.filled);
  const next = sample.find(({ index }) => index > row.index);
  if (!next || !(sheet.kindAt(next.index, side) & TEXT)) return false;
  const sortOf = ({ index }: Row) => {
    const text = sheet.textAt(index, side);
    const affix = splitAffix(text);
    return affix ? `${affix.prefix}|${affix.unit}` : isDate(text);
  };
  return sortOf(row) === sortOf(next);
}

function couldBeHeader(sheet: Sheet, row: Row, extent: Extent): boolean {
  const isMostly = (count: number, of: number) => count >= 2 && 2 * count > of;
  if (!row.isComment) {
    const isGapped = row.start > extent.start && row.numbers === row.filled;
    return isMostly(row.numbers, row.filled) || isGapped || spans(row, extent);
  }
  const text = commentText(sheet, row);
  const words = looseWords(text);
  // A remark with two commas in it is too common to count.
  const linesUp =
    row.end === extent.end && (row.end > 3 || row.figures >= 2) && sheet.source.separator !== 'space';
  const hasLabels = [/[,;|\t]/, /\s+/].some((separator) => {
    const pieces = text.split(separator).map((piece) => piece.trim());
    const width = extent.end - extent.start - 1;
    return pieces.length >= width && areAffixed(pieces.slice(-width));
  });
  return linesUp || hasLabels || isMostly(words.filter((word) => numberIn(word)).length, words.length);
}
