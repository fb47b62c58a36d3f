import { expect, test } from 'vitest';
import { dial, expectProblem, head, logLines, serviceFor, wholeRequest } from '../../support/clients.ts';
import { cubic } from '../../support/cubic.ts';
import { CLI } from '../../support/service.ts';

const grid = cubic(6);
const bearer = (key) => ({ authorization: `Bearer ${key}` });

async function logAtExit(service) {
  service.child.kill('SIGTERM');
  await service.exited;
  return service.output();
}

test('keys guard all but the probes and pages, are checked before the body, and stay out of the log', async () => {
  const service = await serviceFor({ SPLINED_API_KEYS: 'first-secret,second-secret', LOG_LEVEL: 'trace' });
  for (const key of ['first-secret', 'second-secret'])
    await grid.check(await service.post('/derivatives', grid.json(), bearer(key)));
  for (const headers of [
    {},
    bearer(''),
    bearer('first-secre'),
    bearer('first-secrets'),
    { authorization: 'first-secret' },
  ])
    await expectProblem(
      await service.post('/derivatives?key=first-secret', grid.json(), headers),
      401,
      'unauthorized',
    );

  const id = 'a'.repeat(64);
  const guarded = [
    'GET /metrics',
    'GET /surface',
    `GET /surface/${id}`,
    `DELETE /surface/${id}`,
    'POST /surface',
    'POST /surface/evaluate',
    'POST /surface/integrate',
  ];
  for (const [method, path] of guarded.map((route) => route.split(' '))) {
    const answer = await fetch(service.url + path, { method });
    expect(answer.headers.get('www-authenticate')).toBe('Bearer realm="splined"');
    await expectProblem(answer, 401, 'unauthorized');
  }
  for (const path of ['/health', '/ready', '/openapi.yaml'])
    expect((await fetch(service.url + path)).status).toBe(200);

  const body = Buffer.alloc(20 * 2 ** 20);
  const asking = head('/derivatives', { 'content-length': body.length, expect: '100-continue' });
  for (const request of [asking, wholeRequest('/derivatives', body)]) {
    const client = await dial(service);
    await client.send(request);
    await expectProblem((await client.answers())[0], 401, 'unauthorized');
    expect(String(client.received())).not.toContain('100 Continue');
    client.socket.destroy();
  }
  await expectProblem(await service.post('/derivatives', body), 401, 'unauthorized');

  const broken = await dial(service);
  await broken.send('GET /surface HTTP/1.1\r\nAuthorization: Bearer first-secret\r\nno header\r\n\r\n');
  await expectProblem((await broken.answers())[0], 400, 'malformed');
  expect(await logAtExit(service)).not.toContain('secre');
});

test('pages of the listed origins may call, and read our headers and refusals', async () => {
  const origin = 'https://example.com';
  const service = await serviceFor({
    SPLINED_CORS_ORIGINS: `${origin},https://example.org`,
    SPLINED_API_KEYS: 'key',
  });
  const asked = {
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,content-type',
  };
  const preflight = await fetch(`${service.url}/derivatives`, {
    method: 'OPTIONS',
    headers: { origin, ...asked },
  });
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization,content-type');

  // Short and streamed answers, and short and lingering refusals, each leave by a way of their own.
  for (const body of [grid.json(), cubic(200).json()]) {
    for (const key of ['key', 'wrong']) {
      const answer = await service.post('/derivatives', body, { origin, ...bearer(key) });
      await answer.arrayBuffer();
      expect(answer.headers.get('access-control-allow-origin')).toBe(origin);
      expect(answer.headers.get('access-control-expose-headers').split(', ')).toEqual(
        expect.arrayContaining([
          'Server-Timing',
          'Splined-Outputs',
          'Splined-Shape',
          'Location',
          'Retry-After',
        ]),
      );
    }
  }
  const stranger = await service.post('/derivatives', grid.json(), {
    origin: 'https://example.net',
    ...bearer('key'),
  });
  expect(stranger.headers.has('access-control-allow-origin')).toBe(false);
});

test('by default no origin is let in, and loopback needs no warning', async () => {
  const service = await serviceFor();
  const answer = await service.post('/derivatives', grid.json(), { origin: 'https://example.com' });
  expect(answer.headers.has('access-control-allow-origin')).toBe(false);
  await logAtExit(service);
  expect(logLines(service).filter(({ level }) => level >= 40)).toEqual([]);
});

test.each([
  ['', true],
  ['key', false],
])('beyond loopback with the keys "%s", it warns: %s', async (keys, warns) => {
  // The server only reports another address, so that the test opens no port to the network.
  const preload = `import { Server } from 'node:net';
    const { address } = Server.prototype;
    Server.prototype.address = function () { const bound = address.call(this); return bound && { ...bound, address: '192.0.2.1' }; };`;
  const command = [process.execPath, '--import', `data:text/javascript,${encodeURIComponent(preload)}`, CLI];
  const service = await serviceFor({ SPLINED_API_KEYS: keys }, { command });
  expect((await logAtExit(service)).includes('Set SPLINED_API_KEYS')).toBe(warns);
});
