// A stored file that comes as a request's body. It is an npz file that brings its options along.
import type { Fields } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import type { Format, Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { zipMentions } from '../signatures.ts';
import { VERSION } from './contents.ts';
import { readMeta, readSettings } from './settings.ts';

/** Any other npz file is left to `decode` alone. */
export async function decodeWithSettings(
  decode: Format['decode'],
  body: Buffer,
  reading: Reading,
  room: Room,
): Promise<Fields> {
  const meta = reading.wanted.includes('z') && zipMentions(body, 'meta.npy') && (await readMeta(body));
  if (!meta) return decode(body, reading, room);
  if (meta.version > VERSION) {
    const detail = `The file is a surface stored in format ${meta.version}, and this release reads up to ${VERSION}. Upgrade splined.`;
    throw new Problem('unsupported-format', detail);
  }
  const settings = await readSettings(body, meta, room);
  const { layout = settings.options.layout, holes = settings.options.holes } = reading;
  const fields = await decode(body, { ...reading, layout, holes }, room);
  return {
    arrays: { ...settings.arrays, ...fields.arrays },
    options: { ...settings.options, ...fields.options },
    origin: { ...fields.origin, ...settings.origin },
    yieldsToQuery: true,
  };
}
