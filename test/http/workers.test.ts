import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { randomNumbers, seeded, unevenAxis } from '../support/grids.ts';
import { sharedService } from './shared-service.ts';
import { bytesOf, encode, problemOf, TYPES } from './wire.ts';

const services = ['1', '2', '3'].map((SPLINED_WORKERS) => sharedService({ SPLINED_WORKERS }));

const random = seeded(7);
const numbers = (count, limit = 1) => randomNumbers(random, count, -limit, limit);
const [nx, ny] = [601, 598];
const grid = { x: unevenAxis(random, nx), y: unevenAxis(random, ny, 20, -20), z: numbers(nx * ny) };
const points = numbers(2 * 100_001, 20);
const resampled = { gridX: numbers(601, 25), gridY: numbers(401, 25), outside: 'linear' };
const outputs = ['z', 'dx', 'dy', 'dxx', 'dxy', 'dyy'];

function askAll(route, request, accept = TYPES.float64) {
  const { query, body } = encode('float64', request);
  return services.map((service) =>
    service.post(route + query, body, { 'content-type': TYPES.float64, accept }),
  );
}

describe('with 1, 2 and 3 workers', () => {
  it.each([
    ['reduced derivatives', '/derivatives', { edgeDx: numbers(2 * ny), edgeDy: numbers(2 * nx) }],
    ['full, periodic derivatives', '/derivatives', { algorithm: 'full', periodX: 41, periodY: 42 }],
    [
      'derivatives in the image layout',
      '/derivatives',
      { x: grid.y, y: grid.x, layout: 'yx', boundary: 'natural' },
    ],
    ['points', '/surface/evaluate', { points, outputs }],
    ['points as CSV', '/surface/evaluate', { points }, TYPES.csv],
    ['resampled values as JSON', '/surface/evaluate', resampled, TYPES.json],
    ['integrals', '/surface/integrate', { regions: numbers(4 * 2001, 20) }],
  ])('%s have the same bits', async (_name, route, rest, accept) => {
    const hashes = askAll(route, { ...grid, ...rest }, accept).map(async (pending) => {
      const response = await pending;
      expect(response.status).toBe(200);
      return createHash('sha256')
        .update(await bytesOf(response))
        .digest('hex');
    });
    expect(new Set(await Promise.all(hashes)).size).toBe(1);
  });

  // The search for NaN is so cheap that it takes a million nodes to split it.
  const holed = {
    y: unevenAxis(random, 1700),
    z: new Float64Array(nx * 1700).fill(Number.NaN, 190 * 1700 + 5),
  };
  // The faults stand late in the first piece and early in the others, which therefore find theirs sooner.
  it.each([
    ['NaN in z', { ...holed, points: [] }, '/z/190/5'],
    ['a point outside', { points: points.slice().fill(21, 2 * 16_000) }, '/points/16000'],
    ['an infinite point', { points: points.slice().fill(Infinity, 2 * 33_000 + 1) }, '/points/33000/1'],
  ])('%s is reported at its first place', async (_name, rest, pointer) => {
    const [first, ...others] = await Promise.all(
      askAll('/surface/evaluate', { ...grid, ...rest }).map(problemOf),
    );
    expect(first).toMatchObject({ status: 400, pointer });
    expect(others).toEqual([first, first]);
  });
});
