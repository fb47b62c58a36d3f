import type { Reading } from '../../format.ts';
import type { Room } from '../../room.ts';
import { inSteps, type Line } from '../area.ts';
import { Locator, SEARCH_COST } from './sorted-axis.ts';

export interface Pairs {
  /** Finite, and equally long. */
  x: Line;
  y: Line;
}

export interface Axes {
  x: Float64Array;
  y: Float64Array;
}

export type Arrangement = Pick<Reading, 'layout' | 'holes'>;

interface Copy {
  source: Line;
  target: Float64Array;
}

/** Knows the index in z of each row's node. */
export class Placer {
  private readonly alongX: Locator;
  private readonly alongY: Locator;
  private readonly xStride: number;
  private readonly yStride: number;

  constructor(
    axes: Axes,
    readonly pairs: Pairs,
    { layout = 'xy' }: Arrangement,
  ) {
    this.alongX = new Locator(axes.x);
    this.alongY = new Locator(axes.y);
    this.xStride = layout === 'xy' ? axes.y.length : 1;
    this.yStride = layout === 'xy' ? 1 : axes.x.length;
  }

  indexOf(k: number): number {
    const { x, y } = this.pairs;
    return this.alongX.indexOf(x.at(k)) * this.xStride + this.alongY.indexOf(y.at(k)) * this.yStride;
  }

  /** Marks the nodes, as far as the marks reach, and returns the first row whose node was marked before. */
  place(marks: Uint8Array, room: Room, copy?: Copy): Promise<number | undefined> {
    return inSteps(room, this.pairs.x.length, SEARCH_COST, (from, to) =>
      this.placeRows(from, to, marks, copy),
    );
  }

  private placeRows(from: number, to: number, marks: Uint8Array, copy: Copy | undefined): number | undefined {
    for (let k = from; k < to; k++) {
      const index = this.indexOf(k);
      if (index >= marks.length) continue;
      if (marks[index]) return k;
      marks[index] = 1;
      if (copy) copy.target[index] = copy.source.at(k);
    }
    return undefined;
  }
}
