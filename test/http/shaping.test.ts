// Warnings, strict and inspect on the wire, and shaped surfaces by id.
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/playground/data/examples.ts';
import { seeded } from '../support/grids.ts';
import { readProjectFile } from '../support/project.ts';
import { OPTION_SETS, shapedGrid } from '../support/shaped-grids.ts';
import { OUTPUTS, randomPoints } from '../support/splines.ts';
import { sharedService } from './shared-service.ts';
import { bytesOf, FORMATS, GRID, problemOf, send, store, TYPES } from './wire.ts';

const PAGE = 'http://page.test';
const service = sharedService({ SPLINED_CORS_ORIGINS: PAGE });

const CSV = { 'content-type': TYPES.csv, accept: TYPES.json };
const warned = async (pending) => {
  const response = await pending;
  expect(response.ok, await response.text()).toBe(true);
  return response.headers.get('splined-warnings');
};
const inspect = async (query, body, headers) =>
  (await service.post(`/surface/inspect${query}`, body, headers)).json();

const TWINS = {
  x: [0, 1, 1 + 1e-9, 2],
  y: [0, 1],
  z: [
    [0, 0],
    [1, 1],
    [1.001, 1.001],
    [2, 2],
  ],
};

describe('the header', () => {
  it.each(FORMATS)('comes with an answer in %s, from the grid and from its id', async (format) => {
    const id = await store(service, TWINS);
    const headers = { accept: TYPES[format] };
    expect(await warned(send(service, '/surface/integrate', TWINS, format))).toBe('overshoot,close-nodes');
    expect(await warned(send(service, '/derivatives', TWINS, format))).toBe('close-nodes');
    expect(await warned(service.post('/surface/integrate', { id }, headers))).toBe('overshoot,close-nodes');
    expect(await warned(service.post('/derivatives', { id }, headers))).toBe('close-nodes');
  });

  it('comes from every route, and a page may read it', async () => {
    const stored = await service.post('/surface', TWINS, { origin: PAGE });
    expect(stored.headers.get('access-control-expose-headers')).toContain('Splined-Warnings');
    const { id } = await stored.clone().json();
    const paths = ['evaluate?points=1,1&', 'invert?unknown=x&points=1,1&', 'extrema?', 'inspect?'].map(
      (path) => `${path}id=${id}`,
    );
    for (const response of [stored, ...[id, ...paths].map((path) => fetch(`${service.url}/surface/${path}`))])
      expect(await warned(response)).toBe('overshoot,close-nodes');
  });

  it('is absent for the examples, but for the step that is there to overshoot', async () => {
    expect(await warned(service.post('/surface/inspect', GRID))).toBeNull();
    expect(await warned(service.post('/surface/inspect', readProjectFile('examples/grid.json')))).toBeNull();
    expect(
      await warned(service.post('/surface/inspect', readProjectFile('examples/table.csv'), CSV)),
    ).toBeNull();
    for (const { name, body, options } of EXAMPLES) {
      const expected = name.includes('overshoots') ? 'overshoot' : null;
      const path = `/surface/inspect?${new URLSearchParams(options)}`;
      expect(await warned(service.post(path, body, CSV)), name).toBe(expected);
    }
  });

  it('remembers what was said of the file that a surface was last stored from', async () => {
    const matrix = readProjectFile('test/files/matrix-rising.txt');
    const { id } = await (await service.post('/surface', matrix, CSV)).json();
    const byId = () => warned(service.post('/derivatives', { id }));
    expect(await byId()).toBe('axes-look-like-data');
    const { x, y } = await inspect('', { id });
    const { z } = await (await service.post('/derivatives', { id, outputs: ['z'] })).json();
    expect(await store(service, { x, y, z })).toBe(id);
    expect(await byId()).toBeNull();
  });
});

describe('strict', () => {
  it('refuses with the first warning, and stores nothing', async () => {
    const grid = { ...TWINS, y: [0, 7] };
    const list = async () => (await fetch(`${service.url}/surface`)).json();
    const before = await list();
    const [first] = (await inspect('', grid)).warnings;
    for (const route of ['/surface', '/surface/integrate', '/surface/inspect'])
      expect(await problemOf(service.post(`${route}?strict=true`, grid))).toMatchObject({
        status: 400,
        ...first,
      });
    expect(await list()).toEqual(before);

    const id = await store(service, grid);
    expect((await problemOf(service.post('/surface', { ...grid, strict: true }))).code).toBe('overshoot');
    expect((await problemOf(service.post('/derivatives', { id, strict: true }))).code).toBe('close-nodes');
    expect(await store(service, { ...GRID, strict: true })).toBe(await store(service, GRID));
  });

  it('searches a large surface, which otherwise goes unwarned', async () => {
    const x = Array.from({ length: 300 }, (_, k) => k);
    const grid = { x, y: x, z: new Float64Array(300 ** 2).fill(1, 0, 3000) };
    for (const route of ['/surface', '/surface/integrate'])
      expect((await problemOf(send(service, route, { ...grid, strict: true }, 'float64'))).code).toBe(
        'overshoot',
      );
    const id = await store(service, grid, 'float64');
    expect((await problemOf(service.post('/surface/integrate', { id, strict: true }))).code).toBe(
      'overshoot',
    );
    expect(await warned(service.post('/surface/inspect', { id }))).toBe('overshoot');
    expect(await warned(service.post('/surface/integrate', { id }))).toBeNull();
  });
});

describe('inspect', () => {
  it('tells what was understood of a file, and of its stored surface', async () => {
    // z = (x - 1)² + y, whose lowest point lies between the nodes.
    const lines = [3, 2, 0, -2].flatMap((x) =>
      [0, 1, 2].map((y) => `${x},${y},${x + y === 5 ? -1 : (x - 1) ** 2 + y + 5}`),
    );
    const file = ['rpm,load [%],torque', ...lines].join('\n');
    const query = '?nodata=-1&holes=skip';
    const report = await inspect(query, file, { 'content-type': TYPES.csv, accept: TYPES.csv });
    expect(report).toEqual({
      format: 'csv',
      nx: 4,
      ny: 3,
      x: [-2, 0, 2, 3],
      y: [0, 1, 2],
      layout: 'xy',
      domain: { x: [-2, 3], y: [0, 2] },
      names: { x: 'rpm', y: 'load [%]', z: 'torque' },
      holes: 1,
      smooth: { x: 0, y: 0 },
      range: { values: [6, 16], surface: [expect.closeTo(5, 7), expect.closeTo(16, 7)] },
      warnings: [],
    });
    const { id } = await (await service.post(`/surface${query}`, file, CSV)).json();
    expect(await inspect('', { id })).toEqual({
      ...report,
      format: null,
      names: { x: null, y: null, z: null },
    });
  });

  it('gives a λ with which auto can be repeated', async () => {
    const file = readProjectFile('examples/shaping/noisy.csv');
    const { smooth, range } = await inspect('?smooth=auto', file, CSV);
    expect(smooth.x).toBeGreaterThan(0);
    const again = await inspect(`?smoothX=${smooth.x}&smoothY=${smooth.y}`, file, CSV);
    expect(again.range.surface).toEqual(range.surface.map((value) => expect.closeTo(value, 9)));
  });
});

it.each(OPTION_SETS)('gives the same bits by id as from the grid, under %s', async (names) => {
  const random = seeded(OPTION_SETS.indexOf(names));
  const grid = shapedGrid(random, names);
  const post = (route, request, accept = TYPES.float64) =>
    service.post(
      route,
      JSON.stringify(request, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)),
      { accept },
    );
  const { id } = await (await post('/surface', grid, TYPES.json)).json();
  const questions = [
    ['/surface/evaluate', { points: randomPoints(random, grid, 20), outputs: OUTPUTS }],
    ['/surface/integrate', {}],
    ...(grid.method === 'linear' ? [] : [['/derivatives', { outputs: ['z', 'dx', 'dy', 'dxy'] }]]),
  ];
  for (const [route, question] of questions) {
    const [sent, byId] = await Promise.all(
      [grid, { id }].map((source) => post(route, { ...source, ...question })),
    );
    expect(await warned(byId.clone())).toBe(await warned(sent.clone()));
    expect((await bytesOf(byId)).equals(await bytesOf(sent)), route).toBe(true);
  }
});
