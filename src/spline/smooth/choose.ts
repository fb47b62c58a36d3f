// `auto`: the stiffnesses with the least score in generalised cross-validation.
import type { Axis, Grid } from '../../grid/grid.ts';
import { distinctAxis, spanOf } from '../distinct.ts';
import type { Job } from '../job.ts';
import { type Procedure, run } from '../procedure.ts';
import { Survey } from '../survey.ts';
import { type Effort, type Interval, minimise, type Point } from './minimise.ts';
import { type Smoother, stiffnessOf } from './smoother.ts';

/** In decades of λ. A basin of the score is several decades wide, and the more nodes, the smoother it is. */
const THOROUGH: Effort = { step: 0.5, mostPoints: 32, basins: 3, finestStep: 0.002 };
const BRISK: Effort = { step: 1.5, mostPoints: 7, basins: 1, finestStep: 0.1 };
const MOST_NODES_FOR_THOROUGH = 2 ** 16;

/** Residuals below this share of the largest value are rounding, and tell nothing. */
const ROUNDING = 1e-14;
/** For each decade of λ. It settles a tie, as on an axis of three nodes, for less smoothing. */
const TIE_BREAK = 1e-8;

function fixedAt(stiffness: number): Interval {
  return { low: stiffness, high: stiffness, margin: 0 };
}

/** From a stiffness that barely damps the narrowest wiggle, to one that leaves little but a straight line. */
function intervalOf(axis: Axis): Interval {
  if (axis.smooth !== 'auto') return fixedAt(stiffnessOf(axis, axis.smooth));
  const { coordinates } = axis;
  const { nodes, end, wraps } = distinctAxis(axis);
  const span = spanOf(axis);
  const widthAt = (k: number) => Math.abs((coordinates[k + 1] ?? end) - (coordinates[k] ?? 0)) / span;
  let least = 1;
  for (let k = wraps ? 0 : 1; k < (wraps ? nodes : nodes - 1); k++) {
    const [before, after] = [widthAt((k + nodes - 1) % nodes), widthAt(k)];
    least = Math.min(least, Math.min(before, after) ** 2 * Math.max(before, after));
  }
  return { low: Math.max(Math.log10(least) - 2, -100), high: Math.log10(nodes) - 1, margin: 7 };
}

/** Chooses for the passes of `first`, if there is one, and then `second`. */
export function* chooseStiffnesses(
  grid: Grid,
  first: Smoother | undefined,
  second: Smoother,
): Procedure<Point> {
  const z = grid.z.byteOffset;
  const { survey, halfway, squares } = yield* run((job) => ({
    survey: new Survey(job, grid.z),
    halfway: first ? job.take(grid.z.byteLength) : z,
    squares: job.take(8 * (second.lines + 3)),
  }));
  const { least, greatest } = survey.total();
  const scale = 1 / Math.max(-least, greatest, 1e-300);
  const nodes = second.lines * distinctAxis(second.axis).nodes;

  /** Gives the way to read the scores once the job has run. */
  function addTrials(job: Job, points: Point[]): (() => number)[] {
    const read = (address: number) => job.kernel.floats(address, 1)[0] ?? Number.NaN;
    let firstFreedom = 0;
    return points.map(([a, b], k) => {
      if (first && a !== points[k - 1]?.[0]) {
        firstFreedom = job.take(8);
        first.plan(job, a, firstFreedom);
        first.pass(job, z, halfway);
      }
      const [freedomA, freedomB, sum] = [firstFreedom, job.take(8), job.take(8)];
      second.plan(job, b, freedomB);
      second.pass(job, halfway, z, { scale, squares });
      job.add('addUp', { values: squares, count: second.lines, target: sum }, { cost: second.lines });
      return () => {
        const [p, q] = [first ? read(freedomA) : 0, read(freedomB)];
        const score = Math.max(read(sum) / nodes, ROUNDING ** 2) / (p + q - p * q) ** 2;
        return Math.log(score) + TIE_BREAK * (a + b);
      };
    });
  }

  function* scores(points: Point[]): Procedure<number[]> {
    return (yield* run((job) => addTrials(job, points))).map((score) => score());
  }

  const box: [Interval, Interval] = [first ? intervalOf(first.axis) : fixedAt(0), intervalOf(second.axis)];
  const isCostly = nodes > MOST_NODES_FOR_THOROUGH * (first?.axis.smooth === 'auto' ? 1 : 16);
  return yield* minimise(scores, box, isCostly ? BRISK : THOROUGH);
}
