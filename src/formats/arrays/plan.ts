import { type ArrayName, enforceArrayLimit, type Fields, type Layout, sizeOf } from '../../grid/fields.ts';
import type { Origin } from '../../grid/origin.ts';
import type { Room } from '../room.ts';
import { type Picks, slicedShape, type Variable } from './dataset.ts';

/** An array that has been found, but not yet read. */
export interface Plan {
  shape: number[];
  read(target: Float64Array): void | Promise<void>;
}

export interface FoundGrid {
  plans?: [ArrayName, Plan][];
  /** Those that had to be read to be found. */
  arrays?: Fields['arrays'];
  layout?: Layout;
  origin: Origin;
}

export function whole(variable: Variable, picks: Picks = []): Plan {
  return { shape: slicedShape(variable, picks), read: (target) => variable.read(target, picks) };
}

export async function borrowedFor({ shape, read }: Plan, room: Room): Promise<Float64Array> {
  const count = sizeOf(shape);
  enforceArrayLimit('z', count);
  const values = room.kernel.floats(room.borrow(8 * count), count);
  await read(values);
  return values;
}

/** Reads values into working space, where they last until the next `room.borrow` or `room.take`. */
export async function glanceAt(plan: Plan, room: Room): Promise<Float64Array> {
  const { borrowed } = room;
  const values = await borrowedFor(plan, room);
  room.borrowed = borrowed;
  return values;
}
