import { expect, test } from 'vitest';
import {
  dial,
  eventually,
  expectProblem,
  HELD,
  logLines,
  probedService,
  untilEmpty,
  untilMetric,
  wholeRequest,
} from '../../support/clients.ts';
import { BINARY, checkPoint, cubic } from '../../support/cubic.ts';

const large = cubic(500);
const small = cubic(10, 2);

/** Makes a request, and resolves when a worker is occupied with its first task of that name. */
async function catchIn(service, task, request) {
  const before = await service.ask({ order: 'held' });
  await service.ask({ order: 'hold', task });
  const answer = request();
  await eventually(async () => expect(await service.ask({ order: 'held' })).toBe(before + 1));
  return { answer };
}

test('a worker that dies costs only its own request, and is replaced', async () => {
  const service = await probedService();
  const body = large.json();
  for (const task of ['decode', 'run', 'encode']) {
    const bystander = await dial(service);
    const request = wholeRequest('/derivatives', small.json());
    await bystander.send(request.subarray(0, -10));
    const { answer } = await catchIn(service, task, () => service.post('/derivatives', body));
    await service.ask({ order: 'kill' });
    // Printing can be done again; a half-done solve cannot be trusted.
    if (task === 'encode') await large.check(await answer);
    else await expectProblem(await answer, 500, 'worker-died');

    await bystander.send(request.subarray(-10));
    await small.check((await bystander.answers())[0]);
    await untilEmpty(service);
    await checkPoint(service, large);
  }
  expect(await service.ask({ order: 'count' })).toBe(2);
  expect(logLines(service).filter(({ code }) => code === 'worker-died')).toHaveLength(2);
});

test('workers that die again and again, also while they start, leave no request hanging', async () => {
  const service = await probedService();
  const body = large.binary();
  const ask = async () => {
    const answer = await service.post(`/derivatives?${large.query}`, body, BINARY);
    await (answer.ok ? large.check(answer) : expectProblem(answer, 500, 'worker-died'));
  };
  for (const successors of [0, 2, 6, 0]) {
    const answers = Promise.all([ask(), ask(), ask(), ask()]);
    await Promise.race([answers, service.metric(HELD)]);
    await service.ask({ order: 'kill', successors });
    await answers;
  }
  await untilEmpty(service);
  await checkPoint(service, large);
});

test('with one worker, small requests in any format are answered while large ones are at work', async () => {
  const service = await probedService();
  const body = large.json();
  const { answer } = await catchIn(service, 'decode', () => service.post('/derivatives', body));
  const next = service.post('/derivatives', body);
  await untilMetric(service, 'splined_queue_depth{queue="workers"}', 1);

  expect((await fetch(`${service.url}/health`)).status).toBe(200);
  await small.check(await service.post('/derivatives', small.json()));
  await checkPoint(service, cubic(100));
  const csv = await service.post('/derivatives?outputs=dx', ',0,1\n0,1,1\n2,5,5\n', {
    'content-type': 'text/csv',
    accept: 'application/json',
  });
  expect((await csv.json()).dx).toEqual([
    [2, 2],
    [2, 2],
  ]);

  await service.ask({ order: 'release' });
  await Promise.all([large.check(await answer), large.check(await next)]);
});

test('a hang-up frees the memory even of a task that never gives way', async () => {
  const service = await probedService();
  const client = await dial(service);
  await catchIn(service, 'decode', () => client.send(wholeRequest('/derivatives', large.json())));
  expect(await service.metric(HELD)).toBeGreaterThan(8 * 500 ** 2);
  client.socket.destroy();
  await untilEmpty(service);
  await large.check(await service.post('/derivatives', large.json()));
  expect(logLines(service).filter(({ level }) => level >= 50)).toEqual([]);
});
