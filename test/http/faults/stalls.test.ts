import { expect, test } from 'vitest';
import {
  dial,
  expectProblem,
  head,
  hog,
  QUEUED,
  serviceFor,
  untilEmpty,
  untilHolding,
  untilMetric,
  wholeRequest,
} from '../../support/clients.ts';
import { BINARY, checkPoint, cubic } from '../../support/cubic.ts';

const { x, y } = cubic(1500);
/** Its answer, 18 MB, is more than the system buffers. */
const LONG_ANSWER = wholeRequest('/surface/evaluate', cubic(5).json({ gridX: [...x], gridY: [...y] }), {
  accept: BINARY['content-type'],
});

test('clients that stall are dropped, and give back what they held', async () => {
  const service = await serviceFor({ SPLINED_STALL_SECONDS: '0.4' });
  const stall = async (bytes) => {
    const client = await dial(service);
    await client.send(bytes);
    return client;
  };
  const reader = await stall(LONG_ANSWER);
  const trickler = await stall(head('/derivatives', { 'content-length': 2 ** 20 }));
  const trickle = setInterval(() => trickler.socket.write(' '), 50);
  trickler.socket.once('close', () => clearInterval(trickle));
  const senders = await Promise.all(
    [
      '',
      'POST /derivatives HTTP/1.1\r\nHost: loc',
      `${head('/derivatives', { 'content-length': 100 })}{`,
      `${head('/derivatives', { 'transfer-encoding': 'chunked' })}1\r\n{\r\n`,
      head('/derivatives', { 'content-length': 100, 'content-encoding': 'gzip' }),
    ].map(stall),
  );
  for (const client of [trickler, ...senders]) {
    await expectProblem((await client.answers())[0], 408, 'stalled');
    await client.untilClosed();
  }
  await untilMetric(
    service,
    'splined_requests_total{method="POST",route="/surface/evaluate",status="408"}',
    1,
  );
  await untilEmpty(service);
  expect((await reader.untilClosed()).length).toBeLessThan(8 * 1500 ** 2);
});

test('clients that hang up give back what they held, with no timeout', async () => {
  const service = await serviceFor({
    SPLINED_MEMORY_MB: '32',
    SPLINED_STALL_SECONDS: '600',
    SPLINED_QUEUE_SECONDS: '600',
  });
  const sender = await hog(service, 20);
  const queued = await dial(service);
  await queued.send(head('/derivatives', { 'content-length': 20 * 2 ** 20 }));
  await untilMetric(service, QUEUED, 1);
  queued.socket.destroy();
  await untilMetric(service, QUEUED, 0);
  sender.socket.destroy();
  await untilEmpty(service);

  const reader = await dial(service);
  await reader.send(LONG_ANSWER);
  await untilHolding(service);
  reader.socket.destroy();
  await untilEmpty(service);
});

test('a client that closes only its sending side gets its answers, and then the close', async () => {
  const service = await serviceFor();
  const [small, large] = [cubic(5), cubic(300, 2)];
  const requests = [large, small].map((grid) =>
    wholeRequest(`/derivatives?${grid.query}`, grid.binary(), BINARY),
  );
  const client = await dial(service);
  client.socket.end(Buffer.concat([...requests, wholeRequest('/derivatives', Buffer.from('{'))]));
  expect(String((await client.untilClosed()).subarray(0, 15))).toBe('HTTP/1.1 200 OK');
  const answers = await client.answers(3);
  await Promise.all([
    large.check(answers[0]),
    small.check(answers[1]),
    expectProblem(answers[2], 400, 'malformed'),
  ]);

  const cutShort = await dial(service);
  cutShort.socket.end(requests[1].subarray(0, -1));
  await expectProblem((await cutShort.answers())[0], 400, 'malformed');
  await untilEmpty(service);
});

test('hundreds of idle and stalled connections keep nobody out, and the queue is bounded', async () => {
  const service = await serviceFor({
    SPLINED_MEMORY_MB: '32',
    SPLINED_STALL_SECONDS: '600',
    SPLINED_QUEUE_SECONDS: '600',
  });
  const clients = [await hog(service, 20)];
  const large = head('/derivatives', { 'content-length': 20 * 2 ** 20 });
  const openings = [
    [150, ''],
    [150, head('/derivatives', { 'content-length': 100 })],
    [100, head('/derivatives', { 'transfer-encoding': 'chunked' })],
    [256, large],
  ];
  for (const [count, opening] of openings) {
    for (let k = 0; k < count; k++) {
      clients.push(await dial(service));
      await clients.at(-1).send(opening);
    }
  }
  await untilMetric(service, QUEUED, 256);
  const late = await dial(service);
  await late.send(large);
  expect(await expectProblem((await late.answers())[0], 503, 'busy')).toContain('256 requests');
  await checkPoint(service, cubic(10));

  for (const { socket } of clients) socket.destroy();
  await untilEmpty(service);
});
