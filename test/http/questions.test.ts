import { expect, it } from 'vitest';
import { sharedService } from './shared-service.ts';
import { expectNumbers, store } from './wire.ts';

const service = sharedService();

/** z = x² + xy + y. */
const grid = {
  x: [0, 1, 3, 4],
  y: [0, 2],
  z: [
    [0, 2],
    [1, 5],
    [9, 17],
    [16, 26],
  ],
};

const QUESTIONS = [
  ['invert', 'unknown=x&points=2,10,0,99', { x: [2, null], count: [1, 0] }, 'y,z,x,count'],
  [
    'invert',
    'unknown=y&root=-1&gridX=1,3&gridZ=3,13',
    {
      y: [
        [1, null],
        [null, 1],
      ],
      count: [
        [1, 0],
        [0, 1],
      ],
    },
    'x,z,y,count',
  ],
  ['extrema', 'regions=1,3,0,2&outputs=min,maxX', { min: [1], maxX: [3] }, 'x0,x1,y0,y1,min,maxX'],
  [
    'integrate',
    'gridX=0,3,6&gridY=0,2&outside=clip&outputs=area,mean',
    { area: [[6], [2]], mean: [[5.5], [101 / 6]] },
    'x0,x1,y0,y1,area,mean',
  ],
];

it.each(QUESTIONS)('answers GET %s?%s in JSON, CSV and Float64', async (name, query, expected, header) => {
  const url = `${service.url}/surface/${name}?id=${await store(service, grid)}&${query}`;
  const as = (accept) => fetch(url, { headers: { accept } });
  const json = await (await as('application/json')).json();
  expectNumbers(json, expected);
  expect((await (await as('text/csv')).text()).split(/\r?\n/)[0]).toBe(header);
  const floats = new Float64Array(await (await as('application/octet-stream')).arrayBuffer());
  expect([...floats]).toEqual(
    Object.values(json)
      .flat(2)
      .map((value) => value ?? Number.NaN),
  );
});
