"""Saves one grid in the ways that NumPy, pandas, SciPy, h5py, netCDF4, xarray and GDAL have.

It prints what each file must give: the grid, or a refusal with certain words.
"""
import json
import os
import subprocess
import sys
import zlib

import h5py
import netCDF4
import numpy as np
import pandas as pd
import scipy.io
import xarray as xr

os.chdir(sys.argv[1])
x = 500015.0 + 30 * np.arange(37)
y = 4100075.0 - 30 * np.arange(21)
z = np.random.default_rng(14).integers(1, 120, (37, 21)).astype(float)
void = z.copy()
void[3, 2] = np.nan
cases = []


def case(file, query="", values=z, axes=(x, y), **more):
    grid = {"x": list(axes[0]), "y": list(axes[1]), "z": np.where(np.isnan(values), None, values).tolist()}
    cases.append({"file": file, "query": query, **({} if "refusal" in more else {"grid": grid}), **more})
    return file


# NumPy
X, Y = np.meshgrid(x, y)
np.savez_compressed(case("mesh.npz"), east=X, north=Y, height=z.T)
np.savez(case("fortran.npz"), x=x, y=y, z=np.asfortranarray(z.astype(">i2")), note="text", count=3)
np.savez(case("stack.npz", "select=hour:6"), x=x, y=y, hour=[0, 6], z=np.asfortranarray([0 * z, z]))
np.savez(case("columns.npz"), east=X.ravel(), north=Y.ravel(), height=z.T.ravel())
np.save(case("plain.npy", axes=(range(37), range(21))), z)
np.save(case("rows.npy", "form=list"), np.column_stack([X.ravel(), Y.ravel(), z.T.ravel()]))
case("rows.npy", refusal=["form=list", "form=matrix"])
np.savez(case("other-layout.npz"), x=x, y=y, z=z, layout="row-major")
np.savez(case("meshgrid-layout.npz", "layout=yx"), x=x, y=y, z=z.T, layout="xy")

# pandas
table = pd.DataFrame(z, index=x, columns=y)
frame = pd.DataFrame({"east": X.ravel(), "north": Y.ravel(), "height": z.T.ravel(), "source": "lidar"})
for orient in "columns", "split", "records", "index", "table":
    frame.to_json(case(f"list-{orient}.json"), orient=orient)
for orient in "columns", "split", "table":
    table.to_json(case(f"table-{orient}.json"), orient=orient)
    table.add_prefix("north_").to_json(case(f"prefixed-{orient}.json"), orient=orient)
    pd.DataFrame(frame.iloc[:, :3].values).to_json(case(f"unnamed-{orient}.json"), orient=orient)
table.reset_index().to_json(case("table-records.json"), orient="records")
pd.DataFrame(void, index=x, columns=y).to_json(case("void.json", "holes=skip", void))
table.to_json(case("values.json", refusal=["form=matrix"]), orient="values")
case("values.json", "form=matrix", axes=(range(37), range(21)))
frame.to_json(case("lines.json"), orient="records", lines=True)
json.dump(frame.to_dict("list"), open(case("lists.json"), "w"))

# SciPy
scipy.io.savemat(case("plain.mat"), {"x": x, "y": y, "z": z})
scipy.io.savemat(case("surf.mat"), {"x": x, "y": y, "Z": z.T, "title": "a map"}, do_compression=True)
scipy.io.savemat(case("struct.mat"), {"map": {"note": [[1, "a"]], "x": x, "y": y, "z": z.astype("u1")}})
scipy.io.savemat(case("complex.mat", refusal=["complex"]), {"x": x, "y": y, "z": z + 1j})

scipy.io.savemat(case("square.mat", values=z[:21], axes=(x[:21], y)), {"x": x[:21], "y": y, "z": z[:21]})
with open(case("square-from-matlab.mat", refusal=["layout=xy", "layout=yx"]), "wb") as file:
    file.write(open("square.mat", "rb").read().replace(b"MAT-file ", b"MAT-file,"))

# h5py, and MATLAB 7.3 as its manual lays it out
with h5py.File(case("plain.h5"), "w") as file:
    file["x"], file["y"], file["z"] = x, y, z.astype(">f4")
with h5py.File(case("group.h5"), "w", libver="latest") as file:
    file["map/lon"], file["map/lat"] = x, y
    file.create_dataset("map/height", data=z.T, chunks=(4, 5), compression="gzip", shuffle=True, fletcher32=True)
    file["map/loop"] = h5py.SoftLink("/map/loop")
with h5py.File(case("lzf.h5", refusal=["lzf", "gzip"]), "w") as file:
    file["x"], file["y"] = x, y
    file.create_dataset("z", data=z, compression="lzf")
with h5py.File(case("v73.mat"), "w", userblock_size=512) as file:
    for name, values in ("x", x[None]), ("y", y[None]), ("z", z):
        file.create_dataset(name, data=values.T, compression="gzip").attrs["MATLAB_class"] = np.bytes_("double")
with open("v73.mat", "r+b") as file:
    file.write(b"MATLAB 7.0 MAT-file, Platform: GLNXA64".ljust(124) + b"\0\2IM")

with h5py.File(case("swelling.h5", refusal=["damaged"]), "w") as file:
    file["x"], file["y"] = x, y
    chunk = zlib.compress(bytes(2**27), 1)
    file.create_dataset("z", z.shape, "f8", chunks=z.shape, compression="gzip").id.write_direct_chunk((0, 0), chunk)

# Each of these would give the grid, if it were followed.
z.tofile("raw.bin")
for kind in "link", "storage", "virtual":
    with h5py.File(case(f"outside-{kind}.h5", refusal=["another file"]), "w") as file:
        file["x"], file["y"] = x, y
        if kind == "link":
            file["z"] = h5py.ExternalLink(os.path.abspath("plain.h5"), "z")
        elif kind == "storage":
            file.create_dataset("z", z.shape, "f8", external=[(os.path.abspath("raw.bin"), 0, z.nbytes)])
        else:
            layout = h5py.VirtualLayout(z.shape, "f4")
            layout[:] = h5py.VirtualSource(os.path.abspath("plain.h5"), "z", z.shape)
            file.create_virtual_dataset("z", layout)

# xarray and netCDF4
land = xr.DataArray(void.T, {"lat": y, "lon": x}, ("lat", "lon"), "height", {"units": "m"})
packed = {"height": {"dtype": "i2", "scale_factor": 0.25, "add_offset": -7.0, "_FillValue": -999}}
for format in "NETCDF4", "NETCDF4_CLASSIC", "NETCDF3_CLASSIC", "NETCDF3_64BIT":
    land.to_netcdf(case(f"{format}.nc", "holes=skip", void), format=format, encoding=packed)
land.T.to_netcdf(case("lon-lat.nc", "holes=skip", void), encoding={"height": {"zlib": True}})
xr.DataArray(z, {"rpm": x, "load": y}, ("rpm", "load")).to_netcdf(case("own-names.nc"))
xr.DataArray(z).to_netcdf(case("bare.nc", refusal=["form=matrix"]))
days = pd.date_range("2020-02-28", periods=3)
series = xr.DataArray([[0 * z.T, 0 * z.T], [z.T, 0 * z.T], [0 * z.T, 0 * z.T]], dims=("time", "run", "y", "x"))
series = series.assign_coords(time=days, run=["wet", "dry"], y=y, x=x).rename("rain")
for format in "NETCDF4", "NETCDF4_CLASSIC", "NETCDF3_CLASSIC":
    file = case(f"series-{format}.nc", "select=time:2020-02-29,run:wet")
    series.to_netcdf(file, format=format, unlimited_dims=["time"])
    case(file, refusal=["time:0", "run:wet"])
for calendar, date in ("noleap", "2020-03-01"), ("360_day", "2020-02-29"), ("all_leap", "2020-02-29"):
    model = series.assign_coords(time=xr.cftime_range("2020-02-28", periods=3, calendar=calendar))
    file = case(f"{calendar}.nc", f"select=time:{date},run:wet")
    model.to_netcdf(file, encoding={"time": {"units": "hours since 0001-04-30"}})
xr.Dataset({"height": land, "error": 0 * land}).to_netcdf(case("two.nc", refusal=["?z=height", "?z=error"]))
case("two.nc", "z=height&holes=skip", void)
meshes = {"lon": (("j", "i"), X), "lat": (("j", "i"), Y)}
xr.DataArray(z.T, meshes, ("j", "i")).to_netcdf(case("mesh.nc"))
meshes["lon"] = (("j", "i"), X + Y / 100)
xr.DataArray(z.T, meshes, ("j", "i")).to_netcdf(case("curved.nc", refusal=["curved"]))
frame.drop(columns="source").to_xarray().to_netcdf(case("list.nc", "x=east&y=north"))
case("list.nc", refusal=["?x=east&y=north&z=height"])
for format, kind in ("NETCDF3_CLASSIC", "i1"), ("NETCDF3_64BIT_DATA", "i8"), ("NETCDF4", "i2"):
    with netCDF4.Dataset(case(f"records-{kind}.nc", values=z - 60), "w", format=format) as file:
        file.createDimension("y", None), file.createDimension("x", 37), file.createDimension("side", 2)
        file.createVariable("x", "f8", "x")[:] = x
        file["x"].bounds = "x_bounds"
        file.createVariable("x_bounds", "f8", ("x", "side"))[:] = x[:, None] + [-15, 15]
        file.createVariable("height", kind, ("y", "x"))[:] = z.T - 60
        file.createVariable("y", "f8", "y")[:] = y
with netCDF4.Dataset(case("unwritten.nc", "holes=skip", void), "w") as file:
    for name, values in ("y", y), ("x", x):
        file.createDimension(name, len(values))
        file.createVariable(name, "f8", name)[:] = values
    file.createVariable("height", "f4", ("y", "x"))[:] = np.ma.masked_invalid(void.T)

for name, stored, attributes in (
    ("unsigned", np.nan_to_num(void + 100, nan=255).astype("u1").view("i1"), {"_Unsigned": "true", "missing_value": np.int8(-1)}),
    ("range", np.nan_to_num(void + 100, nan=5).astype("i2"), {"valid_range": np.int16([100, 300])}),
    ("missing", np.nan_to_num(void + 100, nan=1e20).astype("f4"), {"missing_value": 1e20}),
):
    values = xr.DataArray(stored, {"x": x, "y": y}, ("x", "y"), "z")
    values.to_netcdf(case(f"{name}.nc", "holes=skip", void + 100), format="NETCDF3_CLASSIC", encoding={"z": {"_FillValue": None}})
    with netCDF4.Dataset(f"{name}.nc", "a") as file:
        file["z"].setncatts(attributes)

# GDAL
with open("land.asc", "w") as file:
    file.write("ncols 37\nnrows 21\nxllcorner 500000\nyllcorner 4099460\ncellsize 30\nNODATA_value 0\n")
    np.savetxt(file, np.nan_to_num(void.T), "%d")


def translate(file, options, source="land.asc"):
    subprocess.run(["gdal_translate", "-q", "-a_srs", "EPSG:32633", *options.split(), source, file], check=True)


for name, options in {
    "land": "",
    "lzw": "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
    "deflate": "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
    "zstd": "-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=2 -co BIGTIFF=YES -co BLOCKYSIZE=4",
    "packbits": "-ot Byte -co COMPRESS=PACKBITS -mo AREA_OR_POINT=Point",
    "half": "-ot Float32 -co NBITS=16",
    "cog": "-of COG -co OVERVIEW_COUNT=2",
}.items():
    translate(case(f"{name}.tif", "holes=skip", void), options)
translate(case("scaled.tif", "holes=skip", void / 4 - 7), "-a_scale 0.25 -a_offset -7")
translate(case("heights.tif", "holes=skip", void / 4 - 7), "-a_scale 0.25 -a_offset -7 -a_srs EPSG:32633+5773")
for interleave in "PIXEL", "BAND":
    file = case(f"{interleave}.tif", "select=band:2&holes=skip", void)
    translate(file, f"-b 1 -b 1 -scale_1 0 1 0 2 -co INTERLEAVE={interleave} -co COMPRESS=LZW -co PREDICTOR=2 -ot Int16")
    case(file, refusal=["?select=band:1"])
translate(case("gdal.nc", "holes=skip", void), "")
translate(case("lerc.tif", refusal=["LERC", "gdal_translate"]), "-co COMPRESS=LERC")
translate(case("masked.tif", refusal=["mask"]), "--config GDAL_TIFF_INTERNAL_MASK YES -mask mask -a_nodata none")
translate(case("picture.tif", refusal=["form=matrix"]), "--config GDAL_PAM_ENABLED NO -co PROFILE=BASELINE")

# Large enough to be read in several steps. large.bin has the values in row order.
large = np.random.default_rng(15).integers(0, 2000, (610, 530)) / 8
large.tofile("large.bin")
axes = {"y": -np.arange(610.0), "x": np.arange(530.0)}
xr.DataArray(large, axes, ("y", "x"), "z").to_netcdf("large.nc", encoding={"z": {"zlib": True, "chunksizes": (70, 90)}})
scipy.io.savemat("large.mat", {**axes, "z": large}, do_compression=True)
placed = "--config GDAL_NETCDF_BOTTOMUP NO -a_ullr 0 610 530 0"
translate("large-lzw.tif", f"{placed} -co COMPRESS=LZW -co BLOCKYSIZE=400", "large.nc")
translate("large-deflate.tif", f"{placed} -co COMPRESS=DEFLATE -co PREDICTOR=3 -co BLOCKYSIZE=600 -b 1 -b 1", "large.nc")

print(json.dumps(cases))
