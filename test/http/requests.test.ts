import { Readable } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createServer, Surface } from '../../src/index.ts';
import { sharedService } from './shared-service.ts';
import { DERIVATIVES, expectNumbers, GRID, outputsOf, problemOf, send, store, TYPES } from './wire.ts';

const service = sharedService();

it.each([
  [
    [null, [1, 2], null, [null, 2], [1, 2]],
    [0, 1, 0, 0, 1],
  ],
  [
    [[1, 2], null],
    [1, 0],
  ],
  [[null], [0]],
])('gives NaN for a point that is null, under outside=nan: %j', async (points, areGiven) => {
  const grid = { x: [0, 2], y: [0, 4], z: [0, 4, 2, 6] };
  const answer = await service.post('/surface/evaluate?outside=nan', { ...grid, points });
  expect(await answer.json()).toEqual({ z: areGiven.map((isGiven) => (isGiven ? 3 : null)) });
  const { z } = new Surface(grid).evaluate({ points, outside: 'nan' });
  expect([...z]).toEqual(areGiven.map((isGiven) => (isGiven ? 3 : Number.NaN)));
  expect((await service.post('/surface/evaluate', { ...grid, points })).status).toBe(400);
});

describe('the query', () => {
  it.each([
    [
      'algorithm=full&boundary=natural&outputs=dxy,dx',
      { algorithm: 'full', boundary: 'natural', outputs: ['dxy', 'dx'] },
    ],
    ['periodX=4.5&boundaryY=natural', { periodX: 4.5, boundaryY: 'natural' }],
    ['periodY=1e+1', { periodY: 10 }],
    ['edgeDx=-0.5,null&edgeDy=1,2', { edgeDx: [-0.5, null], edgeDy: [1, 2] }],
    ['boundary=natural&boundary=natural', { boundary: 'natural' }],
  ])('%s means what the body does, and may repeat it', async (query, options) => {
    const text = async (path, body) => (await service.post(path, body)).text();
    const expected = await text('/derivatives', { ...GRID, ...options });
    expect(expected).toMatch(/^\{"algorithm"/);
    expect(expected).not.toBe(await text('/derivatives', GRID));
    expect(await text(`/derivatives?${query}`, GRID)).toBe(expected);
    expect(await text(`/derivatives?${query}`, { ...GRID, ...options })).toBe(expected);
  });

  it.each([
    ['/derivatives?boundary=natural', { boundary: 'periodic' }, 'conflict', '/boundary'],
    ['/derivatives?boundary=natural&boundary=periodic', {}, 'conflict', '/boundary'],
    ['/derivatives?outputs=dx,dy', { outputs: ['dy', 'dx'] }, 'conflict', '/outputs'],
    ['/derivatives?edgeDx=0,null', { edgeDx: [0, 0] }, 'conflict', '/edgeDx'],
    ['/surface/evaluate?gridX=1&gridY=1', { gridX: [2] }, 'conflict', '/gridX'],
    ['/surface/evaluate?gridX=1&gridY=1', { points: [[1, 1]] }, 'conflict', '/points'],
    ['/derivatives?periodX=4&boundaryX=natural', {}, 'conflict', '/periodX'],
    ['/derivatives?nx=3', {}, 'conflict', '/nx'],
    ['/derivatives?z=topo', {}, 'missing', '/z'],
    ['/derivatives?boundry=natural', {}, 'unknown-key', '/boundry'],
    ['/derivatives?__proto__=1', {}, 'unknown-key', '/__proto__'],
    ['/derivatives?a/b~=1', {}, 'unknown-key', '/a~1b~0'],
    ['/derivatives?outside=nan', {}, 'unknown-key', '/outside'],
    ['/derivatives', { points: [] }, 'unknown-key', '/points'],
    ['/derivatives', { nx: 3 }, 'unknown-key', '/nx'],
    ['/surface?outputs=dx', {}, 'unknown-key', '/outputs'],
    ['/surface/inspect', { outputs: ['z'] }, 'unknown-key', '/outputs'],
    ['/derivatives?outputs=dx,dxx', {}, 'invalid-option', '/outputs/1'],
    ['/derivatives?outputs=', {}, 'invalid-option', '/outputs'],
    ['/derivatives?periodX=4,5', {}, 'invalid-option', '/periodX'],
    ['/derivatives?periodX=1e999', {}, 'invalid-option', '/periodX'],
    ['/derivatives?table=1', {}, 'invalid-option', '/table'],
    ['/derivatives', { periodX: '4' }, 'invalid-option', '/periodX'],
    ['/derivatives', { layout: null }, 'invalid-option', '/layout'],
    ['/derivatives?edgeDx=0', {}, 'wrong-shape', '/edgeDx'],
    ['/derivatives?edgeDx=0,', {}, 'not-a-number', '/edgeDx/1'],
    ['/surface/evaluate?gridX=1,,2&gridY=1', {}, 'not-a-number', '/gridX/1'],
    ['/surface/evaluate?gridX=1&gridY=1e999', {}, 'not-a-number', '/gridY/0'],
    ['/surface/evaluate?gridX=1', {}, 'missing', '/gridY'],
    ['/surface/evaluate', {}, 'missing', '/points'],
  ])('%s with %j is refused as %s', async (path, rest, code, pointer) => {
    expect(await problemOf(service.post(path, { ...GRID, ...rest }))).toMatchObject({
      status: 400,
      code,
      pointer,
    });
  });
});

describe('Accept', () => {
  it.each([
    ['*/*', 'csv'],
    ['text/*', 'csv'],
    ['application/*', 'json'],
    ['Application/JSON; charset=utf-8', 'json'],
    ['application/json, text/plain, */*', 'json'],
    ['application/json;q=0.5, application/x-npz', 'npz'],
    ['text/csv;q=0, */*', 'json'],
    ['text/html,application/xml;q=0.9,*/*;q=0.8', 'csv'],
    ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', 'csv'],
  ])('%s gets a CSV request an answer in %s', async (accept, format) => {
    const response = await send(service, '/derivatives', GRID, 'csv', { accept });
    expect(response.headers.get('content-type')).toContain(TYPES[format]);
  });

  it('is a 406 that names the formats when none fits', async () => {
    const problem = await problemOf(service.post('/derivatives', GRID, { accept: 'application/xml' }));
    expect(problem).toMatchObject({
      status: 406,
      detail: expect.stringContaining(Object.values(TYPES).join(', ')),
    });
  });
});

describe('Content-Type', () => {
  it.each(['application/xml', 'image/png', 'json'])('%s is a 415 that shows what to send', async (type) => {
    const request = {
      method: 'POST',
      headers: { 'content-type': type },
      body: Buffer.from(JSON.stringify(GRID)),
    };
    const { status, detail } = await problemOf(fetch(`${service.url}/derivatives`, request));
    expect(status).toBe(415);
    expect(detail).toContain('--data-binary @FILE');
    expect(detail).toContain(Object.values(TYPES).join(', '));
  });

  it('may have capitals and parameters', async () => {
    const headers = { 'content-type': 'Application/JSON; charset=UTF-8' };
    expectNumbers(await outputsOf(service.post('/derivatives', GRID, headers)), DERIVATIVES);
  });

  it('is not needed without a body', async () => {
    const path = `/derivatives?id=${await store(service, GRID)}`;
    expectNumbers(await outputsOf(fetch(service.url + path, { method: 'POST' })), DERIVATIVES);
  });
});

it('refuses an unknown Content-Encoding, and an empty body', async () => {
  expect((await problemOf(service.post('/derivatives', GRID, { 'content-encoding': 'br' }))).status).toBe(
    415,
  );
  expect(await problemOf(service.post('/derivatives', ''))).toMatchObject({ status: 400, code: 'missing' });
});

it.each(['/nowhere', '/docs/static/nothing.css'])('points GET %s to the routes', async (path) => {
  const problem = await problemOf(fetch(service.url + path));
  expect(problem).toMatchObject({
    status: 404,
    code: 'unknown-route',
    detail: expect.stringContaining('by POST'),
  });
});

it('times the phases that took place', async () => {
  const phases = async (route, body) =>
    (await service.post(route, body)).headers.get('server-timing').replace(/;dur=\d+\.\d+/g, '');
  const points = [[1, 1]];
  expect(await phases('/derivatives', GRID)).toBe('solve');
  expect(await phases('/surface/evaluate', { ...GRID, points })).toBe('solve, evaluate');
  expect(await phases('/surface/integrate', GRID)).toBe('solve, evaluate');
  expect(await phases('/surface/evaluate', { id: await store(service, GRID), points })).toBe('evaluate');
});

describe('a request id', () => {
  const idOf = async (body, headers) =>
    (await service.post('/derivatives', body, headers)).headers.get('x-request-id');

  it('is new for each request, refused or not, and is in the log', async () => {
    const ids = [await idOf(GRID), await idOf({})];
    expect(ids[0]).not.toBe(ids[1]);
    for (const id of ids)
      await vi.waitFor(() => expect(service.output()).toContain(`"reqId":"${id}"`), 10_000);
  });

  it("is the client's own, if that is harmless", async () => {
    expect(await idOf(GRID, { 'x-request-id': 'run-7' })).toBe('run-7');
    expect(await idOf(GRID, { 'x-request-id': 'a "b"' })).toMatch(/^[0-9a-f]+-\d+$/);
  });
});

it('serves through inject as it does through a socket', async () => {
  const server = createServer({ logLevel: 'silent', workers: 1, store: service.folder });
  onTestFinished(() => server.close());
  const axis = Array.from({ length: 300 }, (_, k) => k);
  const streamed = { x: axis, y: axis, z: axis.map((x) => axis.map((y) => Math.sin(x * y))) };
  for (const payload of [GRID, streamed, { ...GRID, x: [0] }]) {
    const injected = await server.inject({ method: 'POST', url: '/derivatives', payload });
    const response = await service.post('/derivatives', payload);
    expect(injected.statusCode).toBe(response.status);
    expect(injected.body === (await response.text())).toBe(true);
    const streamed = await server.inject({
      method: 'POST',
      url: '/derivatives',
      headers: { 'content-type': 'application/json' },
      payload: Readable.from([JSON.stringify(payload)]),
    });
    expect(streamed.body === injected.body).toBe(true);
  }
});
