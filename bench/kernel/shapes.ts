// Time and memory a node, on grids that tend to upset caches, vector lanes and floating-point units.
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { assertAgree } from '../common/agree.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { type Contestant, race } from '../common/race.ts';
import { Rig } from '../common/rig.ts';

interface Shape {
  nx: number;
  ny: number;
  /** Away from a spike or a rim the slopes decay, by a factor of about 4 a node, until they are subnormal. */
  values: 'waves' | 'lone spike' | 'raised rim';
}

function shapedGrid({ nx, ny, values }: Shape): PlainGrid {
  const grid = unclampedGrid(nx, ny);
  if (values === 'waves') return grid;
  const { z } = grid;
  z.fill(0);
  if (values === 'lone spike') z[(nx >> 1) * ny + (ny >> 1)] = 1;
  else {
    z.fill(1, 0, ny);
    for (let i = 0; i < nx; i++) z[i * ny] = 1;
  }
  return grid;
}

/** The first is the yardstick. */
const SHAPES: Shape[] = [
  { nx: 1300, ny: 1300, values: 'waves' },
  { nx: 4096, ny: 4096, values: 'waves' },
  { nx: 2, ny: 845_000, values: 'waves' },
  { nx: 845_000, ny: 2, values: 'waves' },
  { nx: 10, ny: 169_000, values: 'waves' },
  { nx: 169_000, ny: 10, values: 'waves' },
  { nx: 1650, ny: 1024, values: 'waves' },
  { nx: 413, ny: 4096, values: 'waves' },
  { nx: 1300, ny: 1300, values: 'lone spike' },
  { nx: 1300, ny: 1300, values: 'raised rim' },
];

export async function shapes(benchmark: Benchmark): Promise<void> {
  const { report, side } = benchmark;
  const sized = SHAPES.map(({ nx, ny, values }) => ({ nx: side(nx), ny: side(ny), values }));
  const names = sized.map(({ nx, ny, values }) => `${nx} × ${ny}, ${values}`);
  const peakBytes: number[] = [];
  const timings = await Rig.lend(WORKERS, async (rig) => {
    const contestants: Contestant[] = [];
    for (const [k, shape] of sized.entries()) {
      const grid = shapedGrid(shape);
      const task = await rig.solving(grid);
      assertAgree(names[k], await rig.answer(task), referenceAnswer(grid));
      // The kernel allocates nothing, so the peak is the axes, z, three planes and the job's own space.
      peakBytes.push(8 * (shape.nx + shape.ny + 4 * grid.z.length) + (await rig.workingBytes(task)));
      contestants.push(rig.inPool(task), rig.onOneThread(task));
    }
    return race(contestants, benchmark);
  });

  const rows = sized.map((shape, k) => {
    const nodes = shape.nx * shape.ny;
    return {
      grid: names[k],
      'pool ns': (1e6 * timings[2 * k].ms) / nodes,
      'one thread ns': (1e6 * timings[2 * k + 1].ms) / nodes,
      'arena bytes': peakBytes[k] / nodes,
    };
  });
  report.table('a node’s share of a solve', rows);
  const [usual, ...others] = rows;
  for (const row of others) {
    const against = `${row.grid} against ${sized[0].nx}²`;
    report.target(`time a node in the pool, ${against}`, row['pool ns'] / usual['pool ns'], { atMost: 2 });
    report.target(`peak arena memory a node, ${against}`, row['arena bytes'] / usual['arena bytes'], {
      atMost: 2,
    });
  }
}
