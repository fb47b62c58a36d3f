// Reading a surface that is already fitted, for us and the peers alike.
import { getHeapStatistics } from 'node:v8';
import { Surface } from '#dist/src/index.js';
import { randomNumbers, seeded, unevenAxis } from '../../test/support/grids.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { onThisThread } from '../common/race.ts';
import { type Places, Rig } from '../common/rig.ts';
import { median } from '../common/statistics.ts';
import { againstPeers } from './against-peers.ts';

/** The least speed-up over the fastest peer whose name holds `peer`. */
interface Goal {
  peer: string;
  atLeast: number;
}

function contest(benchmark: Benchmark, title: string, side: number, places: Places, { peer, atLeast }: Goal) {
  const grid = unclampedGrid(side);
  const surface = new Surface(grid);
  const into = surface.evaluate(places);
  return Rig.lend(WORKERS, async (rig) => {
    const task = await rig.evaluating(grid, places);
    const ours = [
      rig.inPool(task),
      rig.onOneThread(task),
      onThisThread('surface.evaluate', () => surface.evaluate(places)),
      onThisThread('surface.evaluate with into', () => surface.evaluate({ ...places, into })),
    ];
    const { timings } = await againstPeers(benchmark, {
      title,
      work: 'points' in places ? 'points' : 'resample',
      input: { ...grid, ...places },
      ours,
      answerOn: async (matched) => rig.answer(await rig.evaluating(matched, places)),
    });
    surface.dispose();
    const times = timings.filter(({ name }) => name.includes(peer)).map(({ ms }) => ms);
    const peerMs = times.length > 0 ? Math.min(...times) : Number.NaN;
    benchmark.report.target(`${title}, one thread against ${peer}`, peerMs / timings[1].ms, { atLeast });
    benchmark.report.target(`${title}, surface.evaluate against ${peer}`, peerMs / timings[2].ms, {
      atLeast,
    });
  });
}

export function points(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const count = side * side;
  const title = `${count.toLocaleString('en')} scattered points on ${side}²`;
  const places = { points: randomNumbers(seeded(2), 2 * count, -20, 20) };
  return contest(benchmark, title, side, places, { peer: 'GSL', atLeast: 9 });
}

export function resample(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const random = seeded(3);
  const places = { gridX: unevenAxis(random, 2 * side), gridY: unevenAxis(random, 2 * side) };
  return contest(benchmark, `resampling ${side}² onto ${2 * side}²`, side, places, {
    peer: 'SciPy',
    atLeast: 3,
  });
}

/** The median leaves out the turns in which the collector ran. */
function heapBytesTakenBy(work: () => void): number {
  const used = () => getHeapStatistics().used_heap_size;
  const turns = Array.from({ length: 21 }, () => {
    const before = used();
    for (let k = 0; k < 10; k++) work();
    return (used() - before) / 10;
  });
  return median(turns);
}

/** A call for each point, as a simulation makes them. */
export async function singlePoints(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(100);
  const grid = unclampedGrid(side);
  const surface = new Surface(grid);
  const values = new Float64Array(1000);
  const points = randomNumbers(seeded(4), 2 * values.length, -20, 20);
  const readAll = () => {
    for (let k = 0; k < values.length; k++) values[k] = surface.at(points[2 * k], points[2 * k + 1]);
    return values;
  };
  const title = `1,000 points on ${side}², a call for each`;
  const { timings, fastestPeer } = await againstPeers(benchmark, {
    title,
    work: 'calls',
    input: { ...grid, points },
    ours: [onThisThread('surface.at', readAll)],
    answerOn: async () => [readAll()],
  });
  benchmark.report.target(`${title}, surface.at against SciPy`, fastestPeer.ms / timings[0].ms, {
    atLeast: 10,
  });
  const bytes = heapBytesTakenBy(readAll) / values.length;
  benchmark.report.target(`${title}, the heap that a call takes`, bytes, { atMost: 1 }, ' bytes');
}
