// A frame whose labels hold coordinates among words, as "rpm", 10, 20, "All" do, is read as its CSV would be.
import { inSteps } from '../cells/area.ts';
import { numberIn, textKind } from '../cells/numbers.ts';
import { isTotal } from '../cells/rows.ts';
import { borrowCells, EMPTY, Sheet, WHOLE } from '../cells/sheet.ts';
import { isSameAffix, splitAffix } from '../cells/units.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import type { Frame, Side } from './frame.ts';
import { hasNames } from './table.ts';

/** Whether the labels are numbers with one prefix or unit, but for a first word and a last total. */
function areCoordinates({ labels }: Side): boolean {
  const affixes = labels.slice(0, isTotal(labels.at(-1) ?? '') ? -1 : undefined).map(splitAffix);
  const [first, ...others] = affixes.slice(affixes[0] ? 0 : 1);
  return others.length > 0 && others.every((affix) => isSameAffix(affix, first));
}

/** Undefined for any other frame, and where the query asks for a list. */
export async function sheetOf(frame: Frame, index: Side, { form, names, select }: Reading, room: Room) {
  const { outer, inner, values } = frame;
  const columns = index === outer ? inner : outer;
  const isPlain = outer.withWords.size === 0 && [0, index.length].includes(index.labels.length);
  if (!isPlain || form === 'list' || select || names?.z || !hasNames(columns) || !areCoordinates(columns))
    return undefined;

  // The side is a first column that has a name, or else the index.
  const hasIndex = splitAffix(columns.labels[0] ?? '') !== undefined;
  if (hasIndex && index.labels.length === 0) return undefined;
  const labels = [...columns.labels, ...index.labels];
  const first = Number(hasIndex);
  const width = first + columns.length;
  const source = { textOf: (handle: number) => labels[handle] ?? '', opensComment: () => false };
  const sheet = new Sheet(borrowCells(room, width * (index.length + 1), index.length + 1), source, room);
  const setLabel = (at: number, handle: number) => {
    const text = source.textOf(handle);
    const number = numberIn(text) && Number(text);
    if (number !== undefined && Number.isFinite(number)) sheet.set(at, WHOLE, number);
    else sheet.set(at, textKind(text), handle);
  };
  sheet.set(0, EMPTY, Number.NaN);
  for (let j = 0; j < columns.length; j++) setLabel(first + j, j);
  sheet.starts[1] = width;
  const [down, across] = index === outer ? [inner.length, 1] : [1, inner.length];
  await inSteps(room, index.length, 2 * width, (from, to) => {
    for (let i = from; i < to; i++) {
      const start = (i + 1) * width;
      sheet.starts[i + 2] = start + width;
      if (hasIndex) setLabel(start, columns.length + i);
      for (let j = 0; j < columns.length; j++) {
        const value = values[i * down + j * across] as number;
        sheet.set(start + first + j, Number.isNaN(value) ? EMPTY : WHOLE, value);
      }
    }
  });
  return sheet;
}
