// The examples in the API's description. They sample z = x² + xy + y, which the default spline reproduces.
import type { ProblemCode } from '../../grid/problem.ts';
import { unknownSurface } from '../../store/catalogue.ts';
import { redisFull } from '../../store/redis-connection.ts';
import { unsupportedFormat } from '../request/negotiate.ts';

export const EXAMPLE_GRID = {
  x: [0, 1, 3],
  y: [0, 2],
  z: [
    [0, 2],
    [1, 5],
    [9, 17],
  ],
};

export const EXAMPLE_TABLE = 'x\\y,0,2\n0,0,2\n1,1,5\n3,9,17\n';

export const EXAMPLE_SURFACE = {
  id: 'ffe7351c2318a61fc6b41096b9079c115ddb774b57a50e04d768a5c12ef0862d',
  nx: 3,
  ny: 2,
  domain: { x: [0, 3], y: [0, 2] },
};

/** A code, a detail and a pointer, for each status. The 400 is for the example grid with null in place of its 1. */
export const EXAMPLE_PROBLEMS: [ProblemCode, string, string?][] = [
  [
    'not-a-number',
    'z[1][0], at x = 1, y = 0, is null, where a finite number belongs. Put one there, or leave the cells around it out with ?holes=skip, or have it filled in with ?holes=fill.',
    '/z/1/0',
  ],
  ['unauthorized', 'This service needs a key. Send the header "Authorization: Bearer KEY".'],
  [
    'foreign-origin',
    'A page at "https://example.com" may not send files here. Add its origin to SPLINED_CORS_ORIGINS.',
  ],
  ['unknown-surface', unknownSurface(EXAMPLE_SURFACE.id).message, '/id'],
  ['not-acceptable', 'No answer fits Accept: "text/html". Accept one of application/json, …'],
  ['stalled', 'The headers stalled. Send the request again.'],
  [
    'too-large',
    'A grid of 5000 × 5000 reaches 25000000, past the limit of 16777216 nodes a grid. Send less at a time.',
    '/z',
  ],
  ['unsupported-format', unsupportedFormat('image/png').message],
  [
    'worker-died',
    'A worker thread died while it served this request, and has been replaced. Send the request again.',
  ],
  ['shutting-down', 'The service is stopping. Try again, or try another replica.'],
  ['store-full', redisFull().message],
];
