// One grid as a CSV table, as a CSV list and in JSON, each with a Float64 answer, so that only the reading differs.
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { answerFrom, assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { median } from '../common/statistics.ts';
import { ONE_AT_A_TIME } from './drivers.ts';
import { GRID_POSTS, type Post, send } from './requests.ts';
import { withServers } from './servers.ts';

function gridAsList({ x, y, z }: PlainGrid): Post {
  const ys = Array.from(y, String);
  const rows = Array.from(x, (at, i) =>
    ys.map((text, j) => `${at},${text},${z[i * y.length + j]}\n`).join(''),
  );
  return { path: '/derivatives', type: 'text/csv', body: Buffer.from(`x,y,z\n${rows.join('')}`) };
}

export function csvAgainstJson(benchmark: Benchmark): Promise<void> {
  const { report, rounds, seconds } = benchmark;
  const grid = unclampedGrid(benchmark.side(1000));
  const posts = {
    JSON: GRID_POSTS.JSON(grid),
    'CSV table': GRID_POSTS.CSV(grid),
    'CSV list': gridAsList(grid),
  };
  const lanes = Object.entries(posts).map(([name, post]) => ({
    name,
    post: { ...post, accept: 'application/octet-stream' },
    latencies: [] as number[],
    errors: 0,
  }));
  return withServers(benchmark, [], async ({ splined }) => {
    const expected = referenceAnswer(grid);
    for (const { name, post } of lanes) {
      assertAgree(
        name,
        answerFrom(Buffer.from(await (await send(splined, post)).arrayBuffer()), 3),
        expected,
      );
      await ONE_AT_A_TIME.drive(splined, post, seconds);
    }
    for (let round = 0; round < rounds; round++) {
      for (const lane of lanes) {
        const { latencies, errors } = await ONE_AT_A_TIME.drive(splined, lane.post, seconds);
        lane.latencies.push(...latencies);
        lane.errors += errors;
      }
    }
    const title = `/derivatives with a Float64 answer, ${grid.x.length}²`;
    const rows = lanes.map(({ name, post, latencies, errors }) => ({
      body: name,
      MB: post.body.length / 1e6,
      'p50 ms': median(latencies),
      errors,
    }));
    report.table(`${title} (${ONE_AT_A_TIME.name})`, rows);
    const [json, table, list] = rows.map((row) => row['p50 ms']);
    report.target(`${title}, a CSV table’s time against JSON’s`, table / json, { atMost: 2 });
    report.target(`${title}, a CSV list’s time against JSON’s`, list / json, { atMost: 6 });
  });
}
