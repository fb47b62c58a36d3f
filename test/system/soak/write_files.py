"""Writes scale · (x³ + x + 1) · (y² + y + 1) on the unit square in every format, and lists the files as JSON."""

import gzip
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import xarray as xr


def table(t, z):
    return pd.DataFrame(z, index=t, columns=t)


def listed(t, z):
    return table(t, z).stack().rename_axis(["x", "y"]).rename("z")


def esri(path, t, z):
    header = f"ncols {t.size}\nnrows {t.size}\nxllcenter 0\nyllcenter 0\ncellsize {float(t[1])!r}"
    np.savetxt(path, z.T[::-1], header=header, comments="")


def geotiff(path, t, z):
    esri(f"{path}.asc", t, z)
    command = "gdal_translate -q --config AAIGRID_DATATYPE Float64 -co COMPRESS=DEFLATE".split()
    subprocess.run([*command, f"{path}.asc", path], check=True)


def netcdf(kind):
    return lambda path, t, z: xr.Dataset({"z": (("y", "x"), z.T)}, {"x": t, "y": t}).to_netcdf(path, format=kind)


def as_json(t, z):
    return json.dumps({"x": t.tolist(), "y": t.tolist(), "z": z.tolist()}).encode()


# The file's name, its format as the service calls it, the query that it needs, and its writer.
WRITERS = [
    ("grid.json", "json", "", lambda path, t, z: path.write_bytes(as_json(t, z))),
    ("grid.json.gz", "json", "", lambda path, t, z: path.write_bytes(gzip.compress(as_json(t, z), 1, mtime=0))),
    ("grid.f64", "float64", "nx={n}&ny={n}", lambda path, t, z: np.concatenate([t, t, z.ravel()]).tofile(path)),
    ("grid.npz", "npz", "", lambda path, t, z: np.savez_compressed(path, x=t, y=t, z=z)),
    ("grid.npy", "npy", "axisX=linspace(0,1,{n})&axisY=linspace(0,1,{n})", lambda path, t, z: np.save(path, z)),
    ("table.csv", "csv", "", lambda path, t, z: table(t, z).to_csv(path)),
    ("list.csv", "csv", "", lambda path, t, z: listed(t, z).to_csv(path, sep=";", decimal=",")),
    ("table.xlsx", "xlsx", "", lambda path, t, z: table(t, z).to_excel(path)),
    ("grid.asc", "esri", "", esri),
    ("grid.tif", "geotiff", "", geotiff),
    ("classic.nc", "netcdf", "", netcdf("NETCDF3_CLASSIC")),
    ("hdf5.nc", "netcdf", "", netcdf("NETCDF4")),
    ("grid.mat", "mat", "layout=xy", lambda path, t, z: scipy.io.savemat(path, {"x": t, "y": t, "z": z})),
]

files = []
for side in map(int, sys.argv[2:]):
    t = np.linspace(0, 1, side)
    for name, kind, query, write in WRITERS:
        scale = len(files) + 1
        path = Path(sys.argv[1]) / f"{side}-{name}"
        write(path, t, scale * np.outer(t**3 + t + 1, t**2 + t + 1))
        files.append({"path": str(path), "format": kind, "query": query.format(n=side), "side": side, "scale": scale})
print(json.dumps(files))
