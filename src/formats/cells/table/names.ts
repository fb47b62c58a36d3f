// What a table calls its axes and its values, and which way round that puts them.
import type { Layout } from '../../../grid/fields.ts';
import { Problem, quote } from '../../../grid/problem.ts';
import type { Reading } from '../../format.ts';
import type { Body } from '../block.ts';
import type { Head } from '../head.ts';
import { isHole } from '../numbers.ts';
import { isCalled, isProse, nameOf, type Row, wordsOf } from '../rows.ts';
import { TEXT } from '../sheet.ts';
import type { TableHeader } from './header.ts';

export interface Titles {
  down?: string;
  across?: string;
  values?: string;
  /** The corner's text, which may be more than a name: `y/mm \ x/mm`. */
  corner?: string;
}

/**
 * The corner names the side, or both axes as `side\top`. If a row with just a name in the side column follows, as
 * pandas writes it, that names the side and the corner the top. One word above the top axis is its title; repeated,
 * or above pandas' header, it names the values.
 */
export function titlesOf(head: Head, header: TableHeader, { subheading, title }: Body): Titles {
  const { sheet } = head;
  const { row, start, side } = header;
  const hasLabel =
    header.corner === 'label' &&
    sheet.kindAt(row.index, start - 1) & TEXT &&
    !isHole(sheet.textAt(row.index, start - 1));
  const corner = hasLabel
    ? sheet
        .textAt(row.index, start - 1)
        .replace(/^[#\s]+/, '')
        .slice(0, 200)
    : '';
  const above = wordAbove(head, header);
  if (subheading?.filled === 1 && subheading.start === side && !corner.includes('\\')) {
    const down = sheet.textAt(subheading.index, side);
    // Below a corner that is a name too, it may be that name's unit. pandas fills the row with empty cells.
    if (!corner || ((above || subheading.length >= row.end) && !isUnit(down)))
      return { down, across: corner, values: above?.text };
  }
  const [down, across] = corner.split(/\\+/).map((half) => half.trim());
  const named = above?.isRepeated ? { across, values: above.text } : { across: across ?? above?.text };
  return { ...named, down: title ?? down, corner };
}

export function isUnit(text: string): boolean {
  return /^(?:[-–%°[(]|\S*\/)/.test(text);
}

function wordAbove({ sheet, rows }: Head, { row, start }: TableHeader) {
  const above: Row | undefined = rows.find(({ index }) => index === row.index - 1);
  if (!above || above.isComment || above.start < start || !isProse(sheet, above)) return undefined;
  const [first, ...others] = wordsOf(sheet, above).map(({ text }) => text);
  return first && others.every((text) => text === first)
    ? { text: first, isRepeated: others.length > 0 }
    : undefined;
}

/** The layout that the titles state. If they only hint at y down the side, it needs the query's word. */
export function layoutOf(
  { down, across, corner }: Titles,
  { names = {}, layout }: Reading,
): Layout | undefined {
  const given = (title = '') =>
    (['x', 'y'] as const).find((axis) => title === names[axis]) ??
    (['x', 'y'] as const).find((axis) => isCalled(title, nameOf(names[axis] ?? '') || '\0'));
  const [givenSide, givenTop] = [given(down), given(across)];
  if (givenSide !== givenTop) return givenSide === 'y' || givenTop === 'x' ? 'yx' : 'xy';

  const inCorner = nameOf(corner ?? '')
    .split(/\\+/)
    .map((half) => /^\s*([xy])(?!\p{L})/u.exec(half)?.[1]);
  const [side, top] = [down, across].map(
    (title, k) => inCorner[k] ?? /^[xy]$/.exec(nameOf(title ?? ''))?.[0],
  );
  if (side === 'x' && top === 'y') return 'xy';
  if (side === 'y' && top === 'x') return 'yx';
  if (layout || (side !== 'y' && top !== 'x')) return undefined;
  const label = (side === 'y' ? down : across) ?? '';
  const detail = `The table's label ${quote(label)} leaves open which axis runs down the first column. Add ?layout=yx if it is y, or ?layout=xy if it is x.`;
  throw new Problem('ambiguous', detail);
}
