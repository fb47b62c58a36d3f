import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  dial,
  expectProblem,
  peakResidentMb,
  postChunked,
  serviceFor,
  untilEmpty,
  wholeRequest,
} from '../support/clients.ts';
import { BINARY, checkPoint, cubic, store } from '../support/cubic.ts';
import { pick, seeded } from '../support/grids.ts';

const WAYS = {
  declared: (service, path, { plain }, headers) => service.post(path, plain, headers),
  chunked: (service, path, { plain }, headers) => postChunked(service, path, [plain], headers),
  gzip: (service, path, { packed }, headers) =>
    service.post(path, packed, { ...headers, 'content-encoding': 'gzip' }),
};

function requestOf(grid, format) {
  const plain = grid[format]();
  const [query, headers] = format === 'binary' ? [grid.query, BINARY] : ['', {}];
  return { grid, path: `/derivatives?${query}`, headers, plain, packed: gzipSync(plain, { level: 1 }) };
}

test.each(['binary', 'json'])(
  '32 clients send 1000² as %s to 256 MB: each is right or a 503',
  async (format) => {
    // The clients share one thread, and read slowly while it checks the others' answers.
    const service = await serviceFor({
      SPLINED_MEMORY_MB: '256',
      SPLINED_WORKERS: '2',
      SPLINED_STALL_SECONDS: '100',
    });
    const requests = [1, 2, 3].map((scale) => requestOf(cubic(1000, scale), format));
    for (const send of Object.values(WAYS)) {
      const clients = Array.from({ length: 32 }, async (_, k) => {
        const request = requests[k % requests.length];
        const answer = await send(service, request.path, request, request.headers);
        await (answer.ok ? request.grid.check(answer) : expectProblem(answer, 503, 'busy'));
        return answer.status;
      });
      expect(await Promise.all(clients)).toContain(200);
      await untilEmpty(service);
    }
    expect(peakResidentMb(service)).toBeLessThan(256 + 400);
  },
);

test('after 3000 mixed and aborted requests, none got another’s numbers and the largest grid fits', async () => {
  const service = await serviceFor({
    SPLINED_MEMORY_MB: '32',
    SPLINED_WORKERS: '2',
    SPLINED_QUEUE_SECONDS: '1',
  });
  const random = seeded(7);
  const grids = [4, 5, 7, 10, 16, 25, 40, 60, 90, 130, 300].map((n, k) => cubic(n, k + 1));
  const requests = grids.flatMap((grid) => [requestOf(grid, 'binary'), requestOf(grid, 'json')]);
  const ids: string[] = [];
  for (const grid of grids) ids.push(await store(service, grid));

  const checkOrBusy = (grid, answer) => (answer.ok ? grid.check(answer) : expectProblem(answer, 503, 'busy'));
  const abort = async ({ path, plain, headers }, share, reads) => {
    const { socket, send } = await dial(service);
    const bytes = wholeRequest(path, plain, headers);
    await send(bytes.subarray(0, Math.ceil(share * bytes.length)));
    if (reads) await new Promise((resolve) => socket.once('data', resolve).resume());
    if (random() < 0.5) socket.destroy();
    else socket.resetAndDestroy();
  };
  const deeds = [
    ...Object.values(WAYS).map(
      (send) => async (request) =>
        checkOrBusy(request.grid, await send(service, request.path, request, request.headers)),
    ),
    async ({ grid }) =>
      checkOrBusy(
        grid,
        await service.post(
          '/derivatives',
          { id: ids[grids.indexOf(grid)] },
          { accept: BINARY['content-type'] },
        ),
      ),
    async ({ path, plain, headers }) => {
      const answer = await service.post(path, plain.subarray(0, -8), headers);
      expect([400, 503]).toContain((await answer.json()).status);
    },
    (request) => abort(request, 0.01 + 0.99 * random(), false),
    (request) => abort(request, 1, false),
    (request) => abort(request, 1, true),
  ];
  const client = async () => {
    for (let k = 0; k < 250; k++) await pick(random, deeds)(pick(random, requests));
  };
  await Promise.all(Array.from({ length: 12 }, client));

  await untilEmpty(service);
  for (const [k, grid] of grids.entries()) await checkPoint(service, grid, ids[k]);
  // 32 bytes a node are 27.4 of the 27.6 MB that a request can have.
  const largest = cubic(947);
  await largest.check(await service.post(`/derivatives?${largest.query}`, largest.binary(), BINARY));
  expect(service.output()).not.toContain('"level":50');
});
