// What docs/coming-from.md says of SciPy and GSL, against the libraries themselves.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { assertClose } from '../support/compare.ts';
import { randomNumbers, seeded, unevenAxis } from '../support/grids.ts';
import { startService } from '../support/service.ts';

const random = seeded(6);
const x = [...unevenAxis(random, 7, 0, 6)];
const y = [...unevenAxis(random, 5, -2, 2)];
const z = x.map(() => [...randomNumbers(random, y.length)]);
const inside = Array.from({ length: 20 }, () => [6 * random(), 4 * random() - 2]);
const outside = [-0.5, 2.2, 6.7].flatMap((u) => [-2.4, 0.3, 2.6].map((v) => [u, v]));
const points = [...inside, ...outside];
const ORDERS = { z: [0, 0], dx: [1, 0], dy: [0, 1], dxx: [2, 0], dxy: [1, 1], dyy: [0, 2] };
const ROUNDING = 1e-12;

let service: Awaited<ReturnType<typeof startService>>;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.stop());

const ask = async (route, body) => (await service.post(route, { x, y, z, ...body })).json();
const evaluate = (body) => ask('/surface/evaluate', body);
const agree = (ours, theirs, tolerance = ROUNDING) => assertClose(ours.flat(), theirs.flat(), tolerance);

/** The value of an expression in which x, y, z, the points p, and their coordinates px and py are arrays. */
function scipy(expression, given = {}) {
  const script = `
import json, sys, numpy as np, scipy
from scipy.interpolate import *
from scipy.sparse.linalg import spsolve
globals().update({name: np.array(value) for name, value in json.load(sys.stdin).items()})
px, py = p.T
has_solver = tuple(map(int, scipy.__version__.split(".")[:2])) >= (1, 13)
exact = {"solver": spsolve} if has_solver else {}
print(json.dumps(np.array(${expression}).tolist()).replace("NaN", "null"))`;
  const input = JSON.stringify({ x, y, z, p: points, ...given });
  const python = process.env.PYTHON ?? 'python3';
  return JSON.parse(execFileSync(python, ['-c', script], { input, encoding: 'utf8', stdio: 'pipe' }));
}

describe('RectBivariateSpline', () => {
  const spline = 'RectBivariateSpline(x, y, z)';

  it('has our values and derivatives at points, on a grid and at the nodes', async () => {
    const outputs = Object.keys(ORDERS);
    const orders = JSON.stringify(Object.values(ORDERS));
    const atPoints = await evaluate({ points: inside, outputs });
    agree(Object.values(atPoints), scipy(`[${spline}.ev(px, py, *o) for o in ${orders}]`, { p: inside }));
    agree((await evaluate({ gridX: [1, 2, 5], gridY: [-1, 1] })).z, scipy(`${spline}([1, 2, 5], [-1, 1])`));
    const { dx, dy, dxy } = await ask('/derivatives', {});
    const atNodes = scipy(`[${spline}(x, y, dx=i, dy=j) for i, j in [(1, 0), (0, 1), (1, 1)]]`);
    agree([dx, dy, dxy].flat(), atNodes.flat());
  });

  it('needs layout=yx for an array from meshgrid', async () => {
    const meshed = scipy('np.hypot(*np.meshgrid(x, y))');
    const theirs = scipy('RectBivariateSpline(x, y, np.hypot(x[:, None], y)).ev(px, py)', { p: inside });
    agree((await evaluate({ z: meshed, layout: 'yx', points: inside })).z, theirs);
  });

  it('clamps values outside, but keeps the edge’s slope', async () => {
    expect(await evaluate({ points })).toMatchObject({ status: 400, code: 'outside-domain' });
    agree((await evaluate({ points, outside: 'clamp' })).z, scipy(`${spline}.ev(px, py)`));
    const { dx } = await evaluate({ gridX: [6, 7], gridY: [1], outside: 'clamp', outputs: ['dx'] });
    agree(dx[0], scipy(`${spline}.ev([7], [1], dx=1)`));
    expect(dx[1]).toEqual([0]);
  });

  it('has our integrals, and cuts a rectangle down to the grid', async () => {
    const integrate = (region) => ask('/surface/integrate', { regions: [region] });
    agree((await integrate([1, 4.5, -1, 0.5])).integral, scipy(`[${spline}.integral(1, 4.5, -1, 0.5)]`));
    const clipped = await ask('/surface/integrate', { regions: [[1, 9, -1, 0.5]], outside: 'clip' });
    agree(clipped.integral, scipy(`[${spline}.integral(1, 9, -1, 0.5)]`));
    expect(await integrate([1, 9, -1, 0.5])).toMatchObject({ status: 400, code: 'outside-domain' });
  });
});

describe('RegularGridInterpolator', () => {
  const cubic = (options) => `RegularGridInterpolator((x, y), z, method="cubic", ${options})(p)`;

  it('agrees roughly as it comes, and to rounding with a direct solver or the legacy method', async () => {
    const ours = (await evaluate({ points: inside })).z;
    agree(ours, scipy(cubic(''), { p: inside }), 1e-4);
    agree(ours, scipy(cubic('**exact'), { p: inside }));
    const legacy = 'RegularGridInterpolator((x, y), z, method="cubic_legacy" if has_solver else "cubic")(p)';
    agree(ours, scipy(legacy, { p: inside }));
  });

  it('refuses, gives NaN or continues the cubic outside', async () => {
    expect(() => scipy(cubic(''))).toThrow('out of bounds');
    const gaps = (values) => values.map((value) => value === null);
    const withGaps = (await evaluate({ points, outside: 'nan' })).z;
    expect(gaps(withGaps)).toEqual(gaps(scipy(cubic('bounds_error=False'))));
    const continued = scipy(cubic('bounds_error=False, fill_value=None, **exact'));
    agree((await evaluate({ points, outside: 'cubic' })).z, continued);
  });
});

describe.each(['CubicSpline', 'make_interp_spline'])('%s on each axis in turn', (name) => {
  const slope = (values) => (name === 'CubicSpline' ? `(1, ${values})` : `[(1, ${values})]`);
  const closed = [...z.slice(0, -1), z[0]];

  it.each([
    ['"not-a-knot"', {}],
    ['"natural"', { boundaryX: 'natural' }],
    ['"periodic"', { boundaryX: 'periodic' }],
    ['"clamped"', { edgeDx: [0, 0] }],
    [`(${slope('y')}, ${slope('0 * y + 2')})`, { edgeDx: [y, 2] }],
    [`(${slope('y')}, "natural")`, { edgeDx: [y, null], boundaryX: 'natural' }],
  ])('with bc_type=%s', async (condition, options) => {
    const theirs = scipy(`[${name}(y, ${name}(x, z, bc_type=${condition})(u))(v) for u, v in p]`, {
      z: closed,
    });
    agree((await evaluate({ z: closed, points, outside: 'cubic', ...options })).z, theirs);
  });
});

it.each([2, 3, 7])('gives CubicSpline’s single curve through %i nodes', async (count) => {
  const curve = { x: x.slice(0, count), y: [0, 1], z: z.slice(0, count).map(([value]) => [value, value]) };
  const ours = await evaluate({ ...curve, gridX: points.map(([u]) => u), gridY: [0], outside: 'cubic' });
  agree(ours.z, scipy('CubicSpline(x, z[:, 0])(px)', curve));
});

describe('the shaping options', () => {
  it('method=linear is SciPy’s linear interpolation', async () => {
    const ours = (await evaluate({ points: inside, method: 'linear' })).z;
    agree(ours, scipy('RegularGridInterpolator((x, y), z, method="linear")(p)', { p: inside }));
    agree(ours, scipy('RectBivariateSpline(x, y, z, kx=1, ky=1).ev(px, py)', { p: inside }));
  });

  it('log scales are the spline through the logarithms', async () => {
    const exp = (value) => (Array.isArray(value) ? value.map(exp) : Math.exp(value));
    const scales = { scaleX: 'log', scaleY: 'log', scaleZ: 'log' };
    const ours = await evaluate({ x: exp(x), y: exp(y), z: exp(z), points: exp(inside), ...scales });
    agree(ours.z, scipy('np.exp(RectBivariateSpline(x, y, z).ev(px, py))', { p: inside }));
  });

  it('smoothX and smoothY are make_smoothing_spline on each axis in turn', async () => {
    const alongX = '[make_smoothing_spline(x, line, lam=0.3)(u) for line in z.T]';
    const theirs = scipy(`[make_smoothing_spline(y, ${alongX}, lam=0.02)(v) for u, v in p]`, { p: inside });
    agree((await evaluate({ points: inside, smoothX: 0.3, smoothY: 0.02 })).z, theirs);
  });
});

describe('gsl_interp2d_bicubic', () => {
  const options = { z: z.flat(), boundary: 'natural', layout: 'yx' };

  /** Prints a C expression of u and v at each point. `AT` is the arguments of an evaluation. */
  function gsl(expression, where) {
    const source = `
#include <stdio.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_interp2d.h>
#define AT spline, x, y, z, u, v, NULL, NULL
int main(void) {
  double x[] = {${x}}, y[] = {${y}}, z[] = {${options.z}}, u, v, unused;
  gsl_set_error_handler_off();
  gsl_interp2d *spline = gsl_interp2d_alloc(gsl_interp2d_bicubic, ${x.length}, ${y.length});
  gsl_interp2d_init(spline, x, y, z, ${x.length}, ${y.length});
  while (scanf("%lf,%lf", &u, &v) == 2) printf("%.17g ", (double)(${expression}));
}`;
    const program = join(service.folder, 'gsl');
    execFileSync('cc', ['-x', 'c', '-', '-o', program, '-lgsl', '-lgslcblas', '-lm'], { input: source });
    return execFileSync(program, { input: where.join(' '), encoding: 'utf8' })
      .trim()
      .split(' ')
      .map(Number);
  }

  it.each(Object.keys(ORDERS))('has our %s from the same flat array', async (output) => {
    const call = `gsl_interp2d_eval${output === 'z' ? '' : `_deriv_${output.slice(1)}`}(AT)`;
    agree((await evaluate({ ...options, points: inside, outputs: [output] }))[output], gsl(call, inside));
  });

  it('continues the cubic in eval_extrap', async () => {
    agree(
      (await evaluate({ ...options, points, outside: 'cubic' })).z,
      gsl('gsl_interp2d_eval_extrap(AT)', points),
    );
  });

  it('refuses a point one rounding step outside, which we take as on the edge', async () => {
    const [onEdge, justPast, far] = [6, 6 + 2 ** -50, 7].map((u) => [u, 1]);
    expect(gsl('gsl_interp2d_eval_e(AT, &unused) == GSL_EDOM', [onEdge, justPast, far])).toEqual([0, 1, 1]);
    agree((await evaluate({ ...options, points: [justPast] })).z, gsl('gsl_interp2d_eval(AT)', [onEdge]));
    expect(await evaluate({ ...options, points: [far] })).toMatchObject({
      status: 400,
      pointer: '/points/0',
    });
  });
});
