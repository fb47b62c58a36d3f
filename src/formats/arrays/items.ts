// From an array's items, in the order and type in which a file keeps them, to a slice of doubles in row order.
import { sizeOf } from '../../grid/fields.ts';
import type { Room } from '../room.ts';
import type { Picks } from './dataset.ts';
import type { Dtype } from './dtypes.ts';

const BLOCK_ITEMS = 2 ** 15;

export interface Storage {
  shape: number[];
  dtype: Dtype;
  /** Whether the first index runs fastest, as in Fortran and MATLAB. */
  isColumnMajor?: boolean;
}

/** A file's bytes in order. */
export interface Source {
  /** Overwrites all of `target` with the next bytes, or refuses the file. */
  fill(target: Buffer): unknown;
}

type Place = (items: ArrayLike<number>) => void;

function appending(target: Float64Array): Place {
  let length = 0;
  return (items) => {
    target.set(items, length);
    length += items.length;
  };
}

/** Takes all of an array's items, some at a time, and puts those of the slice at their places in `target`. */
export function placing(target: Float64Array, storage: Omit<Storage, 'dtype'>, picks: Picks): Place {
  const isWhole = !storage.isColumnMajor && sizeOf(storage.shape) === target.length;
  if (isWhole) return appending(target);
  let stride = target.length;
  const dimensions = storage.shape.map((length, k) => {
    const pick = picks[k];
    if (pick === undefined) stride /= length;
    return { length, pick, stride: pick === undefined ? stride : 0, index: 0 };
  });
  const moving = dimensions.filter(({ length }) => length > 1);
  if (!storage.isColumnMajor) moving.reverse();
  const [fastest = { length: 1, pick: undefined, stride: 1, index: 0 }, ...others] = moving;

  const placeRun = (items: ArrayLike<number>, from: number, count: number) => {
    if (others.some(({ pick, index }) => pick !== undefined && pick !== index)) return;
    const { pick, index, stride } = fastest;
    const start = others.reduce((sum, each) => sum + each.stride * each.index, stride * index);
    if (pick === undefined)
      for (let k = 0; k < count; k++) target[start + k * stride] = items[from + k] as number;
    else if (pick >= index && pick < index + count) target[start] = items[from + pick - index] as number;
  };
  return (items) => {
    for (let from = 0; from < items.length; ) {
      const count = Math.min(items.length - from, fastest.length - fastest.index);
      placeRun(items, from, count);
      from += count;
      fastest.index = (fastest.index + count) % fastest.length;
      if (fastest.index > 0) continue;
      for (const dimension of others) {
        dimension.index = (dimension.index + 1) % dimension.length;
        if (dimension.index > 0) break;
      }
    }
  };
}

export async function readItems(
  source: Source,
  storage: Storage,
  target: Float64Array,
  picks: Picks,
  room: Room,
): Promise<void> {
  const { dtype, shape } = storage;
  const count = sizeOf(shape);
  const place = placing(target, storage, picks);
  const block = new ArrayBuffer(Math.min(count, BLOCK_ITEMS) * dtype.itemBytes);
  for (let done = 0; done < count; done += BLOCK_ITEMS) {
    const items = Math.min(count - done, BLOCK_ITEMS);
    await source.fill(Buffer.from(block, 0, items * dtype.itemBytes));
    place(dtype.convert(block, items));
    await room.giveWay();
  }
}
