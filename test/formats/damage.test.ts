// A file that is cut off or damaged is refused, or read. Nothing else may happen, and a checksum must be heeded.
// The files in fixtures/arrays are some of those that system/write_arrays.py writes.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS, formatOfPath } from '../../src/formats/index.ts';
import { OutOfRoom } from '../../src/formats/room.ts';
import { Problem } from '../../src/grid/problem.ts';
import { sample } from '../support/sample-files.ts';
import { decode } from '../support/workbench.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 48);
const fixture = (name) => readFileSync(new URL(`../fixtures/arrays/${name}`, import.meta.url));
const READINGS = { 'series.nc': { select: [{ name: 'hour', value: '6' }] } };

/** The arrays' bytes, or the refusal. */
async function outcomeOf(name, bytes) {
  try {
    const { arrays } = await decode(FORMATS[formatOfPath(name)], bytes, READINGS[name]);
    return Object.values(arrays)
      .map(({ values, shape }) => `${shape}:${values}`)
      .join();
  } catch (error) {
    if (error instanceof Problem || error instanceof OutOfRoom) return error;
    throw error;
  }
}

const FIXTURES =
  'lzw.tif deflate.tif zstd.tif packbits.tif surf.mat struct.mat v73.mat records-i1.nc records-i8.nc';
const SAMPLES = `terrain.tif packed-classic.nc series.nc matrix.npy workspace-meshgrid.mat arrays-meshgrid.npz
  json-records.json json-pandas.json json-pandas-split.json json-meshgrid.json`;
const FILES = [
  ...FIXTURES.split(' ').map((name) => [name, fixture(name)]),
  ...SAMPLES.split(/\s+/).map((name) => [name, sample(name)]),
];
/** Each file starts the HDF5 library anew after a failure, which takes a while. */
const runsFor = (name) => (['v73.mat', 'series.nc'].includes(name) ? Math.ceil(RUNS / 12) : RUNS);

describe.each(FILES)('%s', (name, file) => {
  const place = fc.noBias(fc.oneof(fc.nat(Math.min(400, file.length - 1)), fc.nat(file.length - 1)));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255));

  it('is refused when cut off, unless only padding is lost', async () => {
    const whole = await outcomeOf(name, file);
    expect(whole).toBeTypeOf('string');
    for (const length of fc.sample(place, { seed: 1, numRuns: Math.ceil(runsFor(name) / 4) })) {
      const outcome = await outcomeOf(name, file.subarray(0, Math.max(length, 8)));
      if (!(outcome instanceof Problem)) expect(outcome, `at ${length}`).toBe(whole);
    }
  });

  it('is read or refused when damaged, and harms no later file', async () => {
    const whole = await outcomeOf(name, file);
    const edits = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 3 });
    for (const changes of fc.sample(edits, { seed: 2, numRuns: runsFor(name) })) {
      const bytes = Buffer.from(file);
      for (const [at, value] of changes) bytes[at] = value;
      const outcome = await outcomeOf(name, bytes);
      if (name === 'surf.mat' && typeof outcome === 'string') expect(outcome, `${changes}`).toBe(whole);
    }
    expect(await outcomeOf(name, file)).toBe(whole);
  });
});

describe('sizes are checked before memory is spent', () => {
  /** A little-endian TIFF with other values for some tags, and `tail` after its end. */
  function withTags(file, values, tail = Buffer.alloc(0)) {
    const bytes = Buffer.concat([file, tail]);
    const first = bytes.readUInt32LE(4) + 2;
    for (let at = first; at < first + 12 * bytes.readUInt16LE(first - 2); at += 12) {
      const value = values[bytes.readUInt16LE(at)];
      if (value === undefined) continue;
      bytes.writeUInt16LE(4, at + 2);
      bytes.set(Buffer.from(Uint32Array.of(1, value).buffer), at + 4);
    }
    return bytes;
  }
  const tiff = sample('terrain.tif');
  const swelling = deflateSync(Buffer.alloc(2 ** 24));
  const header = Buffer.from(sample('packed-classic.nc'));
  header.writeUInt32BE(2 ** 30, 24);

  it.each([
    ['a huge raster', 'a.tif', withTags(tiff, { 256: 5000, 257: 5000 }), 'too-large'],
    [
      'huge tiles',
      'a.tif',
      withTags(fixture('deflate.tif'), { 322: 2 ** 16, 323: 2 ** 16, 324: 8 }),
      'too-large',
    ],
    [
      'a swelling strip',
      'a.tif',
      withTags(tiff, { 259: 8, 273: tiff.length, 279: swelling.length }, swelling),
      'malformed',
    ],
    ['a huge dimension', 'a.nc', header, 'malformed'],
  ])('%s', async (_, name, bytes, code) => {
    expect(await outcomeOf(name, bytes)).toMatchObject({ code });
  });
});
