// The ways to say where to look that every route that computes shares. The grid samples z = x² + xy + y.
import { beforeAll, expect, it } from 'vitest';
import { EXAMPLE_GRID } from '../../src/http/schemas/examples.ts';
import { expectProblem } from '../support/clients.ts';
import { sharedService } from './shared-service.ts';

const service = sharedService();
const near = (values) =>
  values.map((value) => (Array.isArray(value) ? near(value) : expect.closeTo(value, 12)));
let id;
const get = (path, headers = {}) => fetch(`${service.url}${path}&id=${id}`, { headers });

beforeAll(async () => {
  ({ id } = await (await service.post('/surface', EXAMPLE_GRID)).json());
});

it.each([
  ['/surface/evaluate?points=0.5,1', { z: [1.75] }],
  ['/surface/evaluate?points=1&points=1&points=1&points=1', { z: [3, 3] }],
  ['/surface/evaluate?points=2,1&points=2,1', { z: [7, 7] }],
  ['/surface/evaluate?pointsX=2,3&pointsY=1&pointsY=0&outputs=z&outputs=dx', { z: [7, 9], dx: [5, 6] }],
  ['/surface/evaluate?gridX=linspace(0,3,4)&gridY=0', { z: [[0], [1], [4], [9]] }],
  ['/surface/evaluate?gridX=0&gridY=geomspace(0.5,2,3)', { z: [[0.5, 1, 2]] }],
  ['/surface/evaluate?gridX=1&gridX=2&gridY=0', { z: [[1], [4]] }],
  ['/surface/integrate?regions=0,3,0,1', { integral: [12.75] }],
  ['/surface/extrema?regions=1,3,0,2&outputs=min&outputs=max', { min: [1], max: [17] }],
  [
    '/derivatives?outputs=dy',
    {
      dy: [
        [1, 1],
        [2, 2],
        [4, 4],
      ],
    },
  ],
])('answers GET %s', async (path, expected) => {
  const outputs = Object.entries(expected).map(([name, values]) => [name, near(values)]);
  expect(await (await get(path)).json()).toMatchObject(Object.fromEntries(outputs));
});

it('takes the same in a JSON body', async () => {
  const body = { ...EXAMPLE_GRID, pointsX: 'linspace(1,3,3)', pointsY: [0, 1, 2], digits: 1 };
  expect(await (await service.post('/surface/evaluate', body)).json()).toEqual({ z: [1, 7, 20] });
});

it('takes nan and null for a coordinate under outside=nan', async () => {
  const answer = await get('/surface/evaluate?pointsX=nan,NaN,null,1&pointsY=0,0,0,0&outside=nan');
  expect(await answer.json()).toEqual({ z: [null, null, null, 1] });
});

it('rounds the outputs of a text answer, and not its places', async () => {
  const path = '/surface/evaluate?points=0.123456,0&digits=3';
  expect(await (await get(path, { accept: 'text/csv' })).text()).toMatch(
    /^x,y,z\r?\n0.123456,0,0.0152\r?\n$/,
  );
  const binary = await get(path, { accept: 'application/octet-stream' });
  expect([...new Float64Array(await binary.arrayBuffer())]).toEqual(near([0.123456 ** 2]));
});

it.each([
  ['points=1,2,3', 'wrong-shape', 'takes 2'],
  ['points=nan,1', 'not-a-number', '?outside=nan'],
  ['points=mine', 'wrong-shape', 'points'],
  ['pointsX=1,2&pointsY=1', 'wrong-shape', 'pointsY'],
  ['pointsX=1', 'missing', 'pointsY'],
  ['points=1,1&pointsX=1&pointsY=1', 'conflict', 'pointsX'],
  ['gridX=linspace(0,1)&gridY=0', 'invalid-option', 'linspace'],
  ['gridX=geomspace(0,1,3)&gridY=0', 'invalid-option', 'geomspace'],
  ['points=1,1&digits=0', 'invalid-option', 'from 1 to 17'],
  ['points=1,1&outside=nan&outside=clamp', 'conflict', 'twice'],
])('refuses %s as %s', async (query, code, words) => {
  expect(await expectProblem(await get(`/surface/evaluate?${query}`), 400, code)).toContain(words);
});

it('tells a GET without an id what it lacks', async () => {
  const answer = await fetch(`${service.url}/surface/evaluate?points=1,1`);
  expect(await expectProblem(answer, 400, 'missing')).toContain('POST /surface');
});
