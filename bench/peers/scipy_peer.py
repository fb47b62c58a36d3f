"""SciPy as a peer. bench/kernel/peer.ts describes the protocol."""

import sys
import time

import numpy as np
from scipy import interpolate, optimize
from scipy.interpolate import BSpline, RectBivariateSpline, make_interp_spline
from scipy.sparse.linalg import spsolve

import least_bending

work, method, input_path, answer_path = sys.argv[1:]
numbers = np.fromfile(input_path)
x, y, z, points, grid_x, grid_y = np.split(numbers[6:], np.cumsum(numbers[:5].astype(int)))
z = z.reshape(len(x), len(y))
points = points.reshape(-1, 2)


def fit_twice():
    """The knots of x and of y, and the coefficients with a row for each y."""
    along_x = make_interp_spline(x, z, check_finite=False)
    along_y = make_interp_spline(y, along_x.c.T, check_finite=False)
    return along_x.t, along_y.t, along_y.c


def evaluate_twice(spline, at_x, at_y, dx=0, dy=0):
    knots_x, knots_y, coefficients = spline
    rows = BSpline.construct_fast(knots_y, coefficients, 3)(at_y, dy)
    return BSpline.construct_fast(knots_x, np.ascontiguousarray(rows.T), 3)(at_x, dx)


def multiply_twice(spline):
    knots_x, knots_y, coefficients = spline
    rows = BSpline.design_matrix(grid_y, knots_y, 3) @ coefficients
    return BSpline.design_matrix(grid_x, knots_x, 3) @ np.ascontiguousarray(rows.T)


def fit_fitpack():
    return RectBivariateSpline(x, y, z)


def fit_nd():
    knots_x, knots_y, coefficients = fit_twice()
    return interpolate.NdBSpline((knots_x, knots_y), np.ascontiguousarray(coefficients.T), 3)


def invert(spline):
    """The x for each pair of y and z."""
    return np.array([optimize.brentq(lambda at: spline.ev(at, known) - level, x[0], x[-1]) for known, level in points])


# A solve is timed up to the B-spline coefficients. Getting derivatives from them is left out, in SciPy's favour.
SOLVERS = {
    "make_interp_spline twice": (fit_twice, lambda spline, dx, dy: evaluate_twice(spline, x, y, dx, dy)),
    "RectBivariateSpline": (fit_fitpack, lambda spline, dx, dy: spline(x, y, dx=dx, dy=dy)),
}

points_x, points_y = np.ascontiguousarray(points.T)
pairs = points[:10_000].tolist()
READERS = {
    "RectBivariateSpline, a point a call": (fit_fitpack, lambda spline: [spline(a, b) for a, b in pairs]),
    "RectBivariateSpline.ev": (fit_fitpack, lambda spline: spline.ev(points_x, points_y)),
    "NdBSpline": (fit_nd, lambda spline: spline(points)),
    "RectBivariateSpline on a grid": (fit_fitpack, lambda spline: spline(grid_x, grid_y)),
    "BSpline twice": (fit_twice, lambda spline: evaluate_twice(spline, grid_x, grid_y)),
    "design_matrix twice": (fit_twice, multiply_twice),
    "brentq around RectBivariateSpline": (fit_fitpack, invert),
}

if work == "fill":
    matrix, side = least_bending.system(x, y, z)
    timed = lambda: spsolve(matrix, side)
    z[np.isnan(z)] = timed()
    z.tofile(answer_path)
elif work == "solve":
    timed, read = SOLVERS[method]
    fitted = timed()
    np.array([read(fitted, *orders) for orders in [(1, 0), (0, 1), (1, 1)]]).tofile(answer_path)
else:
    fit, read = READERS[method]
    fitted = fit()
    timed = lambda: read(fitted)
    np.asarray(timed()).tofile(answer_path)
print("ready", flush=True)

for line in sys.stdin:
    start = time.perf_counter()
    for _ in range(int(line)):
        timed()
    print(1000 * (time.perf_counter() - start), flush=True)
