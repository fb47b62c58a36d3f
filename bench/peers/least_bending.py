"""The sparse system of holes=fill, for SciPy to solve. docs/algorithm.md has the energy."""

import numpy as np
from scipy import sparse


def terms(axis):
    """The matrices of an axis's weighted squares of values, of slopes and of curvatures."""
    count = len(axis)
    widths = np.diff(axis) * (count - 1) / (axis[-1] - axis[0])
    shares = (np.append(widths, 0) + np.append(0, widths)) / 2
    slopes = sparse.diags([-1 / widths, 1 / widths], [0, 1], (count - 1, count), format="csr")
    bends = slopes[1:] - slopes[:-1]
    return (
        sparse.diags(shares),
        slopes.T @ sparse.diags(widths) @ slopes,
        bends.T @ sparse.diags(1 / shares[1:-1]) @ bends,
    )


def system(x, y, z):
    """The matrix and the right side for the NaNs of z, in the order of z[np.isnan(z)]."""
    (x0, x1, x2), (y0, y1, y2) = terms(x), terms(y)
    holes = np.isnan(z).ravel()
    rows = (sparse.kron(x2, y0) + 2 * sparse.kron(x1, y1) + sparse.kron(x0, y2)).tocsr()[holes]
    return rows[:, holes].tocsc(), -(rows @ np.nan_to_num(z).ravel())
