// From a decoded grid to its checked derivatives, and from a caller's arrays to a Surface.
import { Surface } from '#dist/src/index.js';
import { emptyPlanes } from '../../test/reference/derivatives.ts';
import { assertAgree } from '../common/agree.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { reference, referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { type Contestant, onThisThread } from '../common/race.ts';
import { Rig } from '../common/rig.ts';
import { againstPeers } from './against-peers.ts';

const SCIPY = 'SciPy make_interp_spline twice';

/** The least speed-ups: of the pool and of `new Surface` over SciPy, and of two workers over one. */
type Goals = Partial<Record<'pool' | 'surface' | 'overOneWorker', number>>;

function floor(z: Float64Array): Contestant {
  const planes = Object.values(emptyPlanes(z.length));
  return onThisThread('copying three planes', () => {
    for (const plane of planes) plane.set(z);
  });
}

async function contest(benchmark: Benchmark, side: number, goals: Goals, rig: Rig, narrow: Rig) {
  const grid = unclampedGrid(side);
  const task = await rig.solving(grid);
  const narrowTask = await narrow.solving(grid);
  const expected = referenceAnswer(grid);
  assertAgree('The pool', await rig.answer(task), expected);
  assertAgree('One worker', await narrow.answer(narrowTask), expected);
  const { x, y, z } = grid;
  assertAgree('A Surface', Object.values(new Surface({ x, y, z }).derivatives()), expected);

  const title = `solve, ${side}²`;
  const { timings } = await againstPeers(benchmark, {
    title,
    work: 'solve',
    input: grid,
    ours: [
      rig.inPool(task),
      narrow.inPool(narrowTask),
      onThisThread('new Surface', () => new Surface({ x, y, z }).dispose()),
      rig.onOneThread(task),
      reference(grid),
      floor(z),
    ],
    answerOn: async (matched) => rig.answer(await rig.solving(matched)),
  });
  const [pool, oneWorker, surface] = timings;
  const scipyMs = timings.find(({ name }) => name === SCIPY)?.ms ?? Number.NaN;
  const judge = (what: string, ratio: number, atLeast?: number) => {
    if (atLeast) benchmark.report.target(`${title}, ${what}`, ratio, { atLeast });
  };
  judge(`pool against ${SCIPY}`, scipyMs / pool.ms, goals.pool);
  judge(`new Surface against ${SCIPY}`, scipyMs / surface.ms, goals.surface);
  judge('two workers against one', oneWorker.ms / pool.ms, goals.overOneWorker);
}

export function solve(benchmark: Benchmark, nodes: number, goals: Goals): Promise<void> {
  const side = benchmark.side(nodes);
  return Rig.lend(WORKERS, (rig) => Rig.lend(1, (narrow) => contest(benchmark, side, goals, rig, narrow)));
}
