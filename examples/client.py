"""Stores a grid, then reads its surface at points and on a finer grid: python3 client.py [URL]"""

import io
import sys

import numpy as np
import requests

URL = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:3000"


def post(route, arrays, **options):
    """Sends arrays as an npz file, and options in the query."""
    body = io.BytesIO()
    np.savez(body, **arrays)
    headers = {"Content-Type": "application/x-npz"}
    response = requests.post(URL + route, params=options, data=body.getvalue(), headers=headers, timeout=60)
    if not response.ok:
        sys.exit(response.json()["detail"])
    return response


def compute(route, arrays, **options):
    return np.load(io.BytesIO(post(route, arrays, **options).content))


x = np.array([0, 0.5, 1.5, 2, 3])
y = np.array([0, 1, 1.5, 2])
z = x[:, None] ** 3 + x[:, None] * y**2

slopes = compute("/derivatives", dict(x=x, y=y, z=z))
print(f"dz/dx at the last node: {slopes['dx'][-1, -1]:.6g}")

surface = post("/surface", dict(x=x, y=y, z=z)).json()["id"]

values = compute("/surface/evaluate", dict(points=[[1, 0.5], [2.5, 2]]), id=surface, outputs="z,dy")
print(f"z and dz/dy at (2.5, 2): {values['z'][1]:.6g}, {values['dy'][1]:.6g}")

fine = compute("/surface/evaluate", dict(gridX=np.linspace(0, 3, 301), gridY=np.linspace(0, 2, 201)), id=surface)
print(f"resampled to {fine['z'].shape}")
