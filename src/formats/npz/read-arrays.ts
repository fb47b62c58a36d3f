import type { NumberArray } from '../../grid/fields.ts';
import { Problem, quote } from '../../grid/problem.ts';
import type { Room } from '../room.ts';
import { type Dtype, dtypeOf } from './dtypes.ts';
import { type NpyHeader, readHeader } from './npy-header.ts';
import { damaged, type Member, openZip } from './zip-reader.ts';

const BLOCK_ITEMS = 2 ** 14;

/** An array whose header has been read, and whose values come next. */
export interface OpenArray extends NpyHeader {
  member: Member;
  dtype: Dtype;
  count: number;
  pointer?: string;
}

/** Those of `names` that the npz file has, as doubles in C order. No limit applies but the room's size. */
export async function readArrays(
  body: Buffer,
  names: string[],
  room: Room,
): Promise<Map<string, NumberArray>> {
  const { members } = await openZip(body, names);
  return readMembers(members, room, openArray);
}

/** Opens every member with `open`, which may refuse it, and only then asks for room and reads them. */
export async function readMembers(
  members: Map<string, Member>,
  room: Room,
  open: (member: Member) => Promise<OpenArray>,
): Promise<Map<string, NumberArray>> {
  try {
    const opened: OpenArray[] = [];
    for (const member of members.values()) opened.push(await open(member));
    for (const array of opened) checkSize(array);
    room.expect(opened.reduce((sum, { count }) => sum + count, 0));
    const arrays = new Map<string, NumberArray>();
    for (const array of opened) {
      arrays.set(array.member.name, { shape: array.shape, values: await readValues(array, room) });
    }
    return arrays;
  } finally {
    for (const member of members.values()) await member.close();
  }
}

export async function openArray(member: Member, pointer?: string): Promise<OpenArray> {
  const header = await readHeader(member);
  const count = header.shape.includes(0) ? 0 : header.shape.reduce((product, length) => product * length, 1);
  return { ...header, member, count, pointer, dtype: dtypeOf(header.descr, member.name, pointer) };
}

function checkSize({ member, bytes, count, dtype }: OpenArray): void {
  if (bytes + count * dtype.itemBytes === member.declaredBytes) return;
  throw damaged(member.name, `its ${member.declaredBytes} bytes do not fit its shape and type`);
}

async function readValues(array: OpenArray, room: Room): Promise<Float64Array> {
  const { member, dtype, count, shape, fortranOrder, pointer } = array;
  const values = room.take(count);
  const store = fortranOrder ? transposingInto(values, shape) : values.set.bind(values);
  const block = new ArrayBuffer(Math.min(count, BLOCK_ITEMS) * dtype.itemBytes);
  for (let done = 0; done < count; done += BLOCK_ITEMS) {
    const items = Math.min(count - done, BLOCK_ITEMS);
    await member.fill(Buffer.from(block, 0, items * dtype.itemBytes));
    store(dtype.convert(block, items), done);
  }
  await member.verify();
  if (dtype.isInDoubt?.()) {
    const detail = `The array ${quote(member.name)} holds long doubles that are past a double's range, or whose layout depends on the machine that wrote them. Save it as .astype(float).`;
    throw new Problem('ambiguous', detail, pointer);
  }
  return values;
}

/** Takes items in Fortran order, where the first index runs fastest, and puts each at its place in C order. */
function transposingInto(values: Float64Array, shape: number[]): (items: ArrayLike<number>) => void {
  let stride = values.length;
  const axes = shape.map((length) => {
    stride /= length;
    return { length, stride, index: 0 };
  });
  const moving = axes.filter(({ length }) => length > 1);
  let place = 0;
  return (items) => {
    for (let k = 0; k < items.length; k++) {
      values[place] = items[k] as number;
      for (const axis of moving) {
        place += axis.stride;
        if (++axis.index < axis.length) break;
        place -= axis.stride * axis.length;
        axis.index = 0;
      }
    }
  };
}
