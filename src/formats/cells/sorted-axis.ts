import { enforceArrayLimit } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';

const FIRST_BATCH = 64;

/** The distinct values of a list's column, rising. New ones queue behind the sorted ones until they are as many. */
export class SortedAxis {
  private sorted = 0;
  private length = 0;

  static capacityFor(rows: number): number {
    return Math.min(rows, 2 * LIMITS.axis.most + FIRST_BATCH);
  }

  constructor(
    private readonly name: 'x' | 'y',
    private readonly values: Float64Array,
  ) {}

  add(value: number): void {
    if (this.indexOf(value) >= 0) return;
    this.values[this.length++] = value;
    if (this.length === 2 * this.sorted + FIRST_BATCH) this.settle();
  }

  /** Sorts in what is queued, and returns the axis. */
  settle(): Float64Array {
    const all = this.values.subarray(0, this.length).sort();
    let kept = 0;
    for (const value of all) if (value !== all[kept - 1]) all[kept++] = value;
    enforceArrayLimit(this.name, kept);
    this.sorted = kept;
    this.length = kept;
    return all.subarray(0, kept);
  }

  indexOf(value: number): number {
    let low = 0;
    let high = this.sorted - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const found = this.values[middle] as number;
      if (found === value) return middle;
      if (found < value) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }
}
