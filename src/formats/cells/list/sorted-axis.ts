// The distinct values of a list's column, rising.
import { enforceArrayLimit } from '../../../grid/fields.ts';
import { LIMITS } from '../../../grid/limits.ts';
import type { Room } from '../../room.ts';
import { inSteps, type Line } from '../area.ts';

const FIRST_BATCH = 64;
/** Of a search, in the unit of `inSteps`. */
export const SEARCH_COST = 16;
/** The last six bits of a double, which arithmetic and printing with 15 digits disturb. */
const JITTER = 2 ** -46;

/** Finds the index of the nearest value. Most lists are in some order, so it looks beside its last find first. */
export class Locator {
  private last = 0;

  constructor(readonly axis: Float64Array) {}

  has(value: number): boolean {
    return this.axis.length > 0 && this.axis[this.indexOf(value)] === value;
  }

  indexOf(value: number): number {
    const { axis, last } = this;
    if (axis[last] === value) return last;
    if (last + 1 < axis.length && axis[last + 1] === value) return ++this.last;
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

/** New values queue behind the sorted ones until they are as many. */
class DistinctValues {
  private known: Locator;
  private length = 0;

  constructor(
    private readonly name: 'x' | 'y',
    private readonly values: Float64Array,
  ) {
    this.known = new Locator(values.subarray(0, 0));
  }

  add(line: Line, from: number, to: number): void {
    for (let k = from; k < to; k++) {
      const value = line.at(k);
      if ((k > 0 && value === line.at(k - 1)) || this.known.has(value)) continue;
      this.values[this.length++] = value;
      if (this.length === 2 * this.known.axis.length + FIRST_BATCH) this.sorted();
    }
  }

  sorted(): Float64Array {
    const all = this.values.subarray(0, this.length).sort();
    let kept = 0;
    for (const value of all) if (kept === 0 || value !== all[kept - 1]) all[kept++] = value;
    enforceArrayLimit(this.name, kept);
    this.length = kept;
    this.known = new Locator(all.subarray(0, kept));
    return this.known.axis;
  }
}

/** In borrowed space. */
export async function distinctValues(name: 'x' | 'y', line: Line, room: Room): Promise<Float64Array> {
  const capacity = Math.min(line.length, 2 * LIMITS.axis.most + FIRST_BATCH);
  const values = new DistinctValues(name, room.kernel.floats(room.borrow(8 * capacity), capacity));
  await inSteps(room, line.length, SEARCH_COST, (from, to) => void values.add(line, from, to));
  return values.sorted();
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
