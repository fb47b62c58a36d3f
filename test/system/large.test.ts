import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HELD, hog, probedService, serviceFor, untilEmpty } from '../support/clients.ts';
import { BINARY, checkPoint, cubic, store } from '../support/cubic.ts';

const grid = cubic(4096);
/** One plane of the grid is 128 MB, so none can pass through the heap. */
const SMALL_HEAP = ['--max-old-space-size=96'];

/** Parses a JSON answer row by row: as a whole it is longer than a string can be. */
async function numbersInRows(answer, count) {
  expect(answer.status).toBe(200);
  const numbers = new Float64Array(count);
  let filled = 0;
  let rest = '';
  for await (const chunk of answer.body) {
    const pieces = (rest + Buffer.from(chunk).toString('latin1')).split(']');
    rest = pieces.pop();
    for (const piece of pieces.filter(Boolean)) {
      const row = JSON.parse(`${piece.slice(piece.lastIndexOf('['))}]`);
      numbers.set(row, filled);
      filled += row.length;
    }
  }
  expect([filled, rest]).toEqual([count, '}']);
  return numbers;
}

test('4096² in binary works with the default budget, on every route', async () => {
  const service = await probedService({ SPLINED_WORKERS: '2' }, SMALL_HEAP);
  await grid.check(await service.post(`/derivatives?${grid.query}`, grid.binary(), BINARY));
  const { x, y } = cubic(4096, 2);
  const point = Float64Array.of(0.3, 0.6);
  const evaluated = await service.post(`/surface/evaluate?${grid.query}`, grid.binary(point), BINARY);
  await grid.check(evaluated, ['z'], point.subarray(0, 1), point.subarray(1));

  const id = await store(service, grid);
  const resampled = await service.post(
    '/surface/evaluate',
    { id, gridX: [...x], gridY: [...y] },
    { accept: BINARY['content-type'] },
  );
  await grid.check(resampled, ['z'], x, y);
  const { integral } = await (await service.post('/surface/integrate', { id })).json();
  expect(integral[0]).toBeCloseTo((1 / 4 - 1 / 2 + 2) * (2 / 4 + 1 / 3 + 1), 10);
  await untilEmpty(service);
});

test('4096² in JSON works too, off the heap and off the event loop', async () => {
  const service = await probedService({}, SMALL_HEAP);
  const body = grid.json();
  await service.ask({ order: 'watchTurns' });
  await grid.check(await numbersInRows(await service.post('/derivatives', body), 3 * 4096 ** 2));
  const stored = await service.post('/surface', body);
  expect(stored.status).toBe(201);
  await checkPoint(service, grid, (await stored.json()).id);
  await untilEmpty(service);

  // In processor time, which other programs do not stretch.
  const { longestTurn, total } = await service.ask({ order: 'ticks' });
  expect(longestTurn).toBeLessThan(total / 20);
});

test('with 4096 MB, every format works at addresses above 2 GiB', async () => {
  const service = await serviceFor({
    SPLINED_MEMORY_MB: '4096',
    SPLINED_STALL_SECONDS: '600',
    SPLINED_WORKERS: '2',
  });
  while ((await service.metric(HELD)) < 2 ** 31) await hog(service, 300);
  const middling = cubic(300);
  await middling.check(await service.post(`/derivatives?${middling.query}`, middling.binary(), BINARY));
  await middling.check(await service.post('/derivatives', middling.json()));
  await checkPoint(service, middling);
  const id = await store(service, middling);
  await checkPoint(service, middling, id);

  // The values on the grid, read back as a grid, give the same derivatives.
  const onGrid = { id, gridX: [...middling.x], gridY: [...middling.y] };
  const csv = await service.post('/surface/evaluate', onGrid, { accept: 'text/csv' });
  const headers = { 'content-type': 'text/csv', accept: BINARY['content-type'] };
  await middling.check(await service.post('/derivatives', await csv.text(), headers));
  const script = `
import io, sys, numpy, urllib.request
x = numpy.linspace(0, 1, 300)
file = io.BytesIO()
numpy.savez_compressed(file, x=x, y=x, z=numpy.outer(x**2, x))
request = urllib.request.Request(sys.argv[1], file.getvalue(), {'Content-Type': 'application/x-npz'})
answer = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).read()
print(abs(numpy.load(io.BytesIO(answer))['dx'] - numpy.outer(2 * x, x)).max() < 1e-10)`;
  const { stdout, stderr } = spawnSync(
    process.env.PYTHON ?? 'python3',
    ['-c', script, `${service.url}/derivatives`],
    {
      encoding: 'utf8',
    },
  );
  expect(stdout + stderr).toBe('True\n');
});
