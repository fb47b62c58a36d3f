import type { Fields } from '../../grid/fields.ts';
import type { Variable } from '../arrays/dataset.ts';
import { fieldsIn } from '../arrays/find.ts';
import { type StoredArray, textOf } from '../arrays/stored.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { NUMERIC_CLASSES, notNumeric, SUBJECT } from './classes.ts';
import { version5Variables } from './version-5.ts';

/** In version 7.3, a struct is a group, and an empty matrix holds its own dimensions. */
function fromHdf5(array: StoredArray): Variable {
  const name = array.name.replaceAll('/', '.');
  const kind = textOf(array, 'MATLAB_class') ?? 'unknown';
  if (array.attributes.has('MATLAB_empty')) return { name, shape: [0, 0], read() {} };
  if (NUMERIC_CLASSES.includes(kind)) return { ...array, name };
  return notNumeric({ ...array, name }, kind);
}

export async function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const header = body.toString('latin1', 0, 128);
  // SciPy's users index as NumPy's do. MATLAB's have meshgrid and ndgrid, and its header has a comma.
  const hasNoUsualLayout = header.includes('MAT-file,');
  const find = (variables: Variable[]) =>
    fieldsIn({ subject: SUBJECT, variables, hasOnlyMatrices: true, hasNoUsualLayout }, reading, room);
  // The text of early HDF5 files says 7.0, so the version field decides.
  if (!header.endsWith('\0\x02IM') && !header.endsWith('\x02\0MI'))
    return find(await version5Variables(body, room));
  const { withHdf5 } = await import('../hdf5/open.ts');
  return withHdf5(body, SUBJECT, room, (arrays) => find(arrays.map(fromHdf5)), true);
}
