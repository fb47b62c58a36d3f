import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  CACHED,
  dial,
  expectProblem,
  HELD,
  head,
  hog,
  postChunked,
  QUEUED,
  serviceFor,
  untilEmpty,
  untilMetric,
  wholeRequest,
} from '../../support/clients.ts';
import { BINARY, checkPoint, cubic, store } from '../../support/cubic.ts';

const SMALL_BUDGET = { SPLINED_MEMORY_MB: '32', SPLINED_STALL_SECONDS: '60', SPLINED_QUEUE_SECONDS: '60' };
const GZIP = { 'content-encoding': 'gzip' };

test('a 503 reaches clients that are still uploading, and small requests pass', async () => {
  const service = await serviceFor({ ...SMALL_BUDGET, SPLINED_QUEUE_SECONDS: '0.1' });
  const holder = await hog(service, 24);
  const body = Buffer.alloc(20 * 2 ** 20, ' ');

  const blind = await dial(service);
  await blind.send(wholeRequest('/derivatives', body));
  await expectProblem((await blind.answers())[0], 503, 'busy');
  await expectProblem(await service.post('/derivatives', body), 503, 'busy');
  await expectProblem(await postChunked(service, '/derivatives', [body]), 503, 'busy');
  await checkPoint(service, cubic(10));

  holder.socket.destroy();
  await untilEmpty(service);
});

test('large bodies reserve what they need, and even a full budget lets modest requests pass', async () => {
  const service = await serviceFor({ SPLINED_STALL_SECONDS: '60', SPLINED_MEMORY_MB: '2048' });
  const csv = { 'content-type': 'text/csv' };
  const lists = [await hog(service, 215, csv), await hog(service, 215, csv)];
  // Each is its text, three columns of 2000² numbers, and three derivatives.
  const need = 215 * 2 ** 20 + 6 * 8 * 2000 ** 2;
  expect(await service.metric(HELD)).toBeLessThan(2 * 1.25 * need);
  for (const { socket } of lists) socket.destroy();
  await untilEmpty(service);

  await Promise.all([hog(service, 500), hog(service, 500)]);
  await (await dial(service)).send(head('/derivatives', { 'content-length': 500 * 2 ** 20 }));
  await untilMetric(service, QUEUED, 1);
  for (const side of [50, 500]) await checkPoint(service, cubic(side));
  expect(await service.metric(QUEUED)).toBe(1);
});

test('requests wait in order, so that smaller ones cannot starve a large one', async () => {
  const service = await serviceFor(SMALL_BUDGET);
  const holder = await hog(service, 4);
  const [large, medium] = [cubic(700), cubic(300, 2)];
  const padded = Buffer.concat([large.json(), Buffer.alloc(5 * 2 ** 20, ' ')]);
  const first = service.post('/derivatives?outputs=dx', padded, { accept: BINARY['content-type'] });
  await untilMetric(service, QUEUED, 1);
  const second = service.post(`/derivatives?${medium.query}`, medium.binary(), BINARY);
  await untilMetric(service, QUEUED, 2);

  holder.socket.destroy();
  await Promise.all([large.check(await first, ['dx']), medium.check(await second)]);
  await untilEmpty(service);
});

test('requests that grow cannot deadlock, even beside a small one that stalls', async () => {
  const service = await serviceFor({ ...SMALL_BUDGET, SPLINED_QUEUE_SECONDS: '600' });
  await hog(service, 2 ** -10);
  const grids = [1, 2, 3, 4, 5, 6].map((scale) => cubic(800, scale));
  const statuses = await Promise.all(
    grids.map(async (grid) => {
      const answer = await postChunked(service, `/derivatives?${grid.query}`, [grid.binary()], BINARY);
      await (answer.ok ? grid.check(answer) : expectProblem(answer, 503, 'busy'));
      return answer.status;
    }),
  );
  expect(statuses).toContain(200);
});

test('what fits only when it is alone succeeds when it is alone, wherever the cache lies', async () => {
  const service = await serviceFor(SMALL_BUDGET);
  const tiles = Array.from({ length: 10 }, (_, k) => cubic(250, k + 1));
  const ids: string[] = [];
  for (const tile of tiles) ids.push(await store(service, tile));
  /** Fills the cache from the top down, and leaves the entries in the middle as the first to go. */
  const fillCache = async () => {
    for (const k of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 4, 5, 3, 6, 2, 7, 1, 8, 0, 9])
      await checkPoint(service, tiles[k], ids[k]);
    expect(await service.metric(CACHED)).toBeGreaterThan(16 * 2 ** 20);
  };

  // 32 bytes a node are 25 of the 27 MB that a request can have.
  const grid = cubic(905);
  const path = `/derivatives?${grid.query}`;
  const ways = [
    () => service.post(path, grid.binary(), BINARY),
    () => postChunked(service, path, [grid.binary()], BINARY),
    () => service.post(path, gzipSync(grid.binary(), { level: 1 }), { ...BINARY, ...GZIP }),
  ];
  for (const send of ways) {
    await fillCache();
    await grid.check(await send());
  }

  const resample = async (k, nodes, accept) => {
    const { x, y } = cubic(nodes);
    const answer = await service.post(
      '/surface/evaluate',
      { id: ids[k], gridX: [...x], gridY: [...y] },
      { accept },
    );
    return { answer, x, y };
  };
  await fillCache();
  const { answer, x, y } = await resample(5, 1750, BINARY['content-type']);
  await tiles[5].check(answer, ['z'], x, y);
  // The refit leaves a gap behind, and the archive needs as much again as the numbers.
  const archive = (await resample(2, 1280, 'application/x-npz')).answer;
  expect(archive.status).toBe(200);
  expect((await archive.arrayBuffer()).byteLength).toBeGreaterThan(8 * 1280 ** 2);
  await untilEmpty(service);
});

test('pipelined requests are answered in order, though only one fits at a time', async () => {
  const service = await serviceFor({ ...SMALL_BUDGET, SPLINED_QUEUE_SECONDS: '0.1' });
  const { x, y } = cubic(1400);
  const grids = [1, 2, 3].map((scale) => cubic(8, scale));
  const ask = (grid) =>
    wholeRequest('/surface/evaluate', grid.json({ gridX: [...x], gridY: [...y] }), {
      accept: BINARY['content-type'],
    });
  const client = await dial(service);
  await client.send(Buffer.concat(grids.map(ask)));
  // Were all three under way, the second would be queued by now, and refused while the first is unread.
  await checkPoint(service, cubic(300));
  for (const [k, answer] of (await client.answers(3)).entries()) await grids[k].check(answer, ['z'], x, y);

  const leaver = await dial(service);
  await leaver.send(Buffer.concat(grids.map(ask)));
  leaver.socket.destroy();
  await untilMetric(
    service,
    'splined_requests_total{method="POST",route="/surface/evaluate",status="499"}',
    3,
  );
  await untilEmpty(service);

  const tiny = cubic(4);
  const flood = await dial(service);
  await flood.send(Buffer.concat(Array(400).fill(wholeRequest('/derivatives', tiny.json()))));
  for (const answer of await flood.answers(400))
    await (answer.ok ? tiny.check(answer) : expectProblem(answer, 503, 'busy'));
});
