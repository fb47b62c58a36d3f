"""Reads a JSON list of cases from stdin, and writes what SciPy makes of each. Usage: scipy_answers.py METHOD"""

import json
import sys

import numpy as np
from scipy.interpolate import CubicSpline, RectBivariateSpline, make_interp_spline

ORDERS = {"z": (0, 0), "dx": (1, 0), "dy": (0, 1), "dxx": (2, 0), "dxy": (1, 1), "dyy": (0, 2)}


def values_of(case):
    """z with a row for each x."""
    nx, ny = len(case["x"]), len(case["y"])
    return np.reshape(case["z"], (nx, ny)) if case["layout"] == "xy" else np.reshape(case["z"], (ny, nx)).T


def spline_through(t, values, boundary, slopes=(None, None), period=None):
    """A CubicSpline down the rows of values. SciPy needs a rising axis, and a period closed by the first row."""
    t = np.array(t)
    if period:
        t = np.append(t, t[0] + np.sign(t[1] - t[0]) * period)
        values = np.concatenate([values, values[:1]])
    ends = [boundary if slope is None else (1, slope) for slope in slopes]
    if t[1] < t[0]:
        t, values, ends = t[::-1], values[::-1], ends[::-1]
    return CubicSpline(t, values, bc_type="periodic" if boundary == "periodic" else ends)


def cardinal_splines(case, name):
    """One spline for each value on an axis and for its two end slopes, with that datum 1 and the others 0."""
    t, boundary, period = case[name], case["boundary" + name.upper()], case.get("period" + name.upper())
    data = np.eye(len(t) + 2)
    if boundary == "periodic" and not period:
        data[len(t) - 1] = data[0]
    splines = []
    for datum in data.T:
        slopes = [None if edge is None else slope for edge, slope in zip(case["edgeD" + name], datum[-2:])]
        splines.append(spline_through(t, datum[:-2], boundary, slopes, period))
    return splines


def end_slopes(t, edges):
    return np.array([spline_through(t, edge, "not-a-knot")([t[0], t[-1]], 1) for edge in edges])


def cubic_spline(case):
    x, y = case["x"], case["y"]
    edge_dx, edge_dy = (
        np.array([np.broadcast_to(0.0 if edge is None else edge, len(along)) for edge in case[key]])
        for key, along in (("edgeDx", y), ("edgeDy", x))
    )
    corners = np.array(case.get("cornerDxy", (end_slopes(y, edge_dx) + end_slopes(x, edge_dy).T) / 2))
    data = np.block([[values_of(case), edge_dy.T], [edge_dx, corners]])
    along_x, along_y = cardinal_splines(case, "x"), cardinal_splines(case, "y")
    return (
        lambda gx, gy, i, j: np.array([s(gx, i) for s in along_x]).T @ data @ [s(gy, j) for s in along_y],
        lambda x0, x1, y0, y1: [s.integrate(x0, x1) for s in along_x] @ data @ [s.integrate(y0, y1) for s in along_y],
    )


def rising(case):
    x, y = np.array(case["x"]), np.array(case["y"])
    return np.sort(x), np.sort(y), values_of(case)[np.argsort(x)][:, np.argsort(y)]


def rect_bivariate_spline(case):
    spline = RectBivariateSpline(*rising(case))
    return lambda gx, gy, i, j: spline.ev(*np.meshgrid(gx, gy, indexing="ij"), dx=i, dy=j), spline.integral


def interp_spline_twice(case):
    x, y, z = rising(case)
    boundary_x, boundary_y = (None if b == "not-a-knot" else b for b in (case["boundaryX"], case["boundaryY"]))
    along_x = make_interp_spline(x, z, bc_type=boundary_x)

    def along_y(lines):
        return make_interp_spline(y, lines.T, bc_type=boundary_y)

    return (
        lambda gx, gy, i, j: along_y(along_x(gx, i))(gy, j).T,
        lambda x0, x1, y0, y1: along_y(along_x.integrate(x0, x1)).integrate(y0, y1),
    )


def answer(method, case):
    on_grid, integral = method(case)

    def plane(gx, gy, name):
        values = on_grid(np.array(gx), np.array(gy), *ORDERS[name])
        return (values if case["layout"] == "xy" else values.T).ravel().tolist()

    return {
        "nodes": {name: plane(case["x"], case["y"], name) for name in ("dx", "dy", "dxy")},
        "between": {name: plane(case["gridX"], case["gridY"], name) for name in ORDERS},
        "integral": [float(integral(*region)) for region in case["regions"]],
    }


METHODS = {
    "CubicSpline": cubic_spline,
    "RectBivariateSpline": rect_bivariate_spline,
    "make_interp_spline": interp_spline_twice,
}

json.dump([answer(METHODS[sys.argv[1]], case) for case in json.load(sys.stdin)], sys.stdout)
