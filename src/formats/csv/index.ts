import { type Fields, isArrayName } from '../../spline/fields.ts';
import { Problem, pointerTo } from '../../spline/problem.ts';
import { besideId, type Format, type Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { readGrid } from './grid.ts';
import { usualExtent } from './head.ts';
import { COLUMNS, readTargets } from './list.ts';
import { findBareList, findNamedList } from './list-header.ts';
import { detectSeparator } from './separator.ts';
import { textOf } from './text.ts';
import { encode, split } from './write.ts';

export const csv: Format = { mediaType: 'text/csv', quickBytes: 0, bytesANumber: 16, decode, split, encode };

function contentOf({ wanted, route }: Reading): keyof typeof COLUMNS {
  if (wanted.includes('z')) return 'nodes';
  if (route === 'evaluate') return 'points';
  if (route === 'integrate') return 'regions';
  throw besideId();
}

function decode(body: Buffer, reading: Reading, room: Room): Fields {
  const content = contentOf(reading);
  const names = COLUMNS[content].map((name) => (isArrayName(name) && reading.names?.[name]) || name);
  const text = textOf(body);
  const sheet = { ...text, separator: reading.separator ?? detectSeparator(text, names) };
  if (content === 'nodes') return readGrid(sheet, names, reading, room);

  const extent = usualExtent(sheet);
  const list =
    findNamedList(sheet, extent, names) ??
    (extent && findBareList(sheet, extent, names, reading.form === 'list'));
  if (!list) {
    const detail = `The file holds no ${content} of ${names.length} numbers each. Send a header ${names.join(',')} and a row for each. With curl, use --data-binary: -d drops the line ends.`;
    throw new Problem('missing', detail, pointerTo(content));
  }
  return { arrays: { [content]: readTargets(list, content, reading.decimal, room) }, options: {} };
}
