import { Surface } from '#dist/src/index.js';
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { type Contest, runContest } from './contest.ts';
import { type Driver, MANY_AT_ONCE, ONE_AT_A_TIME } from './drivers.ts';
import { GRID_POSTS, gridAsBinary, jsonPost, send } from './requests.ts';
import { type Urls, withServers } from './servers.ts';

function derivatives(side: number, format: 'JSON' | 'Float64', driver: Driver): Contest {
  const grid = unclampedGrid(side);
  return {
    title: `/derivatives in ${format}, ${side}²`,
    driver,
    post: GRID_POSTS[format](grid),
    outputs: ['dx', 'dy', 'dxy'],
    expected: referenceAnswer(grid),
  };
}

async function rateAgainstFastify(benchmark: Benchmark, urls: Urls, contest: Contest, atLeast: number) {
  const figure = await runContest(benchmark, urls, contest);
  const percent = (100 * figure('splined', 'requests/s')) / figure('fastify', 'requests/s');
  benchmark.report.target(`${contest.title}, request rate against Fastify’s`, percent, { atLeast }, '%');
}

export function smallJson(benchmark: Benchmark): Promise<void> {
  const contest = derivatives(10, 'JSON', MANY_AT_ONCE);
  return withServers(benchmark, ['flask', 'fastify', 'bare'], (urls) =>
    rateAgainstFastify(benchmark, urls, contest, 33.3),
  );
}

export function largeJson(benchmark: Benchmark, nodes: number, atLeast: number): Promise<void> {
  const contest = derivatives(benchmark.side(nodes), 'JSON', ONE_AT_A_TIME);
  return withServers(benchmark, ['flask', 'bare'], async (urls) => {
    const figure = await runContest(benchmark, urls, contest);
    const ratio = figure('flask', 'p50 ms') / figure('splined', 'p50 ms');
    benchmark.report.target(`${contest.title}, speed against SciPy behind Flask`, ratio, { atLeast });
  });
}

export function largeBinary(benchmark: Benchmark): Promise<void> {
  const contest = derivatives(benchmark.side(1000), 'Float64', ONE_AT_A_TIME);
  return withServers(benchmark, ['flask', 'bare'], async (urls) => {
    const figure = await runContest(benchmark, urls, contest);
    const ratio = figure('splined', 'p50 ms') / figure('bare', 'p50 ms');
    benchmark.report.target(`${contest.title}, time against the bare server’s`, ratio, { atMost: 1.4 });
  });
}

function onePoint(grid: PlainGrid, id: string): Contest {
  const points: [number, number][] = [[1.234, -5.678]];
  const { x, y, z } = grid;
  return {
    title: `one point on a stored ${x.length}² surface`,
    driver: MANY_AT_ONCE,
    post: jsonPost('/surface/evaluate', { id, points }),
    outputs: ['z'],
    expected: [new Surface({ x, y, z }).evaluate({ points }).z],
  };
}

export function stored(benchmark: Benchmark): Promise<void> {
  const grid = unclampedGrid(benchmark.side(1000));
  return withServers(benchmark, ['fastify', 'bare'], async (urls) => {
    const response = await send(urls.splined, gridAsBinary(grid, '/surface'));
    const { id }: { id: string } = await response.json();
    try {
      await rateAgainstFastify(benchmark, urls, onePoint(grid, id), 60);
    } finally {
      // A service given by --url is left as it was found.
      if (response.status === 201) await fetch(`${urls.splined}/surface/${id}`, { method: 'DELETE' });
    }
  });
}
