// What skipping holes adds to a solve.
import { seeded } from '../../test/support/grids.ts';
import { punched, roundPatches } from '../../test/support/punched.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { type Contestant, race } from '../common/race.ts';
import { Rig } from '../common/rig.ts';

export function skip(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const whole = unclampedGrid(side);
  const holed = {
    ...whole,
    z: punched(whole.z, side, roundPatches(seeded(1), side, 0.3)),
    holes: 'skip' as const,
  };
  return Rig.lend(WORKERS, async (rig) => {
    const contestants: Contestant[] = [];
    for (const [table, grid] of Object.entries({ whole, 'holes=skip': holed })) {
      const task = await rig.solving(grid);
      for (const { name, run } of [rig.inPool(task), rig.onOneThread(task)])
        contestants.push({ name: `${table}: ${name}`, run });
    }
    const timings = await race(contestants, benchmark);
    benchmark.report.table(`Skipping 30% of ${side}², missing in patches`, timings);
    benchmark.report.target('holes=skip, in plain solves', timings[2].ms / timings[0].ms, { atMost: 8 });
  });
}
