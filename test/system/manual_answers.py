"""Prints the rows that the manual must show for its sample tables, by SciPy alone."""

import json

import numpy as np
from scipy.interpolate import RectBivariateSpline
from scipy.optimize import brentq


def read(name):
    cells = np.genfromtxt(f"examples/{name}.csv", delimiter=",", skip_header=1)
    return cells[1:, 0], cells[0, 1:], cells[1:, 1:]


def rows(digits, *pairs):
    """Each pair is the text that starts a row, and the numbers that follow it."""
    return "\n".join(",".join([str(start), *(f"{value:.{digits}g}" for value in values)]) for start, values in pairs)


advance = RectBivariateSpline(*read("table"))
density = RectBivariateSpline(*read("shaping/density"), ky=2)
reynolds, roughness, factor = read("shaping/friction")
friction = RectBivariateSpline(np.log(reynolds), np.log(roughness), factor)

points, speeds = [(2000, 60), (4000, 80)], [1000, 2000, 3000]
cells = [(x0, x1, y0, y1) for x0, x1 in [(800, 2500), (2500, 6500)] for y0, y1 in [(20, 60), (60, 100)]]
section = advance(np.linspace(1000, 4000, 3001), 60)


def mean(x0, x1, y0, y1):
    return advance.integral(x0, x1, y0, y1) / ((x1 - x0) * (y1 - y0))


print(json.dumps([
    ["README.md", rows(5, ("2000,60", [advance.ev(2000, 60)]))],
    ["README.md", rows(3, *((x, advance(x, [40, 80])[0]) for x in speeds))],
    ["docs/command-line.md", rows(5, ("2000,60", [advance.ev(2000, 60), advance.ev(2000, 60, dx=1)]))],
    ["docs/command-line.md", rows(3, *((f"{x},60", [advance.ev(x, 60)]) for x in speeds))],
    ["docs/questions.md", rows(4, *((f"{x},{y}", [advance.ev(x, y), advance.ev(x, y, dx=1)]) for x, y in points))],
    ["docs/questions.md", rows(6, ("50,25", [brentq(lambda x: advance.ev(x, 50) - 25, 800, 6500), 1]))],
    ["docs/questions.md", rows(6, ("1000,4000,60,60", [section.min(), 1000, 60, section.max(), 4000, 60]))],
    ["docs/questions.md", rows(5, *((",".join(map(str, cell)), [mean(*cell)]) for cell in cells))],
    ["docs/shaping.md", rows(3, ("3000000,0.00001", [friction.ev(np.log(3e6), np.log(1e-5))]))],
    ["docs/shaping.md", rows(2, ("25,2", [density.ev(25, 2)]))],
]))
