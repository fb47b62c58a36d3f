import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { pick, seeded } from '../support/grids.ts';
import { sharedService } from './shared-service.ts';
import { encode, FORMATS, GRID, outputsOf, problemOf, store, TYPES } from './wire.ts';

const service = sharedService();

const ROUNDS = 150;
const SNIPPETS = [
  '',
  ',',
  '\n',
  '"',
  '[',
  ']',
  '-',
  '0',
  '1e308',
  '1e-320',
  'null',
  ';',
  '&',
  '=',
  '%',
  '\xff\xff',
  '\xf0\x7f',
];

function mutate(random, bytes) {
  const text = bytes.toString('latin1');
  const place = () => Math.floor(random() * (text.length + 1));
  const at = place();
  const snippet = random() < 0.5 ? pick(random, SNIPPETS) : String.fromCharCode(256 * random());
  const rest = pick(random, [at, at + snippet.length, at + snippet.length, at + 8, place(), text.length]);
  return Buffer.from(text.slice(0, at) + snippet + text.slice(rest), 'latin1');
}

it.each(FORMATS)('answers a damaged request in %s with a 4xx or with finite numbers', async (format) => {
  const random = seeded(FORMATS.indexOf(format));
  const id = await store(service, GRID);
  const requests = [
    [
      '/derivatives',
      {
        ...GRID,
        edgeDx: [
          [1, 2],
          [3, 4],
        ],
        boundaryY: 'natural',
      },
    ],
    ['/surface/evaluate', { ...GRID, periodX: 4, gridX: [0.5, 7], gridY: [1, 3], outside: 'cubic' }],
    [
      '/surface/evaluate',
      {
        id,
        points: [
          [0.5, 1],
          [2, 0.25],
        ],
        outputs: ['z', 'dxx'],
      },
    ],
    ['/surface/integrate', { id, regions: [[0, 3, 0.5, 1]] }],
    ['/surface/integrate', GRID],
  ];
  let answered = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const [route, request] = pick(random, requests);
    let { query, body } = encode(format, request);
    const headers = { 'content-type': TYPES[format], accept: pick(random, Object.values(TYPES)) };
    const target = pick(random, ['body', 'body', 'body', 'query', 'gzip']);
    if (target === 'gzip') headers['content-encoding'] = 'gzip';
    if (target === 'query') query = `?${mutate(random, Buffer.from(query.slice(1)))}`;
    else body = mutate(random, target === 'gzip' ? gzipSync(body) : body);

    const response = await service.post(route + query, body, headers);
    if (response.ok) {
      const numbers = Object.values(await outputsOf(response)).flat();
      expect(numbers.every(Number.isFinite), `round ${round}`).toBe(true);
      answered++;
    } else {
      const { status, detail } = await problemOf(response);
      expect([400, 404, 413], `round ${round}: ${detail}`).toContain(status);
    }
  }
  expect(answered).toBeGreaterThan(0);
  expect(answered).toBeLessThan(ROUNDS);
});
