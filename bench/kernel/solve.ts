import { emptyPlanes } from '../../test/reference/derivatives.ts';
import { assertAgree } from '../common/agree.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { reference, referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { type Contestant, onThisThread } from '../common/race.ts';
import { Rig } from '../common/rig.ts';
import { againstPeers } from './against-peers.ts';

/** The least speed-ups: of one thread and of the pool over the fastest peer, and of the pool over two of our own. */
type Goals = Partial<Record<'oneThread' | 'pool' | 'overOneWorker' | 'overReference', number>>;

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

  const title = `solve, ${side}²`;
  const { timings, fastestPeer } = await againstPeers(benchmark, {
    title,
    work: 'solve',
    input: grid,
    ours: [
      rig.inPool(task),
      narrow.inPool(narrowTask),
      rig.onOneThread(task),
      reference(grid),
      floor(grid.z),
    ],
    answerOn: async (matched) => rig.answer(await rig.solving(matched)),
  });
  const [pool, oneWorker, oneThread, plain] = timings;
  const judge = (what: string, ratio: number, atLeast?: number) => {
    if (atLeast) benchmark.report.target(`${title}, ${what}`, ratio, { atLeast });
  };
  const peer = `the fastest peer (${fastestPeer.name})`;
  judge(`one thread against ${peer}`, fastestPeer.ms / oneThread.ms, goals.oneThread);
  judge(`pool against ${peer}`, fastestPeer.ms / pool.ms, goals.pool);
  judge('two workers against one', oneWorker.ms / pool.ms, goals.overOneWorker);
  judge('pool against the plain reference', plain.ms / pool.ms, goals.overReference);
}

export function solve(benchmark: Benchmark, nodes: number, goals: Goals): Promise<void> {
  const side = benchmark.side(nodes);
  return Rig.lend(WORKERS, (rig) => Rig.lend(1, (narrow) => contest(benchmark, side, goals, rig, narrow)));
}
