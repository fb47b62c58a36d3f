// Reading a surface that is already fitted, for us and the peers alike.
import { randomNumbers, seeded, unevenAxis } from '../../test/support/grids.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { type Places, Rig } from '../common/rig.ts';
import { againstPeers } from './against-peers.ts';

function contest(benchmark: Benchmark, title: string, side: number, places: Places, atLeast: number) {
  const grid = unclampedGrid(side);
  return Rig.lend(WORKERS, async (rig) => {
    const task = await rig.evaluating(grid, places);
    const { timings, fastestPeer } = await againstPeers(benchmark, {
      title,
      work: 'points' in places ? 'points' : 'resample',
      input: { ...grid, ...places },
      ours: [rig.inPool(task), rig.onOneThread(task)],
      answerOn: async (matched) => rig.answer(await rig.evaluating(matched, places)),
    });
    const what = `${title}, one thread against the fastest peer (${fastestPeer.name})`;
    benchmark.report.target(what, fastestPeer.ms / timings[1].ms, { atLeast });
  });
}

export function points(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const count = side * side;
  const title = `${count.toLocaleString('en')} scattered points on ${side}²`;
  return contest(benchmark, title, side, { points: randomNumbers(seeded(2), 2 * count, -20, 20) }, 8);
}

export function resample(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const random = seeded(3);
  const places = { gridX: unevenAxis(random, 2 * side), gridY: unevenAxis(random, 2 * side) };
  return contest(benchmark, `resampling ${side}² onto ${2 * side}²`, side, places, 4);
}
