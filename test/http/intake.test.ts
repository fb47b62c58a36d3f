// How a body's format is known, whatever its sender says of it, and which format the answer has.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sample } from '../support/sample-files.ts';
import { sharedService } from './shared-service.ts';

const service = sharedService({ SPLINED_CORS_ORIGINS: 'https://friend.example' });
const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));
const FILES = {
  json: example('grid.json'),
  csv: example('table.csv'),
  npz: example('terrain.npz'),
  geotiff: example('terrain.tif'),
  netcdf: sample('packed-classic.nc'),
  npy: sample('matrix.npy'),
  mat: sample('workspace-meshgrid.mat'),
};
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

const post = (body, headers = {}, path = '/surface/inspect?holes=skip') =>
  fetch(service.url + path, { method: 'POST', body, headers });
const outcome = async (...given) => (await post(...given)).json();
const refusal = (status, words) => ({ status, detail: expect.stringContaining(words) });

function formOf(...files) {
  const form = new FormData();
  for (const [k, file] of files.entries()) form.append(`file${k}`, new Blob([file]), 'grid.dat');
  return form;
}

describe.each(Object.entries(FILES))('%s is known by its content', (format, file) => {
  it('under a type that says nothing, or the wrong thing', async () => {
    const vague = [
      'application/x-www-form-urlencoded',
      'text/plain',
      'application/octet-stream',
      'application/zip',
    ];
    const ours = ['application/json', 'text/csv', 'application/x-npz', 'application/x-netcdf', 'image/tiff'];
    expect(await outcome(file)).toMatchObject({ format });
    for (const type of [...vague, ...ours])
      expect(await outcome(file, { 'content-type': type }), type).toMatchObject({ format });
  });

  it('in gzip, in a form, and in both', async () => {
    for (const body of [gzipSync(file), formOf(file), formOf(gzipSync(file))])
      expect(await outcome(body)).toMatchObject({ format });
  });
});

it('takes doubles for doubles, though their low bytes spell a signature', async () => {
  const { id } = await outcome(FILES.json, {}, '/surface');
  for (const start of ['49492a00', '43444601', '89504e47', '1f8b0800']) {
    const point = Buffer.from(`${start}0000e03f000300000000e03f`, 'hex');
    const headers = { 'content-type': 'application/octet-stream' };
    expect((await post(point, headers, `/surface/evaluate?id=${id}`)).status, start).toBe(200);
  }
});

it.each([
  ['a PNG', PNG, {}, 415, 'a PNG image'],
  ['a PNG as a TIFF', PNG, { 'content-type': 'image/tiff' }, 415, 'a PNG image'],
  ['an error page', Buffer.from('<!DOCTYPE html><p>Not found'), {}, 415, 'HTML'],
  ['an unknown type', FILES.csv, { 'content-type': 'application/xml' }, 415, 'Leave it out'],
  [
    'noise as NetCDF',
    Buffer.alloc(40, 1),
    { 'content-type': 'application/x-netcdf' },
    400,
    'is not a NetCDF',
  ],
  ['noise', Buffer.alloc(40, 1), {}, 400, '?nx='],
  ['nothing', Buffer.alloc(0), {}, 400, 'empty'],
  ['nothing in gzip', gzipSync(''), {}, 400, 'empty'],
  ['nothing in a form', formOf(''), {}, 400, 'empty'],
  ['two files', formOf(FILES.csv, FILES.csv), {}, 400, '"file0" and "file1"'],
  ['a cut gzip file', gzipSync(FILES.csv).subarray(0, -5), {}, 400, 'cut short'],
  ['a form without a boundary', FILES.csv, { 'content-type': 'multipart/form-data' }, 400, 'multipart'],
  [
    'a cut form',
    '--b\r\nContent-Disposition: form-data; name=f\r\n\r\n1,2',
    { 'content-type': 'multipart/form-data; boundary=b' },
    400,
    'cut short',
  ],
])('refuses %s', async (_, body, headers, status, words) => {
  expect(await outcome(body, headers)).toMatchObject(refusal(status, words));
});

it('names the encodings that it reads, when it refuses one and only then', async () => {
  const encoded = await post(FILES.csv, { 'content-encoding': 'br' });
  expect([encoded.status, encoded.headers.get('accept-encoding')]).toEqual([415, 'gzip, identity']);
  expect((await post(PNG)).headers.has('accept-encoding')).toBe(false);
});

it('takes what a page may send unasked only from its own pages and allowed ones', async () => {
  const status = async (origin, body, headers = {}) => (await post(body, { origin, ...headers })).status;
  for (const origin of ['https://stranger.example', 'null', `${service.url}.stranger.example`]) {
    expect(await status(origin, FILES.csv)).toBe(403);
    expect(await status(origin, FILES.csv, { 'content-type': 'text/plain; charset=utf-8' })).toBe(403);
    expect(await status(origin, formOf(FILES.csv))).toBe(403);
  }
  expect(await status(service.url, formOf(FILES.csv))).toBe(200);
  expect(await status('https://friend.example', FILES.csv)).toBe(200);
});

it.each([
  ['csv', 'application/json, text/csv', 'text/csv'],
  ['json', 'text/csv, application/json', 'application/json'],
  ['csv', 'application/json, text/csv;q=0.9', 'application/json'],
  ['geotiff', '*/*', 'image/tiff'],
  ['geotiff', 'application/netcdf', 'application/x-netcdf'],
  ['npz', 'image/tiff; application=geotiff', 'image/tiff'],
  ['netcdf', '*/*', 'application/x-netcdf'],
  ['mat', '*/*', 'application/json'],
  ['json', 'image/tiff, text/csv;q=0.1', 'text/csv'],
  ['json', 'image/tiff', 'application/problem+json'],
])('answers %s under Accept: %s in %s', async (format, accept, type) => {
  const response = await post(FILES[format], { accept }, '/derivatives?holes=skip');
  expect(response.headers.get('content-type')).toContain(type);
});

it('answers a GeoTIFF in JSON where no raster could hold the answer', async () => {
  const response = await post(FILES.geotiff, {}, '/surface/evaluate?points=500100,4100100');
  expect(response.headers.get('content-type')).toContain('application/json');
});
