// Small requests beside a client that sends large JSON. That client is a process of its own, so it cannot stall this one.
import { fork } from 'node:child_process';
import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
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

/** Runs `action` while the large requests go on, and tells how both went. */
async function besideBigClient<T>(url: string, side: number, seconds: number, action: () => Promise<T>) {
  const child = fork(new URL('big-client.ts', import.meta.url), [url, String(side), String(seconds)]);
  const messages = on(child, 'message');
  child.on('close', () => messages.return?.());
  const nextMessage = async () => {
    const { done, value } = await messages.next();
    if (done) throw new Error('The client of the large requests ended early.');
    return value[0];
  };
  await nextMessage();
  const result = await action();
  const big: Turn = await nextMessage();
  return { result, big };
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
    const { result: rows, big } = await besideBigClient(url, side, duration, () => probeAll(duration));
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
