import { type NumberArray, sizeOf } from '../../grid/fields.ts';
import { usable, type Variable } from '../arrays/dataset.ts';
import type { Room } from '../room.ts';
import { openNpy } from './npy.ts';
import { openZip } from './zip-reader.ts';

/** Those of `names` that the npz file has, as doubles in C order. Only the limit on a body's size applies. */
export async function readArrays(
  body: Buffer,
  names: string[],
  room: Room,
): Promise<Map<string, NumberArray>> {
  const variables: Variable[] = [];
  for (const [name, member] of await openZip(body))
    if (names.includes(name)) variables.push(usable(await openNpy(member, room), name));
  room.expect(variables.reduce((sum, { shape }) => sum + sizeOf(shape), 0));
  const arrays = new Map<string, NumberArray>();
  for (const { name, shape, read } of variables) {
    const values = room.take(sizeOf(shape));
    await read(values, []);
    arrays.set(name, { shape, values });
  }
  return arrays;
}
