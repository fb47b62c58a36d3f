// The examples in the API's description. They sample z = x² + xy + y, which the default spline reproduces.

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

/** For the example grid with null in place of its 1. */
export const EXAMPLE_PROBLEM = {
  status: 400,
  title: 'Bad Request',
  detail:
    'z[1][0], at x = 1, y = 0, is null, where a finite number belongs. Put one there, or leave the cells around it out with ?holes=skip, or have it filled in with ?holes=fill.',
  code: 'not-a-number',
  pointer: '/z/1/0',
};
