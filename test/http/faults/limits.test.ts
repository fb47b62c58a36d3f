import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { dial, expectProblem, head, postChunked, untilEmpty, wholeRequest } from '../../support/clients.ts';
import { BINARY, checkPoint, cubic } from '../../support/cubic.ts';
import { CLI, startService } from '../../support/service.ts';

const MB = 2 ** 20;
let service: Awaited<ReturnType<typeof startService>>;

beforeAll(async () => {
  // A heap this small would not survive any of these bodies becoming JavaScript values.
  const command = [process.execPath, '--max-old-space-size=64', CLI];
  service = await startService({ SPLINED_MEMORY_MB: '128', SPLINED_WORKERS: '1' }, { command });
});
afterEach(async () => {
  await untilEmpty(service);
  await checkPoint(service, cubic(5));
});
afterAll(() => service.stop());

const CHUNKED = { ...BINARY, 'transfer-encoding': 'chunked' };

test.each([
  ['a body past 512 MiB', '', { 'content-length': 513 * MB }, '512 MiB'],
  ['a body past the budget', '', { 'content-length': 200 * MB }, 'SPLINED_MEMORY_MB'],
  ['too many nodes', '?nx=5000&ny=5000', CHUNKED, '16777216 nodes'],
  [
    'a grid past the budget',
    '?nx=3000&ny=3000',
    { ...BINARY, 'content-length': 8 * 3000 * 3002 },
    'SPLINED_MEMORY_MB',
  ],
  ['a chunked grid past the budget', '?nx=3000&ny=3000', CHUNKED, 'SPLINED_MEMORY_MB'],
])('%s is refused by its headers, with no 100 Continue', async (_name, query, headers, limit) => {
  const client = await dial(service);
  await client.send(head(`/derivatives${query}`, { ...headers, expect: '100-continue' }));
  expect(await expectProblem((await client.answers())[0], 413, 'too-large')).toContain(limit);
  expect(String(client.received())).not.toContain('100 Continue');
});

test('the memory that a Float64 grid needs is told before it is sent, and grows with it', async () => {
  const figures = [];
  for (const side of [1650, 2000, 4000]) {
    const client = await dial(service);
    const headers = { ...BINARY, 'content-length': 8 * side * (side + 2), expect: '100-continue' };
    await client.send(head(`/surface/evaluate?nx=${side}&ny=${side}&points=0,0`, headers));
    figures.push(
      Number(/at least (\d+) MB/.exec(await expectProblem((await client.answers())[0], 413, 'too-large'))[1]),
    );
    expect(String(client.received())).not.toContain('100 Continue');
  }
  // 48 bytes a node: the value, one derivative, and the surface's four numbers.
  expect(figures).toEqual([124, 183, 732]);
});

test('a 413 reaches a client that uploads everything before it reads, and fetch', async () => {
  const body = Buffer.alloc(20 * MB);
  const path = '/derivatives?nx=5000&ny=5000';
  for (const [target, headers] of [
    [path, BINARY],
    [`/derivatives?gridX=${'1,'.repeat(70_000)}`, {}],
  ]) {
    const client = await dial(service);
    await client.send(wholeRequest(target, body, headers));
    await expectProblem((await client.answers())[0], 413, 'too-large');
  }
  await expectProblem(await service.post(path, body, BINARY), 413, 'too-large');
});

test('a chunked body that goes on and on is refused in its course', async () => {
  const client = await dial(service);
  await client.send(head('/derivatives', { 'transfer-encoding': 'chunked' }));
  const chunk = `${MB.toString(16)}\r\n${' '.repeat(MB)}\r\n`;
  for (let sent = 0; sent < 70; sent++) await client.send(chunk);
  await expectProblem((await client.answers())[0], 413, 'too-large');
});

test('gzip that swells to a gigabyte is refused', async () => {
  const body = Buffer.concat(Array(128).fill(gzipSync(Buffer.alloc(8 * MB, ' '))));
  await expectProblem(
    await postChunked(service, '/derivatives', [body], { 'content-encoding': 'gzip' }),
    413,
    'too-large',
  );
});

test('an npz file that swells past the budget is refused', async () => {
  // Gzip of numpy.savez_compressed(x=arange(4096), y=arange(4096), z=zeros((4096, 4096))).
  const body = readFileSync(new URL('swelling.npz.gz', import.meta.url));
  const headers = { 'content-type': 'application/x-npz', 'content-encoding': 'gzip' };
  await expectProblem(await service.post('/derivatives', body, headers), 413, 'too-large');
});

const many = (text) => text.repeat((24 * MB) / text.length);

test.each([
  ['nesting', () => `{"z":${many('[')}`, 413],
  ['nesting in an option', () => `{"boundary":${many('{"a":')}`, 413],
  ['a string', () => `{"boundary":"${many('a')}"}`, 413],
  ['a key', () => `{"${many('a')}":1}`, 413],
  ['keys', () => `{${many('"a":1,')}"a":1}`, 413],
  ['a list of options', () => `{"outputs":[${many('"dx",')}"dx"]}`, 413],
  ['objects among the numbers', () => `{"x":[0,1],"y":[0,1],"z":[${many('{},')}{}]}`, 400],
  ['empty rows', () => `{"x":[0,1],"y":[0,1],"z":[${many('[],')}[]]}`, 400],
  ['edges', () => `{"x":[0,1],"y":[0,1],"z":[1,2,3,4],"edgeDx":[${many('null,')}null]}`, 413],
])('JSON that is huge in %s gets a short refusal', async (_name, body, status) => {
  const answer = await service.post('/derivatives', body());
  const text = await answer.text();
  expect(answer.status, text).toBe(status);
  expect(text.length).toBeLessThan(1000);
});
