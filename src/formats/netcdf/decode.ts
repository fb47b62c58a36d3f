import type { Fields } from '../../grid/fields.ts';
import { fieldsIn } from '../arrays/find.ts';
import type { StoredArray } from '../arrays/stored.ts';
import type { Reading } from '../format.ts';
import { withHdf5 } from '../hdf5/open.ts';
import type { Room } from '../room.ts';
import { classicArrays } from './classic.ts';
import { variablesOf } from './conventions.ts';

export function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const find = (subject: string, arrays: StoredArray[]) =>
    fieldsIn({ subject, variables: variablesOf(arrays, room) }, reading, room);
  if (body.toString('latin1', 0, 3) === 'CDF') return find('The NetCDF file', classicArrays(body, room));
  const subject = 'The NetCDF or HDF5 file';
  return withHdf5(body, subject, room, (arrays) => find(subject, arrays));
}
