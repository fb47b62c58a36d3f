// The range of a table's values and the count of its holes, block by block.
import { spellingsOf } from '../grid/holes.ts';
import { type Job, SCAN_COST } from './job.ts';

/** Short enough to search on the calling thread, and to fit the scratch space. */
const BLOCK_LENGTH = 2 ** 13;

export type Range = [least: number, greatest: number];

/** Of some values. Without any, `least` is +∞ and `greatest` is -∞. */
export interface Tally {
  least: number;
  greatest: number;
  holes: number;
}

/** To be read once its job has run. */
export class Survey {
  private readonly summaries: number;
  private readonly blocks: number;
  private readonly markers: [number, number];

  /** Values that match `marker` count as holes, and with `overwrites` they become NaN. */
  constructor(
    private readonly job: Job,
    private readonly values: Float64Array,
    marker = Number.NaN,
    overwrites = false,
  ) {
    const count = values.length;
    this.markers = spellingsOf(marker);
    this.blocks = Math.ceil(count / BLOCK_LENGTH);
    this.summaries = job.take(24 * this.blocks);
    const [, rounded] = this.markers;
    job.add(
      'survey',
      {
        values: values.byteOffset,
        count,
        blockLength: BLOCK_LENGTH,
        marker,
        rounded,
        overwrites,
        summaries: this.summaries,
      },
      { items: this.blocks, cost: SCAN_COST * count },
    );
  }

  total(): Tally {
    return this.tallies().reduce((sum, { least, greatest, holes }) => ({
      least: Math.min(sum.least, least),
      greatest: Math.max(sum.greatest, greatest),
      holes: sum.holes + holes,
    }));
  }

  /** The index of the first value that `matches`, which must hold of several values just when it does of one of them. */
  find(matches: (tally: Tally) => boolean): number | undefined {
    const start = BLOCK_LENGTH * this.tallies().findIndex(matches);
    if (start < 0) return undefined;
    const block = this.values.subarray(start, start + BLOCK_LENGTH);
    return start + block.findIndex((value) => matches(this.tallyOf(value)));
  }

  private tallyOf(value: number): Tally {
    const isHole = Number.isNaN(value) || this.markers.includes(value);
    return isHole
      ? { least: Infinity, greatest: -Infinity, holes: 1 }
      : { least: value, greatest: value, holes: 0 };
  }

  private tallies(): Tally[] {
    return Array.from({ length: this.blocks }, (_, block) => {
      const [least = 0, greatest = 0, holes = 0] = this.job.kernel.floats(this.summaries + 24 * block, 3);
      return { least, greatest, holes };
    });
  }
}
