// The surface as a plain sum over nodes: each axis gives weights on its nodes' values and slopes.
import { type PlainGrid, referenceDerivatives } from './derivatives.ts';

type Outside = 'clamp' | 'linear' | 'cubic';
type Term = { node: number; value: number; slope: number };
/** What to make of t^power. */
type Measure = (power: number) => number;

/** How often each output is differentiated along x and along y. */
export const OUTPUT_ORDERS = { z: [0, 0], dx: [1, 0], dy: [0, 1], dxx: [2, 0], dxy: [1, 1], dyy: [0, 2] };

class ReferenceAxis {
  private readonly knots: { at: number; node: number }[];
  private readonly min: number;
  private readonly max: number;

  constructor(
    t: Float64Array,
    private readonly wraps: boolean,
    period?: number,
  ) {
    this.knots = Array.from(t, (at, node) => ({ at, node }));
    if (period) this.knots.push({ at: t[0] + Math.sign(t[1] - t[0]) * period, node: 0 });
    if (t[1] < t[0]) this.knots.reverse();
    this.min = this.knots[0].at;
    this.max = this.knots[this.knots.length - 1].at;
  }

  /** The Hermite basis of a cell, in powers of t, which runs from 0 to 1. */
  private basis(cell: number, of: Measure): Term[] {
    const [left, right] = [this.knots[cell], this.knots[cell + 1]];
    const h = right.at - left.at;
    return [
      { node: left.node, value: of(0) - 3 * of(2) + 2 * of(3), slope: h * (of(1) - 2 * of(2) + of(3)) },
      { node: right.node, value: 3 * of(2) - 2 * of(3), slope: h * (of(3) - of(2)) },
    ];
  }

  derivative(given: number, order: number, outside: Outside): Term[] {
    const period = this.max - this.min;
    const x = this.wraps ? given - period * Math.floor((given - this.min) / period) : given;
    const edge = outside === 'cubic' || this.wraps ? x : Math.min(Math.max(x, this.min), this.max);
    const cell = Math.max(
      0,
      this.knots.slice(0, -1).findLastIndex(({ at }) => at <= x),
    );
    const h = this.knots[cell + 1].at - this.knots[cell].at;
    const t = (edge - this.knots[cell].at) / h;
    const derived = (power: number, times: number): number =>
      times === 0 ? t ** power : power && (power * derived(power - 1, times - 1)) / h;
    if (edge === x) return this.basis(cell, (power) => derived(power, order));
    return this.basis(cell, (power) => {
      const slope = outside === 'linear' ? derived(power, 1) : 0;
      return [derived(power, 0) + slope * (x - edge), slope, 0][order];
    });
  }

  integral(from: number, to: number): Term[] {
    const [a, b] = [Math.min(from, to), Math.max(from, to)];
    const period = this.max - this.min;
    const turn = (x: number) => (this.wraps ? Math.floor((x - this.min) / period) : 0);
    const terms: Term[] = [];
    for (let k = turn(a); k <= turn(b); k++) {
      for (let cell = 0; cell + 1 < this.knots.length; cell++) {
        const left = this.knots[cell].at;
        const h = this.knots[cell + 1].at - left;
        const [t0, t1] = [a, b].map((x) => Math.min(Math.max((x - k * period - left) / h, 0), 1));
        const area: Measure = (power) => (h * (t1 ** (power + 1) - t0 ** (power + 1))) / (power + 1);
        if (t0 < t1) terms.push(...this.basis(cell, (power) => Math.sign(to - from) * area(power)));
      }
    }
    return terms;
  }
}

export function referenceSurface(grid: PlainGrid) {
  const { dx, dy, dxy } = referenceDerivatives(grid);
  const wraps = (own = grid.boundary, period?: number) => own === 'periodic' || period !== undefined;
  const x = new ReferenceAxis(grid.x, wraps(grid.boundaryX, grid.periodX), grid.periodX);
  const y = new ReferenceAxis(grid.y, wraps(grid.boundaryY, grid.periodY), grid.periodY);
  const product = (alongX: Term[], alongY: Term[]) => {
    let sum = 0;
    for (const p of alongX) {
      for (const q of alongY) {
        const k = grid.layout === 'yx' ? q.node * grid.x.length + p.node : p.node * grid.y.length + q.node;
        sum +=
          p.value * (q.value * grid.z[k] + q.slope * dy[k]) + p.slope * (q.value * dx[k] + q.slope * dxy[k]);
      }
    }
    return sum;
  };
  return {
    at(point: number[], output: keyof typeof OUTPUT_ORDERS, outside: Outside = 'cubic'): number {
      const [orderX, orderY] = OUTPUT_ORDERS[output];
      return product(x.derivative(point[0], orderX, outside), y.derivative(point[1], orderY, outside));
    },
    integral: ([x0, x1, y0, y1]: number[]) => product(x.integral(x0, x1), y.integral(y0, y1)),
  };
}
