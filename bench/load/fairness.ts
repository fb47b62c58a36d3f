// What large text bodies cost the others: time while they are at work, and memory after their clients have left.
import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { median } from '../common/statistics.ts';
import { besideBigClient } from './beside.ts';
import { summarise } from './contest.ts';
import { ONE_AT_A_TIME } from './drivers.ts';
import { GRID_POSTS, type GridFormat, type Post } from './requests.ts';
import { withServers } from './servers.ts';

const LARGE_FORMATS = ['JSON', 'CSV'] as const;
/** The sides at which a body has nearly 5 MB. */
const MODEST_SIDES = { JSON: 500, CSV: 500, Float64: 780 };
const MOST_HELD_MS = 30_000;

export function behindLarge(benchmark: Benchmark): Promise<void> {
  const { report, seconds } = benchmark;
  const side = benchmark.side(2000);
  const posts = Object.entries(MODEST_SIDES).map(([format, nodes]) => ({
    format,
    post: GRID_POSTS[format as GridFormat](unclampedGrid(benchmark.side(nodes))),
  }));
  return withServers(benchmark, [], async ({ splined: url }) => {
    const timeAll = async (duration: number) => {
      const rows: ({ request: string } & ReturnType<typeof summarise>)[] = [];
      for (const { format, post } of posts)
        rows.push({ request: format, ...summarise(await ONE_AT_A_TIME.drive(url, post, duration)) });
      return rows;
    };
    await timeAll(seconds / 2);
    const idle = await timeAll(seconds / 2);
    for (const format of LARGE_FORMATS) {
      const load = { side, format, connections: 2 };
      const { result, big } = await besideBigClient(url, load, () => timeAll(seconds));
      const rows = result.map((row, k) => ({ ...row, 'idle ms': idle[k]['p50 ms'] }));
      const title = `5 MB behind two ${side}² ${format} tables`;
      report.table(title, [...rows, { request: 'the tables', ...summarise(big), 'idle ms': Number.NaN }]);
      const ratios = rows.map((row) =>
        row.errors + big.errors > 0 ? Number.NaN : row['p50 ms'] / row['idle ms'],
      );
      report.target(`${title}, the worst time against the idle one`, Math.max(...ratios), { atMost: 5 });
    }
  });
}

async function isMemoryHeld(url: string): Promise<boolean> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return !metrics.includes('splined_arena_bytes{kind="requests"} 0\n');
}

/** Sends two whole bodies, leaves while they are being decoded, and tells how long their memory is then held. */
async function hangUp(url: string, { path, type, body }: Post): Promise<number> {
  const options = { method: 'POST', headers: { 'content-type': type }, agent: false };
  const requests = [0, 1].map(() =>
    request(url + path, options)
      .on('error', () => {})
      .end(body),
  );
  await Promise.all(requests.map((each) => once(each, 'finish')));
  await sleep(20);
  const start = performance.now();
  for (const each of requests) each.destroy();
  while (performance.now() - start < MOST_HELD_MS && (await isMemoryHeld(url))) await sleep(5);
  return performance.now() - start;
}

export function hangUps(benchmark: Benchmark): Promise<void> {
  const { report, rounds } = benchmark;
  const side = benchmark.side(2000);
  const grid = unclampedGrid(side);
  return withServers(benchmark, [], async ({ splined: url }) => {
    const rows: { format: string; 'p50 ms': number; 'most ms': number }[] = [];
    for (const format of LARGE_FORMATS) {
      const post = GRID_POSTS[format](grid);
      const times: number[] = [];
      for (let round = 0; round < rounds; round++) times.push(await hangUp(url, post));
      rows.push({ format, 'p50 ms': median(times), 'most ms': Math.max(...times) });
    }
    report.table(`until the memory of two ${side}² tables is back, after a hang-up`, rows);
    const longest = Math.max(...rows.map((row) => row['most ms']));
    report.target('memory back after a hang-up', longest, { atMost: 1000 }, ' ms');
  });
}
