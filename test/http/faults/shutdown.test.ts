import { once } from 'node:events';
import { expect, test } from 'vitest';
import {
  dial,
  eventually,
  expectProblem,
  hog,
  logLines,
  serviceFor,
  untilHolding,
  wholeRequest,
} from '../../support/clients.ts';
import { cubic } from '../../support/cubic.ts';

/** Leaves more lines unread than the pipe to the test holds. */
async function backUpLog(service, lines) {
  service.child.stdout.pause();
  const client = await dial(service);
  for (let sent = 200; sent <= lines; sent += 200) {
    const request = `GET /nowhere HTTP/1.1\r\nHost: localhost\r\nX-Request-Id: ${'a'.repeat(128)}\r\n\r\n`;
    await client.send(request.repeat(200));
    await eventually(() => expect(String(client.received()).split('HTTP/1.1 404').length).toBe(sent + 1));
  }
}

test('SIGTERM turns work away, finishes what is in flight, and exits 0', async () => {
  const service = await serviceFor({ SPLINED_STALL_SECONDS: '600', SPLINED_GRACE_SECONDS: '600' });
  const grid = cubic(200);
  const request = wholeRequest('/derivatives', grid.json(), { accept: 'application/octet-stream' });
  const [client] = await Promise.all([dial(service), dial(service)]);
  await client.send(request.subarray(0, 1000));
  await untilHolding(service);

  service.child.kill('SIGTERM');
  await eventually(async () => expectProblem(await fetch(`${service.url}/ready`), 503, 'shutting-down'));
  await expectProblem(await service.post('/derivatives', grid.json()), 503, 'shutting-down');
  expect((await fetch(`${service.url}/health`)).status).toBe(200);
  await client.send(request.subarray(1000));
  await grid.check((await client.answers())[0]);
  expect(await service.exited).toEqual([0, null]);
  expect(logLines(service)).toContainEqual(expect.objectContaining({ route: '/derivatives', status: 200 }));
});

test('what outlasts the grace is cut off, and a slow reader of the log gets every line', async () => {
  const service = await serviceFor({ SPLINED_STALL_SECONDS: '600', SPLINED_GRACE_SECONDS: '0.1' });
  await backUpLog(service, 2000);
  const holder = await hog(service, 1);
  service.child.kill('SIGTERM');
  await holder.untilClosed();
  service.child.stdout.resume();
  expect(await service.exited).toEqual([0, null]);
  const lines = logLines(service);
  expect(lines.filter(({ status }) => status === 404)).toHaveLength(2000);
  expect(lines).toContainEqual(expect.objectContaining({ level: 40, requests: 1 }));
  expect(lines.at(-1)).toMatchObject({ route: '/derivatives', status: 499 });
});

test('a log that nobody reads stops neither the service nor its exit', async () => {
  const service = await serviceFor();
  await backUpLog(service, 2000);
  service.child.kill('SIGTERM');
  expect(await once(service.child, 'exit')).toEqual([0, null]);
});
