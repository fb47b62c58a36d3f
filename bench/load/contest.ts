// The same request to several servers, which take turns once their answers have been checked.
import { type Answer, assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { median, percentile } from '../common/statistics.ts';
import type { Driver, Turn } from './drivers.ts';
import { type Post, readAnswer, send } from './requests.ts';
import { type Kind, SERVER_NAMES, type Urls } from './servers.ts';

export interface Contest {
  title: string;
  driver: Driver;
  post: Post;
  outputs: string[];
  expected: Answer;
}

interface TimedTurn extends Turn {
  perSecond: number;
  /** Near 100, the client is the limit and the server could do more. */
  clientCpuPercent: number;
}

export function summarise({ latencies, errors }: Turn) {
  return { 'p50 ms': median(latencies), 'p99 ms': percentile(latencies, 0.99), errors };
}

function rowOf(kind: Kind, turns: TimedTurn[]) {
  const latencies = turns.flatMap((turn) => turn.latencies);
  return {
    server: SERVER_NAMES[kind],
    'requests/s': median(turns.map(({ perSecond }) => perSecond)),
    ...summarise({ latencies, errors: turns.reduce((sum, { errors }) => sum + errors, 0) }),
    'client CPU %': Math.round(median(turns.map(({ clientCpuPercent }) => clientCpuPercent))),
  };
}

async function checkAnswers(urls: Urls, { post, outputs, expected }: Contest): Promise<void> {
  const ask = async (url: string) => Buffer.from(await (await send(url, post)).arrayBuffer());
  const ours = await ask(urls.splined);
  assertAgree('splined', readAnswer(post, ours, outputs), expected);
  if (urls.flask) assertAgree('Flask', readAnswer(post, await ask(urls.flask), outputs), expected);
  for (const url of [urls.fastify, urls.bare]) {
    if (!url) continue;
    await send(url, { path: '/', type: post.type, body: ours }, 'PUT');
    if ((await ask(url)).length !== ours.length)
      throw new Error('A baseline does not send as many bytes as we do.');
  }
}

async function takeTurn({ driver, post }: Contest, url: string, seconds: number): Promise<TimedTurn> {
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  const turn = await driver.drive(url, post, seconds);
  const ms = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    ...turn,
    perSecond: (1000 * turn.latencies.length) / ms,
    clientCpuPercent: (user + system) / ms / 10,
  };
}

/** Prints the table, and gives a way to look its figures up. That of a missing server is NaN. */
export async function runContest({ report, rounds, seconds }: Benchmark, urls: Urls, contest: Contest) {
  await checkAnswers(urls, contest);
  const lanes = Object.entries(urls).map(([kind, url]) => ({
    kind: kind as Kind,
    url,
    turns: [] as TimedTurn[],
  }));
  for (const { url } of lanes) await takeTurn(contest, url, seconds);
  for (let round = 0; round < rounds; round++) {
    for (const { url, turns } of lanes) turns.push(await takeTurn(contest, url, seconds));
  }
  const rows = new Map(lanes.map(({ kind, turns }) => [kind, rowOf(kind, turns)]));
  report.table(`${contest.title} (${contest.driver.name})`, [...rows.values()]);
  return (kind: Kind, column: 'requests/s' | 'p50 ms') => rows.get(kind)?.[column] ?? Number.NaN;
}
