import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import portable from 'crc-32';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { npz } from '../../src/formats/npz/index.ts';
import { readArrays } from '../../src/formats/npz/read-arrays.ts';
import { archiveBytes, writeArchive } from '../../src/formats/npz/write-archive.ts';
import { Room } from '../../src/formats/room.ts';
import { Problem } from '../../src/grid/problem.ts';
import { createMemory, Kernel, RESERVED_BYTES } from '../../src/kernel/kernel.ts';
import { decode, encode } from '../support/workbench.ts';

const GRID = {
  x: { shape: [3], values: [0, 1, 2.5] },
  y: { shape: [2], values: [0, 2] },
  z: { shape: [3, 2], values: [1, 2, 3, 5, 4, 9] },
};
const kernel = new Kernel(createMemory(2 ** 20));
const roomOf = (bytes) => new Room(kernel, RESERVED_BYTES, bytes);
const fixture = (name) => readFileSync(new URL(`../fixtures/npz/${name}`, import.meta.url));
const plain = (entries) =>
  Object.fromEntries([...entries].map(([name, { shape, values }]) => [name, { shape, values: [...values] }]));
const read = async (bytes, reading = {}) => plain(Object.entries((await decode(npz, bytes, reading)).arrays));
const readZ = async (bytes, z = 'z') => (await read(bytes, { wanted: ['z'], names: { z } })).z;
const refusal = (code, text) => ({ code, message: expect.stringContaining(text) });

function npy(descr, shape, data = Buffer.alloc(0)) {
  const text = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape}), }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(text.length)}\0${text}`, 'latin1'),
    data,
  ]);
}

/** A zip whose one deflated entry, z.npy, is described as the test likes. */
function zipOf(content, { size = content.length, flags = 0 } = {}) {
  const packed = deflateRawSync(content);
  const description = Buffer.alloc(26);
  description.writeUInt16LE(flags, 2);
  description.writeUInt16LE(8, 4);
  description.writeInt32LE(portable.buf(content), 10);
  description.writeUInt32LE(packed.length, 14);
  description.writeUInt32LE(size, 18);
  description.writeUInt16LE(5, 22);
  const join = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  const local = join('PK\x03\x04', description, 'z.npy', packed);
  const central = join('PK\x01\x02\0\0', description, Buffer.alloc(14), 'z.npy');
  const end = join('PK\x05\x06\0\0\0\0\x01\0\x01\0', Buffer.alloc(10));
  end.writeUInt32LE(central.length, 12);
  end.writeUInt32LE(local.length, 16);
  return join(local, central, end);
}

describe('reading what NumPy writes', () => {
  it.each(['stored.npz', 'deflated.npz', 'versions.npz'])('reads %s', async (name) => {
    expect(await read(fixture(name))).toEqual(GRID);
  });

  const special = [Infinity, NaN];
  it.each([
    ['i1', [-128, 1, 127]],
    ['i2', [-32768, 1, 32767]],
    ['i4', [-(2 ** 31), 1, 2 ** 31 - 1]],
    ['i8', [-(2 ** 63), 1, 2 ** 63]],
    ['u1', [0, 1, 255]],
    ['u2', [0, 1, 65535]],
    ['u4', [0, 1, 2 ** 32 - 1]],
    ['u8', [0, 1, 2 ** 64]],
    ['f2', [-1.5, -0, 65504, 2 ** -24, ...special]],
    ['f4', [-1.5, -0, 2 ** 128 - 2 ** 104, 2 ** -149, ...special]],
    ['f8', [-1.5, -0, Number.MAX_VALUE, 5e-324, ...special]],
    ['f16', [-1.5, 0, 5e-324, ...special, 1 / 3]],
  ])('reads %s in either byte order', async (code, values) => {
    for (const order of '<>')
      expect((await readZ(fixture('arrays.npz'), order + code)).values).toEqual(values);
  });

  it.each([
    ['fortran', [2, 3, 4], Array.from({ length: 24 }, (_, k) => k)],
    ['wide', [150, 251], Array.from({ length: 150 * 251 }, (_, k) => k % 251)],
    ['nanoseconds', [2], [1.7e18, 1.7e18 + 256]],
    ['scalar', [], [7]],
    ['empty', [0, 2], []],
  ])('gives %s in C order with its shape', async (name, shape, values) => {
    expect(await readZ(fixture('arrays.npz'), name)).toEqual({ shape, values });
  });

  it('reads the shapes of Python 2 and the long doubles of 32-bit x86', async () => {
    const threeHalves = Buffer.from('00000000000000c0ff3fabcd', 'hex');
    expect(await readZ(zipOf(npy('<f12', '1L, 1L', threeHalves)))).toEqual({ shape: [1, 1], values: [1.5] });
  });

  it('picks arrays by name, one for two if asked, and ignores the others', async () => {
    expect(
      await read(fixture('named.npz'), { names: { x: 'lon', y: 'lat', z: 'höhe', gridX: 'lon' } }),
    ).toEqual({
      ...GRID,
      gridX: GRID.x,
    });
  });

  it('asks for all its room at once', async () => {
    const reading = { wanted: ['x', 'y', 'z'] };
    await expect(npz.decode(fixture('deflated.npz'), reading, roomOf(8))).rejects.toMatchObject({
      bytes: 88,
    });
  });
});

describe('refusals', () => {
  it.each([
    ['booleans', 'booleans'],
    ['complex', 'complex numbers'],
    ['objects', 'Python objects'],
    ['strings', 'strings'],
    ['dates', 'dates'],
    ['records', 'structured records'],
  ])('names an array of %s', async (name, kind) => {
    await expect(readZ(fixture('arrays.npz'), name)).rejects.toMatchObject({
      ...refusal('not-a-number', `"${name}" holds ${kind}`),
      pointer: '/z',
    });
  });

  it.each([
    [{ names: { x: 'lon', y: 'lat', z: 'höhe', edgeDx: 'slopes' } }, '"slopes"'],
    [{ list: { name: 'regions', columns: ['x0', 'x1', 'y0', 'y1'] }, wanted: ['regions'] }, '"regions"'],
    [{ list: { name: 'points', columns: ['x', 'y'] }, wanted: ['points', 'gridX', 'gridY'] }, '"points"'],
  ])('lists the arrays when one is missing: %j', async (reading, name) => {
    await expect(read(fixture('named.npz'), reading)).rejects.toMatchObject(
      refusal('missing', `no array ${name}. It holds "lon", "lat", "höhe", "/notes".`),
    );
  });

  const one = npy('<f8', '1,', Buffer.alloc(8));
  const flipped = fixture('stored.npz');
  flipped[flipped.indexOf('PK\x01\x02') - 1] ^= 1;
  const quadruples = (hex) => zipOf(npy('<f16', '1,', Buffer.from(hex, 'hex').reverse()));
  it.each([
    ['text', Buffer.from('{}'), 'malformed', 'not a zip'],
    ['a cut file', fixture('stored.npz').subarray(0, 300), 'malformed', '--data-binary'],
    ['a name used twice', fixture('twice.npz'), 'ambiguous', 'two arrays named "z"'],
    ['bzip2', fixture('bzip2.npz'), 'malformed', 'other than deflate'],
    ['encryption', zipOf(one, { flags: 1 }), 'malformed', 'encrypted'],
    ['a flipped bit', flipped, 'malformed', 'checksum'],
    ['an entry that is no array', zipOf(Buffer.from('just some text')), 'malformed', 'not a .npy array'],
    [
      'a swelling entry',
      zipOf(Buffer.concat([one, Buffer.alloc(1e7)]), { size: one.length }),
      'malformed',
      'more',
    ],
    ['a short entry', zipOf(one.subarray(0, -1), { size: one.length }), 'malformed', 'ends early'],
    ['a shape that the data does not fill', zipOf(npy('<f8', '9,')), 'malformed', 'do not fit'],
    ['too many nodes', zipOf(npy('|u1', '4097, 4096')), 'too-large', 'nodes a grid'],
    ['too many bytes', zipOf(one, { size: 2 ** 30 }), 'too-large', '512 MiB'],
    ['1 as an IEEE quadruple', quadruples('3fff0000000000000000000000000000'), 'ambiguous', 'astype'],
    ['1/3 as an IEEE quadruple', quadruples('3ffd5555555555555555555555555555'), 'ambiguous', 'astype'],
  ])('refuses %s', async (_, bytes, code, text) => {
    await expect(readZ(bytes)).rejects.toMatchObject(refusal(code, text));
  });

  it('refuses a flood of entries before it reads one', async () => {
    const records = Buffer.alloc(56 + 20 + 22);
    records.write('PK\x06\x06');
    records.writeUInt32LE(1e6, 32);
    records.write('PK\x06\x07', 56);
    records.write('PK\x05\x06', 76);
    await expect(readZ(records)).rejects.toMatchObject(refusal('too-large', '1000000 entries'));
  });

  it.each(['stored.npz', 'deflated.npz'])('refuses a damaged %s or reads the same numbers', async (name) => {
    const edits = fc.array(fc.tuple(fc.nat(fixture(name).length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = fixture(name);
      for (const [at, byte] of changes) bytes[at] = byte;
      const outcome = await read(bytes).catch((error) => error);
      if (!(outcome instanceof Problem)) expect(outcome).toEqual(GRID);
    });
    await fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});

describe('writing', () => {
  it('gives back every double, in the same bytes each time', async () => {
    const property = fc.asyncProperty(fc.float64Array({ maxLength: 40 }), async (values) => {
      const answer = { outputs: [{ name: 'z', values }], shape: [values.length] };
      const bytes = await encode(npz, answer);
      expect(await readZ(bytes)).toEqual({ shape: [values.length], values: [...values] });
      expect(await encode(npz, answer)).toEqual(bytes);
    });
    await fc.assert(property, { seed: 4 });
  });

  it('keeps arrays of any name, and bytes', async () => {
    const arrays = [
      { name: 'about', shape: [2], values: Uint8Array.of(1, 255) },
      { name: 'dxy', shape: [1, 2], values: Float64Array.of(0.1, -2) },
    ];
    const target = Buffer.alloc(archiveBytes(arrays), '#');
    expect(writeArchive(arrays, target)).toBe(target.length);
    expect(plain(await readArrays(target, ['about', 'dxy', 'other'], roomOf(32)))).toEqual({
      about: { shape: [2], values: [1, 255] },
      dxy: { shape: [1, 2], values: [0.1, -2] },
    });
  });
});
