import type { Fields } from '../../grid/fields.ts';
import { Chunks } from '../arrays/chunks.ts';
import type { Variable } from '../arrays/dataset.ts';
import { fieldsIn, fieldsInMatrix } from '../arrays/find.ts';
import { doubtTriples } from '../arrays/triples.ts';
import { damaged } from '../damage.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { type NpyFile, openNpy } from './npy.ts';
import { openZip } from './zip-reader.ts';

/** Of an archive with more arrays, only those are looked at that the request names. */
const MOST_ARRAYS = 256;

export async function decodeNpz(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const members = await openZip(body);
  const named = ['z', 'layout', ...reading.wanted, ...Object.values(reading.names ?? {})];
  const variables: Variable[] = [];
  for (const [name, member] of members) {
    if (members.size > MOST_ARRAYS && !named.includes(name)) continue;
    variables.push(await openNpy(member, room));
    await room.giveWay();
  }
  return fieldsIn({ subject: 'The npz file', variables, isOrdered: true }, reading, room);
}

export async function decodeNpy(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const subject = 'The .npy file';
  const file: NpyFile = {
    name: 'z',
    subject,
    bytes: body.length,
    use: (read) => new Chunks(body, undefined, (fault) => damaged(subject, fault)).use(read),
  };
  const matrix = await openNpy(file, room);
  if (reading.wanted.includes('z') && !(reading.form || reading.axisX || reading.axisY))
    await doubtTriples(subject, matrix, room);
  return fieldsInMatrix(subject, matrix, { form: 'matrix', ...reading }, room);
}
