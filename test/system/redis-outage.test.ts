import { expect, onTestFinished, test } from 'vitest';
import { eventually, expectProblem, serviceFor, untilEmpty } from '../support/clients.ts';
import { checkPoint, cubic, store } from '../support/cubic.ts';
import { startRedis } from '../support/redis.ts';

const grid = cubic(30);

async function serviceOnRedis(password) {
  const redis = await startRedis({ requirepass: 'right-secret' });
  onTestFinished(() => redis.remove());
  const url = `redis://:${password}@127.0.0.1:${redis.port}`;
  return { redis, service: await serviceFor({ SPLINED_STORE: url, LOG_LEVEL: 'trace' }) };
}

async function expectOutage(service) {
  const unknown = `${service.url}/surface/${'a'.repeat(64)}`;
  const answers = await Promise.all([
    service.post('/surface', cubic(8).json()),
    service.post('/derivatives', { id: 'a'.repeat(64) }),
    fetch(`${service.url}/surface`),
    fetch(unknown),
    fetch(unknown, { method: 'DELETE' }),
  ]);
  for (const answer of answers)
    expect(await expectProblem(answer, 503, 'store-unavailable')).not.toContain('secret');
  await checkPoint(service, grid);
  expect((await fetch(`${service.url}/ready`)).status).toBe(200);
  await untilEmpty(service);
}

async function expectCleanExit(service) {
  service.child.kill('SIGTERM');
  expect(await service.exited).toEqual([0, null]);
  expect(service.output()).toContain('Redis is out of reach');
  expect(service.output()).not.toContain('secret');
}

test('while Redis is dead or frozen only what needs it fails, and the service recovers by itself', async () => {
  const { redis, service } = await serviceOnRedis('right-secret');
  const id = await eventually(() => store(service, grid));
  for (const [fail, mend] of [
    [redis.stop, redis.start],
    [redis.pause, redis.resume],
  ]) {
    await fail();
    await expectOutage(service);
    await mend();
    await eventually(async () =>
      expect((await (await fetch(`${service.url}/surface`)).json()).surfaces).toContainEqual(
        expect.objectContaining({ id }),
      ),
    );
    await checkPoint(service, grid, id);
  }
  await expectCleanExit(service);
});

test('a wrong password is an outage, and is not logged either', async () => {
  const { service } = await serviceOnRedis('wrong-secret');
  await expectOutage(service);
  await expectCleanExit(service);
  expect(service.output()).toContain('WRONGPASS');
});
