import type { Fields } from '../../grid/fields.ts';
import { readSheet } from '../cells/find.ts';
import { namesOf } from '../cells/list/roles.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { detectSeparator } from './separator.ts';
import { splitText } from './split.ts';
import { textOf } from './text.ts';

export async function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const text = await textOf(body, room);
  const separator = reading.separator ?? (await detectSeparator(text, namesOf(reading), room));
  return readSheet(await splitText(text, separator, room), reading);
}
