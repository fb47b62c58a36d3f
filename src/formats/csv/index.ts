import { type Fields, isArrayName } from '../../grid/fields.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';
import { besideId, FINDING_KEYS, type Reading, type WrittenFormat } from '../format.ts';
import type { Room } from '../room.ts';
import { readGrid } from './grid.ts';
import { usualExtent } from './head.ts';
import { NODE_COLUMNS, readTargets } from './list.ts';
import { findBareList, findNamedList } from './list-header.ts';
import { detectSeparator } from './separator.ts';
import { textOf } from './text.ts';
import { encode, split } from './write.ts';

export const csv: WrittenFormat = {
  title: 'CSV',
  mediaType: 'text/csv',
  extensions: ['.csv'],
  description:
    'A table with y across and x down, or a list with columns x, y, z. With an `id`: columns x, y or x0, x1, y0, y1.',
  answerDescription: 'A list with a header: the coordinates, then the outputs.',
  keys: [...FINDING_KEYS, 'separator', 'decimal'],
  quickBytes: 0,
  bytesANumber: 16,
  decode,
  split,
  encode,
};

function decode(body: Buffer, reading: Reading, room: Room): Fields {
  const rows = reading.wanted.includes('z') ? undefined : reading.list;
  if (!rows && !reading.wanted.includes('z')) throw besideId();
  const names = (rows?.columns ?? NODE_COLUMNS).map(
    (name) => (isArrayName(name) && reading.names?.[name]) || name,
  );
  const text = textOf(body);
  const sheet = { ...text, separator: reading.separator ?? detectSeparator(text, names) };
  if (!rows) return readGrid(sheet, names, reading, room);

  const extent = usualExtent(sheet);
  const list =
    findNamedList(sheet, extent, names) ??
    (extent && findBareList(sheet, extent, names, reading.form === 'list'));
  if (!list) {
    const detail = `The file holds no ${rows.name} of ${names.length} numbers each. Send a header ${names.join(',')} and a row for each. With curl, use --data-binary: -d drops the line ends.`;
    throw new Problem('missing', detail, pointerTo(rows.name));
  }
  return { arrays: { [rows.name]: readTargets(list, rows, reading.decimal, room) }, options: {} };
}
