// The least value of a smooth function of two numbers: a lattice finds its basins, and a shrinking stencil their floors.
import type { Procedure } from '../procedure.ts';

export type Point = [first: number, second: number];

/** The lattice runs from `low` to `high`. A descent may go `margin` beyond either. */
export interface Interval {
  low: number;
  high: number;
  margin: number;
}

export interface Effort {
  /** The lattice's step, unless that would put more than `mostPoints` along a side. */
  step: number;
  mostPoints: number;
  basins: number;
  finestStep: number;
}

/** Points come in order of their first number. */
type Evaluate = (points: Point[]) => Procedure<number[]>;

function product(firsts: number[], seconds: number[]): Point[] {
  return firsts.flatMap((first) => seconds.map((second): Point => [first, second]));
}

/** One side of the lattice. A place on it is counted in steps from `low`, so that halves of steps are exact. */
function sideOf({ low, high, margin }: Interval, effort: Effort) {
  const steps = Math.min(Math.ceil((high - low) / effort.step), effort.mostPoints - 1);
  const step = steps > 0 ? (high - low) / steps : 0;
  const isWithin = (place: number) => place * step >= -margin && low + place * step <= high + margin;
  return {
    step,
    places: Array.from({ length: steps + 1 }, (_, place) => place),
    around: (place: number, reach: number) =>
      steps > 0 ? [place - reach, place, place + reach].filter(isWithin) : [place],
    at: (place: number) => low + place * step,
  };
}

export function* minimise(evaluate: Evaluate, box: [Interval, Interval], effort: Effort): Procedure<Point> {
  const [first, second] = [sideOf(box[0], effort), sideOf(box[1], effort)];
  const located = ([i, j]: Point): Point => [first.at(i), second.at(j)];
  const stencil = ([i, j]: Point, reach: number) => product(first.around(i, reach), second.around(j, reach));
  const known = new Map<string, number>();
  const valueAt = (place: Point) => known.get(`${place}`) ?? Infinity;
  const byValue = (a: Point, b: Point) => valueAt(a) - valueAt(b);

  function* visit(places: Point[]): Procedure<Point[]> {
    const fresh = places.filter((place) => !known.has(`${place}`));
    const values = yield* evaluate(fresh.map(located));
    for (const [k, place] of fresh.entries()) known.set(`${place}`, values[k] ?? Infinity);
    return places.sort(byValue);
  }

  function* descend(start: Point): Procedure<Point> {
    let best = start;
    for (let reach = 1 / 2; reach * Math.max(first.step, second.step) >= effort.finestStep; ) {
      const [least = best] = yield* visit(stencil(best, reach));
      if (byValue(least, best) < 0) best = least;
      else reach /= 2;
    }
    return best;
  }

  const lattice = yield* visit(product(first.places, second.places));
  const basins = lattice.filter((place) => stencil(place, 1).every((other) => byValue(place, other) <= 0));
  const floors: Point[] = [];
  for (const basin of basins.slice(0, effort.basins)) floors.push(yield* descend(basin));
  return located(floors.sort(byValue)[0] ?? [0, 0]);
}
