// Files from NumPy, pandas, SciPy, h5py, xarray and GDAL go in, and xarray and GDAL read what comes out.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { emptyFolder, ROOT } from '../support/project.ts';
import { advisedQueries, expectGrid, understood } from '../support/sample-files.ts';

const service = sharedService();
const folder = emptyFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const run = (program, ...args) =>
  execFileSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 });
const python = (...args) => JSON.parse(run(process.env.PYTHON ?? 'python3', ...args));
const contentOf = (file) => readFileSync(join(folder, file));
const near = (values, digits = 11) => values.map((value) => expect.closeTo(value, digits));
const cases = python(join(ROOT, 'test/system/write_arrays.py'), folder);

it.each(cases)('reads $file with $query', async ({ file, query, grid, refusal }) => {
  const found = await understood(service, contentOf(file), Object.fromEntries(new URLSearchParams(query)));
  if (grid) return expectGrid(found, grid);
  expect(found.problem?.status).toBeOneOf([400, 415]);
  for (const word of refusal) expect(found.problem.detail).toContain(word);
  for (const advised of advisedQueries(found.problem.detail))
    expect(
      (await understood(service, contentOf(file), { ...advised, holes: 'skip' })).problem,
    ).toBeUndefined();
});

it.each(['lerc.tif', 'masked.tif'])('reads %s after the conversion that it is told of', async (file) => {
  const { detail } = (await understood(service, contentOf(file))).problem;
  const [program, ...args] = /gdal.*grid\.tif/.exec(detail)[0].replace('FILE', file).split(' ');
  run(program, ...args.with(-1, `new-${file}`));
  const { x, y, z } = cases.find((each) => each.file === 'land.tif').grid;
  const found = await understood(service, contentOf(`new-${file}`), { holes: 'skip' });
  expect(found).toMatchObject({ x: near(x, 6), y: near(y, 6), z });
});

it('reads large files, several at a time', async () => {
  const files = ['large.nc', 'large.nc', 'large.nc', 'large.mat', 'large-lzw.tif', 'large-deflate.tif'];
  const read = async (file) => {
    const query = file.includes('deflate') ? '&select=band:2' : '';
    const response = await service.post(`/derivatives?outputs=z${query}`, contentOf(file), {
      accept: 'application/octet-stream',
    });
    return Buffer.from(await response.arrayBuffer()).equals(contentOf('large.bin')) ? file : response.status;
  };
  expect(await Promise.all(files.map(read))).toEqual(files);
});

/** Saves the answer as `file`, and returns the same answer from JSON. */
async function save(file, path, body) {
  const ask = (accept) => fetch(service.url + path, { method: 'POST', body, headers: { accept } });
  const response = await ask(file.endsWith('.tif') ? 'image/tiff' : 'application/x-netcdf');
  expect(response.status).toBe(200);
  writeFileSync(join(folder, file), Buffer.from(await response.arrayBuffer()));
  return (await ask('application/json')).json();
}

const infoOf = (file) => JSON.parse(run('gdalinfo', '-json', file));
const codeOf = (file) => run('gdalsrsinfo', '-o', 'epsg', file).trim();
const valuesAt = (file, x, y) =>
  run('gdallocationinfo', '-valonly', '-geoloc', file, `${x}`, `${y}`).trim().split('\n').map(Number);

describe('GDAL', () => {
  it.each(['land.tif', 'packbits.tif', 'gdal.nc'])(
    'places the slopes of %s on the same ground',
    async (file) => {
      const { dx, dy } = await save('slopes.tif', '/derivatives?outputs=dx,dy&holes=skip', contentOf(file));
      const { geoTransform, size, bands } = infoOf('slopes.tif');
      expect({ geoTransform, size }).toEqual({
        geoTransform: [500000, 30, 0, 4100090, 0, -30],
        size: [37, 21],
      });
      expect(codeOf('slopes.tif')).toBe('EPSG:32633');
      expect(bands).toMatchObject(['dx', 'dy'].map((description) => ({ description, noDataValue: 'NaN' })));
      // GDAL writes NetCDF from the south up.
      const row = file.endsWith('.nc') ? 15 : 5;
      expect(valuesAt('slopes.tif', 500225, 4099925)).toEqual(near([dx[row][7], dy[row][7]]));
    },
  );

  it.each(['xy', 'yx'])('finds a plane where it lies, whichever way the axes of %s run', async (layout) => {
    const z = [
      [0, 100],
      [100, 200],
    ];
    const plane = JSON.stringify({ x: [0, 100], y: [0, 1], z, layout });
    for (const [gridX, gridY] of [
      ['0,100,501', '0,1,601'],
      ['100,0,6', '1,0,3'],
    ]) {
      await save(
        'plane.tif',
        `/surface/evaluate?gridX=linspace(${gridX})&gridY=linspace(${gridY})&outputs=z,dy`,
        plane,
      );
      expect(valuesAt('plane.tif', 20, 1)).toEqual(near([120, 100]));
    }
  });

  it('takes cells as pixels', async () => {
    const path =
      '/surface/integrate?gridX=linspace(500300,500900,4)&gridY=4099600,4099900&outputs=mean&holes=fill';
    const { mean } = await save('cells.tif', path, contentOf('land.tif'));
    expect(infoOf('cells.tif').geoTransform).toEqual([500300, 200, 0, 4099900, 0, -300]);
    expect(valuesAt('cells.tif', 500800, 4099700)).toEqual(near([mean[0][2]]));
  });

  it.each(['land.tif', 'gdal.nc'])('places our NetCDF of %s too', async (file) => {
    await save('slopes.nc', '/derivatives?outputs=dx&holes=skip', contentOf(file));
    expect(infoOf('slopes.nc').geoTransform).toEqual([500000, 30, 0, 4100090, 0, -30]);
    expect(codeOf('slopes.nc')).toBe('EPSG:32633');
  });
});

it('xarray opens grids, lists and cells', async () => {
  const weather = readFileSync(join(ROOT, 'examples/weather.nc'));
  const ask = (file, route, query) => save(file, `/surface/${route}?select=hour:6&${query}`, weather);
  const grid = await ask('grid.nc', 'evaluate', 'gridX=1,2,7&gridY=50,41&outputs=z,dx');
  const list = await ask('list.nc', 'evaluate', 'points=1,50,99,50&outside=nan');
  const cells = await ask('cells.nc', 'integrate', 'gridX=0,10,30&gridY=40,50');
  const script = `
import json, sys, xarray
print(json.dumps([xarray.open_dataset(file).to_dict() for file in sys.argv[1:]]).replace("NaN", "null"))`;
  expect(python('-c', script, 'grid.nc', 'list.nc', 'cells.nc')).toMatchObject([
    {
      coords: {
        x: { data: [1, 2, 7], attrs: { long_name: 'lon', units: 'degrees_east' } },
        y: { data: [50, 41] },
      },
      data_vars: { z: { dims: ['y', 'x'], data: grid.z, attrs: { units: 'K' } }, dx: { data: grid.dx } },
    },
    {
      coords: { x: { data: [1, 99] }, y: { data: [50, 50] } },
      data_vars: { z: { data: [list.z[0], null] } },
    },
    {
      coords: { x: { data: [5, 20] } },
      data_vars: {
        x_bounds: {
          data: [
            [0, 10],
            [10, 30],
          ],
        },
        integral: { data: cells.integral },
      },
    },
  ]);
});
