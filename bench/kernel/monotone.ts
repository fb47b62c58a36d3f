// What `method=monotone` adds to a solve. The limiter passes quickly over nodes that need nothing, so the table matters.
import { derivatives } from '#dist/src/index.js';
import { randomNumbers, seeded } from '../../test/support/grids.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { type Contestant, onThisThread, race } from '../common/race.ts';
import { type GivenGrid, Rig } from '../common/rig.ts';

export function monotone(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const plain = unclampedGrid(side);
  const tables: [string, GivenGrid][] = [
    ['spline', plain],
    ['monotone', { ...plain, method: 'monotone' }],
    ['monotone, on noise', { ...plain, z: randomNumbers(seeded(5), side * side), method: 'monotone' }],
  ];
  return Rig.lend(WORKERS, async (rig) => {
    const ways: Record<string, (grid: GivenGrid) => Promise<Contestant>> = {
      'in the pool': async (grid) => rig.inPool(await rig.solving(grid)),
      'by derivatives()': async (grid) => onThisThread('', () => derivatives(grid)),
    };
    for (const [way, contestantFor] of Object.entries(ways)) {
      const contestants: Contestant[] = [];
      for (const [name, grid] of tables) contestants.push({ ...(await contestantFor(grid)), name });
      const timings = await race(contestants, benchmark);
      const title = `monotone at ${side}², ${way}`;
      benchmark.report.table(title, timings);
      benchmark.report.target(`${title}, over the spline's time`, timings[1].ms / timings[0].ms, {
        atMost: 5,
      });
    }
  });
}
