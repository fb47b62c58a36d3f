// The distinct values of a list's column, rising.
import { enforceArrayLimit } from '../../../grid/fields.ts';
import { LIMITS } from '../../../grid/limits.ts';
import type { Room } from '../../room.ts';
import { inSteps } from '../area.ts';

const FIRST_BATCH = 64;
/** Of a search, in the unit of `inSteps`. */
export const SEARCH_COST = 16;
/** The last six bits of a double, which arithmetic and printing with 15 digits disturb. */
const JITTER = 2 ** -46;

/** Finds the index of the nearest value. Most lists are in some order, so it looks beside its last find first. */
export class Locator {
  private last = 0;

  constructor(readonly axis: Float64Array) {}

  indexOf(value: number): number {
    const { axis, last } = this;
    if (axis[last] === value) return last;
    if (axis[last + 1] === value) return ++this.last;
    if (last > 0 && axis[last - 1] === value) return --this.last;
    let low = 0;
    for (let span = axis.length; span > 1; span -= span >> 1)
      low += (span >> 1) & -Number((axis[low + (span >> 1)] as number) <= value);
    const isNextNearer =
      low + 1 < axis.length && (axis[low + 1] as number) - value < value - (axis[low] as number);
    this.last = isNextNearer ? low + 1 : low;
    return this.last;
  }
}

/** In borrowed space. New values queue behind the sorted ones until they are as many. */
export async function distinctValues(name: 'x' | 'y', at: (k: number) => number, count: number, room: Room) {
  const capacity = Math.min(count, 2 * LIMITS.axis.most + FIRST_BATCH);
  const values = room.kernel.floats(room.borrow(8 * capacity), capacity);
  let known = new Locator(values.subarray(0, 0));
  let length = 0;
  const sort = () => {
    const all = values.subarray(0, length).sort();
    length = 0;
    for (const value of all) if (length === 0 || value !== all[length - 1]) all[length++] = value;
    enforceArrayLimit(name, length);
    known = new Locator(all.subarray(0, length));
  };
  await inSteps(room, count, SEARCH_COST, (from, to) => {
    let previous = Number.NaN;
    for (let k = from; k < to; k++) {
      const value = at(k);
      if (value === previous) continue;
      previous = value;
      if (known.axis[known.indexOf(value)] === value) continue;
      values[length++] = value;
      if (length === 2 * known.axis.length + FIRST_BATCH) sort();
    }
  });
  sort();
  return known.axis;
}

/** Makes one of values that differ only in their last bits, in place, and keeps the one that is shortest to write. */
export function withoutJitter(axis: Float64Array): Float64Array {
  const sizes = [axis[0], axis.at(-1)].map((value = 0) => Math.abs(value));
  const noise = JITTER * Math.max(...sizes);
  // What cancellation leaves of a 0 is told from the low end of a logarithmic axis by the gap above it.
  const least = axis.reduce(
    (size, value) => (Math.abs(value) > noise ? Math.min(size, Math.abs(value)) : size),
    Infinity,
  );
  const zero = least * 2 ** -20 > noise ? noise : 0;
  const areOne = (a: number, b: number) =>
    !(Number.isInteger(a) && Number.isInteger(b)) &&
    (b - a <= JITTER * Math.max(-a, b) || Math.max(-a, b) <= zero);
  let length = 0;
  for (const value of axis) {
    const kept = axis[length - 1];
    if (kept === undefined || !areOne(kept, value)) axis[length++] = value;
    else if (String(value).length < String(kept).length) axis[length - 1] = value;
  }
  return axis.subarray(0, length);
}
