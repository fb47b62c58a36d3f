// What HTTP itself asks of the service, whatever the route.
import dns from 'node:dns';
import { rmSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createServer } from '../../dist/src/index.js';
import { dial, expectProblem, head, wholeRequest } from '../support/clients.ts';
import { emptyFolder, readProjectFile } from '../support/project.ts';
import { sharedService } from './shared-service.ts';

const GRID = readProjectFile('examples/grid.json');

async function answerTo(service, request) {
  const client = await dial(service);
  await client.send(request);
  return (await client.answers())[0];
}

describe('a service', () => {
  const service = sharedService({ SPLINED_CORS_ORIGINS: 'https://example.com' });

  it.each([
    ['PUT', '/derivatives', 'GET, HEAD, POST'],
    ['DELETE', '/surface/', 'GET, HEAD, POST'],
    ['POST', `/surface/${'a'.repeat(64)}?a=1`, 'GET, HEAD, DELETE'],
    ['POST', '/health', 'GET, HEAD'],
    ['DELETE', '/surface/evaluate', 'GET, HEAD, POST'],
  ])('answers %s %s with the methods that it takes', async (method, path, allow) => {
    const answer = await fetch(service.url + path, { method });
    await expectProblem(answer, 405, 'wrong-method');
    expect(answer.headers.get('allow')).toBe(allow);
  });

  it('says that an answer depends on Accept, and is not to be sniffed', async () => {
    const { headers } = await service.post('/derivatives', GRID, { origin: 'https://example.com' });
    expect(headers.get('vary')).toBe('Origin, Accept');
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  });

  it.each([
    ['a bad URL', head('/surface/%zz'), 400, 'malformed'],
    ['no Host', 'GET /health HTTP/1.1\r\n\r\n', 400, 'malformed'],
    ['no HTTP', 'hello\r\n\r\n', 400, 'malformed'],
    ['an unknown Expect', head('/derivatives', { expect: 'miracles' }), 417, 'unknown-expectation'],
    [
      'a coding before chunked',
      head('/derivatives', { 'transfer-encoding': 'gzip, chunked' }),
      501,
      'unknown-transfer-coding',
    ],
    ['a coding alone', head('/derivatives', { 'transfer-encoding': 'gzip' }), 501, 'unknown-transfer-coding'],
  ])('refuses %s with a problem document and a request id', async (_, request, status, code) => {
    const answer = await answerTo(service, request);
    await expectProblem(answer, status, code);
    expect(answer.headers.get('x-request-id')).toMatch(/^\w+-\d+$/);
    expect(answer.headers.get('x-content-type-options')).toBe('nosniff');
  });

  it.each([
    [{ 'if-match': '"another"' }, 412, 'precondition-failed', null],
    [{ range: 'bytes=99999999-' }, 416, 'unsatisfiable-range', expect.stringMatching(/^bytes \*\/\d+$/)],
  ])('keeps the status of a file’s refusal of %o', async (headers, status, code, range) => {
    const answer = await fetch(`${service.url}/docs/static/swagger-ui.css`, { headers });
    await expectProblem(answer, status, code);
    expect(answer.headers.get('content-range')).toEqual(range);
  });

  it.each([
    ['a\u202eb\u0085\u009b', '"a\\u202eb\\u0085\\u009b"'],
    ['k'.repeat(9000), `"${'k'.repeat(60)}…"`],
  ])('does not pass an odd key on as it is', async (key, shown) => {
    const problem = await (await service.post('/derivatives', { ...JSON.parse(GRID), [key]: 1 })).json();
    expect(problem.detail).toContain(shown);
    expect(problem).not.toHaveProperty('pointer');
  });
});

it('serves each address of localhost alike', async () => {
  const hasIpv6 = Object.values(networkInterfaces())
    .flat()
    .some(({ address }) => address === '::1');
  const addresses = [
    { address: '127.0.0.1', family: 4 },
    hasIpv6 ? { address: '::1', family: 6 } : { address: '127.0.0.2', family: 4 },
  ];
  const { lookup } = dns;
  const spy = vi.spyOn(dns, 'lookup').mockImplementation((host, options, done = options) => {
    if (host !== 'localhost') return lookup(host, options, done);
    return options.all ? done(null, addresses) : done(null, '127.0.0.1', 4);
  });
  const store = emptyFolder();
  const app = createServer({ logLevel: 'silent', workers: 1, memoryMb: 16, stallSeconds: 0.2, store });
  onTestFinished(async () => {
    spy.mockRestore();
    await app.close();
    rmSync(store, { recursive: true });
  });
  await app.listen({ host: 'localhost', port: 0 });
  expect(app.addresses()).toHaveLength(2);

  for (const { address, family, port } of app.addresses()) {
    const service = { url: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}` };
    const upgrade = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' };
    expect((await answerTo(service, wholeRequest('/derivatives', Buffer.from(GRID), upgrade))).status).toBe(
      200,
    );

    const large = await dial(service);
    await large.send(head('/derivatives', { 'content-length': 2 ** 30, expect: '100-continue' }));
    await large.answers();
    expect(String(large.received())).toMatch(/^HTTP\/1.1 413/);

    await expectProblem(await answerTo(service, 'POST /derivatives HTTP/1.1\r\nHo'), 408, 'stalled');
  }
});
