// One grid in each format of named arrays, beside the same grid in JSON.
import h5wasm from 'h5wasm';
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { referenceAnswer, unclampedGrid } from '../common/plain.ts';
import { median } from '../common/statistics.ts';
import { ONE_AT_A_TIME } from './drivers.ts';
import { gridAsJson, type Post, readAnswer } from './requests.ts';
import { withServers } from './servers.ts';

/** A raster needs even axes. As a GeoTIFF is read, x runs along the rows, and y falls. */
function rasterOf(side: number): PlainGrid {
  const y = Float64Array.from({ length: side }, (_, k) => k);
  return { x: y.toReversed(), y, z: unclampedGrid(side).z };
}

async function asNetcdf4({ x, y, z }: PlainGrid): Promise<Buffer> {
  const { FS } = await h5wasm.ready;
  const file = new h5wasm.File('grid.nc', 'w');
  const values = file.create_dataset({ name: 'z', data: z, shape: [x.length, y.length] });
  for (const [k, [name, data]] of Object.entries({ y: x, x: y }).entries()) {
    file.create_dataset({ name, data }).make_scale(name);
    values.attach_scale(k, `/${name}`);
  }
  file.close();
  return Buffer.from(FS.readFile('grid.nc'));
}

async function answerTo(url: string, { path, type, body }: Post, accept: string): Promise<Buffer> {
  const headers = { 'content-type': type, accept };
  const response = await fetch(url + path, { method: 'POST', headers, body: body as BodyInit });
  if (!response.ok) throw new Error(`${path} got a ${response.status}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

async function postsOf(url: string, grid: PlainGrid): Promise<Record<string, Post>> {
  const json = { ...gridAsJson({ ...grid, x: grid.y, y: grid.x }), path: '/derivatives?layout=yx' };
  const converted = async (type: Post['type']) => ({
    ...json,
    type,
    body: await answerTo(url, { ...json, path: `${json.path}&outputs=z` }, type),
  });
  const netcdf = await converted('application/x-netcdf');
  const posts = {
    JSON: json,
    'NetCDF 3': netcdf,
    'NetCDF 4': { ...netcdf, body: await asNetcdf4(grid) },
    GeoTIFF: await converted('image/tiff'),
  };
  const expected = referenceAnswer(grid);
  for (const [name, post] of Object.entries(posts)) {
    const answer = await answerTo(url, post, json.type);
    assertAgree(name, readAnswer(json, answer, ['dy', 'dx', 'dxy']), expected);
  }
  return posts;
}

export function files(benchmark: Benchmark, nodes: number): Promise<void> {
  const { report, rounds, seconds } = benchmark;
  const side = benchmark.side(nodes);
  return withServers(benchmark, [], async ({ splined: url }) => {
    const posts = Object.entries(await postsOf(url, rasterOf(side)));
    for (const path of ['/derivatives?layout=yx', '/surface/evaluate?layout=yx&points=1,1']) {
      const latencies = posts.map((): number[] => []);
      for (let round = 0; round <= rounds; round++) {
        for (const [k, [, post]] of posts.entries()) {
          const turn = await ONE_AT_A_TIME.drive(url, { ...post, path }, seconds / posts.length);
          if (turn.errors > 0) throw new Error(`${path} failed.`);
          // The first round warms up.
          if (round > 0) latencies[k].push(...turn.latencies);
        }
      }
      const title = `${path.replace(/\?.*/, '')} on a ${side}² file`;
      const rows = posts.map(([format], k) => ({ format, 'p50 ms': median(latencies[k]) }));
      report.table(title, rows);
      const [json, ...others] = rows.map((row) => row['p50 ms']);
      report.target(`${title}, the slowest format’s time against JSON’s`, Math.max(...others) / json, {
        atMost: 1,
      });
    }
  });
}
