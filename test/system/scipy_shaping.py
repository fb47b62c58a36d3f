"""SciPy's filled and smoothed tables, for scipy-shaping.test.ts."""

import json
import sys
from pathlib import Path

import numpy as np
from scipy.interpolate import make_smoothing_spline
from scipy.sparse.linalg import spsolve

sys.path.append(str(Path(__file__).parents[2] / "bench" / "peers"))
import least_bending


def smoothed(z, coordinates, lam, axis):
    line = lambda values: make_smoothing_spline(coordinates, values, lam=lam)(coordinates)
    return np.apply_along_axis(line, axis, z) if lam else z


def shaped(case):
    x, y = np.array(case["x"]), np.array(case["y"])
    z = np.array(case["z"], dtype=float).reshape(len(x), len(y))
    if np.isnan(z).any():
        z[np.isnan(z)] = spsolve(*least_bending.system(x, y, z))
    return smoothed(smoothed(z, x, case.get("smoothX"), 0), y, case.get("smoothY"), 1).ravel().tolist()


json.dump([shaped(case) for case in json.load(sys.stdin)], sys.stdout)
