// Small requests beside a client that sends large JSON.
import { setTimeout as sleep } from 'node:timers/promises';
import { assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { besideBigClient } from './beside.ts';
import { summarise } from './contest.ts';
import type { Turn } from './drivers.ts';
import { gridAsJson, readAnswer, send } from './requests.ts';
import { withServers } from './servers.ts';

const INTERVAL_MS = 10;

/** Asks by the clock. A client that waited for each answer would see a long stall as a single slow request. */
async function probe(ask: () => Promise<Response>, seconds: number): Promise<Turn> {
  const turn: Turn = { latencies: [], errors: 0 };
  const askOnce = async () => {
    const start = performance.now();
    const response = await ask();
    await response.arrayBuffer();
    if (response.ok) turn.latencies.push(performance.now() - start);
    else turn.errors++;
  };
  const asked: Promise<unknown>[] = [];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end; await sleep(INTERVAL_MS)) {
    asked.push(askOnce().catch(() => turn.errors++));
  }
  await Promise.all(asked);
  return turn;
}

export function mixed(benchmark: Benchmark): Promise<void> {
  const { report, rounds, seconds } = benchmark;
  const side = benchmark.side(2000);
  const grid = unclampedGrid(10);
  const post = gridAsJson(grid);
  return withServers(benchmark, [], async ({ splined: url }) => {
    const answer = Buffer.from(await (await send(url, post)).arrayBuffer());
    assertAgree('splined', readAnswer(post, answer, ['dx', 'dy', 'dxy']), referenceAnswer(grid));
    const asks = { '/health': () => fetch(`${url}/health`), 'a 10² solve': () => send(url, post) };
    const probeAll = (duration: number) =>
      Promise.all(
        Object.entries(asks).map(async ([request, ask]) => ({
          request,
          ...summarise(await probe(ask, duration)),
        })),
      );

    await probeAll(seconds);
    const duration = 2 * rounds * seconds;
    const { result: rows, big } = await besideBigClient(url, { side, format: 'JSON', connections: 1 }, () =>
      probeAll(duration),
    );
    const beside = `beside ${side}² JSON`;
    report.table(`a small request every ${INTERVAL_MS} ms, ${beside}`, [
      ...rows,
      { request: `the ${side}² solve`, ...summarise(big) },
    ]);
    for (const row of rows) {
      // With failures on either side, the percentile says nothing about the target.
      const p99 = row.errors + big.errors > 0 ? Number.NaN : row['p99 ms'];
      report.target(`p99 of ${row.request} ${beside}`, p99, { atMost: 50 }, ' ms');
    }
  });
}
