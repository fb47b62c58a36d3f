"""A client of the splined service that is called like SciPy's RectBivariateSpline. It needs NumPy alone.

    from splined import Surface
    surface = Surface(x, y, z, method="monotone")
    surface(new_x, new_y), surface.ev(points_x, points_y, dx=1), surface.integral(0, 1, 0, 2)
"""

import io
import json
import os
import time
import urllib.error
import urllib.parse
import urllib.request
import warnings

import numpy as np

FLOAT64 = "application/octet-stream"
OUTPUTS = {(0, 0): "z", (1, 0): "dx", (0, 1): "dy", (2, 0): "dxx", (1, 1): "dxy", (0, 2): "dyy"}


class SplinedError(Exception):
    """A refusal, with the service's `status`, `code` and `pointer`."""

    def __init__(self, detail, status=None, code=None, pointer=None):
        super().__init__(detail)
        self.status, self.code, self.pointer = status, code, pointer


class SplinedWarning(UserWarning):
    """A sign that an answer, right as it is, is not what you meant."""


def _floats(values):
    """Masked values become NaN, which is a hole."""
    if np.iscomplexobj(values):
        raise TypeError("The numbers must be real. Fit the real and the imaginary part one by one.")
    return np.ma.filled(np.ma.asarray(values, dtype="<f8"), np.nan)


def _query_text(value):
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, (list, tuple, np.ndarray)):
        return ",".join(map(_query_text, value))
    return "null" if value is None else str(value)


def _refusal(error):
    try:
        problem = json.load(error)
        return SplinedError(problem["detail"], error.code, problem["code"], problem.get("pointer"))
    except (ValueError, KeyError, TypeError):
        return SplinedError(f"The server answered {error.code} {error.reason}.", error.code)


class Surface:
    """The spline through z[i, j] at x[i], y[j]. The service stores it once, under `id`.

    `options` are the API's, such as holes="fill", scaleX="log" or smooth="auto". Unless `outside` says otherwise, a point
    beyond the grid stands for the nearest one on its edge, as in SciPy. `url` and `key` default to the environment's
    SPLINED_URL and SPLINED_KEY. A 503 is tried again up to `retries` times.
    """

    def __init__(self, x, y, z, bbox=(None,) * 4, kx=3, ky=3, s=0, *,
                 outside=None, url=None, key=None, retries=5, timeout=300, **options):
        if any(bound is not None for bound in bbox) or s != 0 or kx != ky or kx not in (1, 3):
            raise ValueError('kx and ky must be both 3 or both 1, with no bbox. In place of s, give smooth="auto" or a λ.')
        if kx == 1:
            options.setdefault("method", "linear")
        x, y, z = _floats(x).ravel(), _floats(y).ravel(), _floats(z)
        self._is_transposed = options.get("layout") == "yx"
        shape = (y.size, x.size) if self._is_transposed else (x.size, y.size)
        if z.shape != shape:
            raise ValueError(f"z has the shape {z.shape}, but x and y call for {shape}.")
        self.url = (url or os.environ.get("SPLINED_URL", "http://localhost:3000")).rstrip("/")
        self._key = key or os.environ.get("SPLINED_KEY")
        self._outside, self._retries, self._timeout = outside, retries, timeout
        self._wraps = {
            axis: options.get("period" + axis.upper()) is not None
            or options.get("boundary" + axis.upper(), options.get("boundary")) == "periodic"
            for axis in "xy"
        }
        # Kept, so that the surface can be stored again if someone deletes it.
        self._grid = dict(options, nx=x.size, ny=y.size), x.tobytes() + y.tobytes() + z.tobytes()

        headers = self._store()
        if headers["Splined-Warnings"]:
            for warning in self.inspect()["warnings"]:
                warnings.warn(f"{warning['code']}: {warning['detail']}", SplinedWarning, stacklevel=2)

    def __call__(self, x, y, dx=0, dy=0, grid=True):
        """Values, or derivatives, with a row for each x and a column for each y. With grid=False, at pairs of x and y."""
        if (dx, dy) not in OUTPUTS:
            raise ValueError("dx and dy must be whole numbers from 0 that add up to at most 2.")
        query = {"outputs": OUTPUTS[dx, dy], "outside": self._outside or "nan"}
        x, y = self._inside("x", x), self._inside("y", y)
        if not grid:
            pairs = np.stack(np.broadcast_arrays(x, y), axis=-1)
            return self._numbers("evaluate", query, pairs.shape[:-1], pairs.tobytes())
        axes = io.BytesIO()
        np.savez(axes, gridX=x.ravel(), gridY=y.ravel())
        shape = (y.size, x.size) if self._is_transposed else (x.size, y.size)
        values = self._numbers("evaluate", query, shape, axes.getvalue(), "application/x-npz")
        return values.T if self._is_transposed else values

    def ev(self, xi, yi, dx=0, dy=0):
        """Values, or derivatives, at the points (xi[k], yi[k])."""
        return self(xi, yi, dx, dy, grid=False)

    def partial_derivative(self, dx, dy):
        return lambda x, y, grid=True: self(x, y, dx, dy, grid)

    def integral(self, xa, xb, ya, yb):
        """Over a rectangle. As in SciPy, only its part within the grid counts."""
        query = {"outside": self._outside if self._outside in ("error", "clamp") else "clip"}
        return float(self._numbers("integrate", query, (), _floats([xa, xb, ya, yb]).tobytes()))

    def invert(self, z, *, x=None, y=None, root=1):
        """The x at which the surface has the value z, given y; or the y, given x. NaN where there is none."""
        if (x is None) == (y is None):
            raise ValueError("Give either x or y.")
        unknown = "x" if x is None else "y"
        pairs = np.stack(np.broadcast_arrays(_floats(y if x is None else x), _floats(z)), axis=-1)
        outside = self._outside if self._outside in ("error", "nan") else "clamp"
        query = {"unknown": unknown, "outputs": unknown, "root": root, "outside": outside}
        return self._numbers("invert", query, pairs.shape[:-1], pairs.tobytes())

    def extrema(self):
        """The least and the greatest value, with their places: min, minX, minY, max, maxX and maxY."""
        names = ["min", "minX", "minY", "max", "maxX", "maxY"]
        return dict(zip(names, self._numbers("extrema", {"outputs": names}, (6,), b"").tolist()))

    def inspect(self):
        """What the service understood of the grid."""
        return json.loads(self._ask("inspect", {}, b"", FLOAT64, "application/json"))

    def _inside(self, axis, coordinates):
        if self._outside or self._wraps[axis]:
            return _floats(coordinates)
        return np.clip(_floats(coordinates), *self.domain[axis])

    def _store(self):
        body, headers = self._post("/surface", *self._grid, FLOAT64, "application/json")
        stored = json.loads(body)
        self.id, self.domain = stored["id"], stored["domain"]
        return headers

    def _numbers(self, operation, query, shape, body, content_type=FLOAT64):
        if 0 in shape:
            return np.empty(shape)
        return np.frombuffer(self._ask(operation, query, body, content_type, FLOAT64), "<f8").reshape(shape).copy()

    def _ask(self, operation, query, *content):
        request = ("/surface/" + operation, dict(query, id=self.id), *content)
        try:
            return self._post(*request)[0]
        except SplinedError as error:
            if error.code != "unknown-surface":
                raise
        self._store()
        return self._post(*request)[0]

    def _post(self, path, query, body, content_type, accept):
        keys = urllib.parse.urlencode({key: _query_text(value) for key, value in query.items() if value is not None})
        headers = {"Content-Type": content_type, "Accept": accept}
        if self._key:
            headers["Authorization"] = "Bearer " + self._key
        request = urllib.request.Request(f"{self.url}{path}?{keys}", body, headers)
        for attempt in range(self._retries + 1):
            try:
                with urllib.request.urlopen(request, timeout=self._timeout) as answer:
                    return answer.read(), answer.headers
            except urllib.error.HTTPError as error:
                with error:
                    if error.code != 503 or attempt == self._retries:
                        raise _refusal(error) from None
                    asked = error.headers.get("Retry-After", "")
                time.sleep((int(asked) if asked.isdigit() else 1) * 1.5**attempt)
