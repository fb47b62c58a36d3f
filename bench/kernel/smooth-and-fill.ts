// Smoothing against our own plain solve, and filling against SciPy's sparse solver on the same system.
import { derivatives } from '#dist/src/library/derivatives.js';
import { assertClose } from '../../test/support/compare.ts';
import { paperGrid, seeded } from '../../test/support/grids.ts';
import { punched, roundPatches } from '../../test/support/punched.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { type Contestant, race } from '../common/race.ts';
import { Rig } from '../common/rig.ts';
import { findScipy } from './libraries.ts';
import { startPeer } from './peer.ts';

export function smoothing(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const { x, y, z } = paperGrid(side);
  const random = seeded(1);
  const grid = { x, y, z: z.map((value) => value + 0.2 * (random() - 0.5)) };
  return Rig.lend(WORKERS, async (rig) => {
    const contestants: Contestant[] = [];
    for (const smooth of [0, 0.01, 'auto'] as const) {
      const task = await rig.solving(smooth === 0 ? grid : { ...grid, smooth });
      for (const { name, run } of [rig.inPool(task), rig.onOneThread(task)])
        contestants.push({ name: `smooth=${smooth}: ${name}`, run });
    }
    const timings = await race(contestants, benchmark);
    benchmark.report.table(`Smoothing ${side}² and solving it`, timings);
    const [plain, , given, , auto] = timings;
    benchmark.report.target('a given λ, in plain solves', given.ms / plain.ms, { atMost: 4 });
    benchmark.report.target('smooth=auto, in plain solves', auto.ms / plain.ms, { atMost: 150 });
  });
}

const HOLES = {
  patches: {
    title: '30% missing in patches',
    atLeast: 2,
    of: (side: number) => roundPatches(seeded(1), side, 0.3),
  },
  hole: {
    title: 'one hole of half its side',
    atLeast: 1,
    of: (side: number) => (row: number, column: number) =>
      [row, column].every((k) => 4 * k >= side && 4 * k < 3 * side),
  },
};

/** Ours includes finding the holes and solving the spline. SciPy's leaves out building its matrix. */
export function filling(benchmark: Benchmark, kind: keyof typeof HOLES): Promise<void> {
  const { report } = benchmark;
  const side = benchmark.side(1000);
  const { title, atLeast, of } = HOLES[kind];
  const { x, y, z } = paperGrid(side);
  const grid = { x, y, z: punched(z, side, of(side)), holes: 'fill' as const };
  return Rig.lend(WORKERS, async (rig) => {
    const task = await rig.solving(grid);
    const [scipy] = findScipy(report);
    const started = scipy && (await startPeer(scipy, 'fill', 'spsolve', grid));
    try {
      // SciPy does not refine its answer, which in a wide hole keeps only some seven digits.
      if (started) assertClose(started.answer[0], derivatives({ ...grid, outputs: ['z'] }).z, 1e-6);
      const timings = await race(
        [rig.inPool(task), rig.onOneThread(task), ...(started ? [started.peer] : [])],
        benchmark,
      );
      report.table(`Filling ${side}² with ${title}`, timings);
      report.target(`holes=fill against spsolve, ${title}`, (timings[2]?.ms ?? Number.NaN) / timings[0].ms, {
        atLeast,
      });
    } finally {
      started?.peer.stop();
    }
  });
}
