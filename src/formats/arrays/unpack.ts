import type { Room } from '../room.ts';

const STEP = 2 ** 17;

/** How a file's stored numbers stand for its values. */
export interface Packing {
  /** The stored numbers that mark a hole. */
  markers: number[];
  /** Stored numbers outside it are holes too. */
  range?: [least: number, most: number];
  /** What to add to a negative number, where signed integers hold unsigned ones. */
  wrap?: number;
  scale?: number;
  offset?: number;
}

function unpackSome(values: Float64Array, packing: Packing): void {
  const { markers, range, wrap, scale = 1, offset = 0 } = packing;
  const { length } = values;
  for (const marker of new Set(markers.filter((marker) => !Number.isNaN(marker))))
    for (let k = 0; k < length; k++) if (values[k] === marker) values[k] = Number.NaN;
  const [least, most] = range ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  if (!range && !wrap && scale === 1 && offset === 0) return;
  for (let k = 0; k < length; k++) {
    let value = values[k] as number;
    if (wrap && value < 0) value += wrap;
    values[k] = value < least || value > most ? Number.NaN : value * scale + offset;
  }
}

/** Turns stored numbers into values, and holes into NaN. */
export async function unpack(values: Float64Array, packing: Packing, room: Room): Promise<void> {
  for (let from = 0; from < values.length; from += STEP) {
    unpackSome(values.subarray(from, from + STEP), packing);
    await room.giveWay();
  }
}
