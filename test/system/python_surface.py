"""examples/splined.py beside SciPy, on the service at SPLINED_URL."""

import http.server
import os
import threading
import unittest
import urllib.request
import warnings

import numpy as np
from numpy.testing import assert_allclose
from scipy.interpolate import RectBivariateSpline
from splined import OUTPUTS, SplinedError, SplinedWarning, Surface

random = np.random.default_rng(1)
x, y = np.cumsum(0.5 + random.random(9)), np.cumsum(0.5 + random.random(7))
z = np.sin(x)[:, None] * np.cos(y / 2) + x[:, None] - 4
scipys = RectBivariateSpline(x, y, z)
warnings.simplefilter("error", SplinedWarning)


def assert_same(ours, theirs):
    assert np.shape(ours) == np.shape(theirs), (np.shape(ours), np.shape(theirs))
    assert_allclose(ours, theirs, rtol=0, atol=1e-11)


class LikeSciPy(unittest.TestCase):
    def test_values_and_derivatives_inside_and_out(self):
        u, v = np.linspace(-1, 12, 31), np.linspace(-1, 9, 12)
        points = random.uniform(-1, 12, (2, 5, 3))
        for surface in Surface(x, y, z), Surface(x, y, z.T, layout="yx"), Surface(x[::-1], y, z[::-1]):
            for dx, dy in OUTPUTS:
                assert_same(surface(u, v, dx=dx, dy=dy), scipys(u, v, dx=dx, dy=dy))
                assert_same(surface.ev(*points, dx, dy), scipys.ev(*points, dx, dy))

    def test_shapes(self):
        surface = Surface(list(x), y, np.asfortranarray(z))
        for call in lambda f: f(2, 3), lambda f: f(2, 3, grid=False), lambda f: f.ev([2, 3], 4), lambda f: f([], y):
            assert_same(call(surface), call(scipys))
        many = np.linspace(1, 8, 20_000)
        assert_same(surface(many, 3), scipys(many, 3))
        assert_same(surface.partial_derivative(1, 0)(x, y), scipys.partial_derivative(1, 0)(x, y))

    def test_integrals(self):
        for box in (2, 5, 2, 4), (-9, 3, 2, 99), (5, 2, 2, 4):
            assert_same(Surface(x, y, z).integral(*box), scipys.integral(*box))

    def test_bilinear(self):
        assert_same(Surface(x, y, z, kx=1, ky=1)(x + 0.2, y + 0.1), RectBivariateSpline(x, y, z, kx=1, ky=1)(x + 0.2, y + 0.1))


class BeyondSciPy(unittest.TestCase):
    plane = x[:, None] + 2 * y

    def test_masked_values_are_holes(self):
        holed = np.ma.array(self.plane.copy())
        holed[3, 2] = 1e9
        holed[3, 2] = np.ma.masked
        assert_same(Surface(x, y, holed, holes="fill")(x, y), self.plane)

    def test_questions(self):
        surface = Surface(x, y, self.plane)
        assert_same(surface.invert([9, 10, 999], y=3), [3, 4, np.nan])
        assert_same(surface.invert(9, x=3), 3)
        assert_same(surface.extrema()["max"], x[-1] + 2 * y[-1])

    def test_a_periodic_axis_wraps(self):
        assert_same(Surface(x, y, z, periodX=x[-1] - x[0] + 1).ev(x[-1] + 1, y), z[0])

    def test_refusals(self):
        with self.assertRaises(SplinedError) as caught:
            Surface(x, y, z, outside="error")(99, 3)
        self.assertEqual((caught.exception.status, caught.exception.code), (400, "outside-domain"))
        self.assertRaisesRegex(SplinedError, "key", Surface, x, y, z, key="wrong")
        self.assertRaisesRegex(ValueError, "shape", Surface, x, y, z.T)
        self.assertRaisesRegex(ValueError, "smooth", Surface, x, y, z, s=1)

    def test_warnings(self):
        with self.assertWarnsRegex(SplinedWarning, "nodata-suspected: .*-9999"), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "overshoot")
            Surface(x, y, np.where(z == z.max(), -9999, z))

    def test_a_deleted_surface_is_stored_again(self):
        surface = Surface(x, y, z)
        key = {"Authorization": "Bearer " + os.environ["SPLINED_KEY"]}
        urllib.request.urlopen(urllib.request.Request(f"{surface.url}/surface/{surface.id}", None, key, method="DELETE")).close()
        assert_same(surface(x, y), z)

    def test_it_stores_once_and_retries_a_503(self):
        paths = []

        class BusyAtFirst(http.server.BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"]))
                paths.append(self.path.split("?")[0])
                status, answer = 503, b""
                if len(paths) > 2:
                    with urllib.request.urlopen(urllib.request.Request(os.environ["SPLINED_URL"] + self.path, body, self.headers)) as passed:
                        status, answer = passed.status, passed.read()
                self.send_response_only(status)
                self.send_header("Retry-After", "0")
                self.end_headers()
                self.wfile.write(answer)

        with http.server.HTTPServer(("127.0.0.1", 0), BusyAtFirst) as proxy:
            threading.Thread(target=proxy.serve_forever, daemon=True).start()
            url = f"http://127.0.0.1:{proxy.server_port}"
            self.assertRaisesRegex(SplinedError, "503", Surface, x, y, z, url=url, retries=0)
            surface = Surface(x, y, z, url=url)
            assert_same([surface(x, y), surface(x, y)], [z, z])
            proxy.shutdown()
        self.assertEqual(paths, ["/surface"] * 3 + ["/surface/evaluate"] * 2)


unittest.main()
