import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { csv } from '../../src/formats/csv/index.ts';
import { splitText } from '../../src/formats/csv/split.ts';
import { Problem } from '../../src/grid/problem.ts';
import { decode, encode } from '../support/workbench.ts';

const floats = (...values) => Float64Array.from(values);
const write = async (answer) => String(await encode(csv, answer));

function gridAnswer({ x, y, z, layout, table }) {
  return {
    outputs: [{ name: 'z', values: Float64Array.from(z) }],
    shape: layout === 'xy' ? [x.length, y.length] : [y.length, x.length],
    places: { kind: 'grid', x: Float64Array.from(x), y: Float64Array.from(y), layout },
    table,
  };
}

async function readGrid(text, reading) {
  const { x, y, z } = (await decode(csv, text, reading)).arrays;
  return { x: [...x.values], y: [...y.values], z: [...z.values] };
}

describe('answers', () => {
  const small = { x: [0, 0.5], y: [7, 8], z: [1, 2, NaN, 4e-7] };
  it.each([
    ['xy', false, 'x,y,z\n0,7,1\n0,8,2\n0.5,7,\n0.5,8,4e-7\n'],
    ['yx', false, 'x,y,z\n0,7,1\n0.5,7,2\n0,8,\n0.5,8,4e-7\n'],
    ['xy', true, 'x\\y,7,8\n0,1,2\n0.5,,4e-7\n'],
    ['yx', true, 'y\\x,0,0.5\n7,1,2\n8,,4e-7\n'],
  ])('writes a grid in layout %s, as a table: %s', async (layout, table, text) => {
    expect(await write(gridAnswer({ ...small, layout, table }))).toBe(text);
  });

  it('writes points, regions and nothing', async () => {
    const outputs = [
      { name: 'z', values: floats(5, 6) },
      { name: 'dx', values: floats(7, NaN) },
    ];
    const places = { kind: 'list', columns: ['x', 'y'], values: floats(1, 2, 3, 4) };
    expect(await write({ outputs, shape: [2], places })).toBe('x,y,z,dx\n1,2,5,7\n3,4,6,\n');
    expect(await write({ outputs, shape: [0], places })).toBe('x,y,z,dx\n');
    const regions = { kind: 'list', columns: ['x0', 'x1', 'y0', 'y1'], values: floats(1, 2, 3, 4) };
    expect(
      await write({ outputs: [{ name: 'integral', values: floats(9) }], shape: [1], places: regions }),
    ).toBe('x0,x1,y0,y1,integral\n1,2,3,4,9\n');
  });
});

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  fc.integer({ min: -9999, max: 9999 }).map((value) => value / 1000),
);
const axis = fc
  .uniqueArray(number, { minLength: 2, maxLength: 6 })
  .map((values) => values.sort((a, b) => a - b));
const grids = fc.tuple(axis, axis).chain(([x, y]) => {
  const count = x.length * y.length;
  return fc.array(number, { minLength: count, maxLength: count }).map((z) => ({ x, y, z }));
});
const forms = fc.record({ layout: fc.constantFrom('xy', 'yx'), table: fc.boolean() });

describe('round trips', () => {
  it('gives back every double, in any dialect', async () => {
    const dialects = fc.constantFrom(',.', ';.', ';,', '\t.', '\t,', ' .', ' ,');
    const property = fc.asyncProperty(grids, forms, dialects, async (grid, form, [separator, mark]) => {
      const clean = await write(gridAnswer({ ...grid, ...form }));
      const text = clean.replace(/[,.]/g, (found) => (found === ',' ? separator : mark));
      const reading = { layout: form.table ? undefined : form.layout };
      const outcome = await readGrid(text, reading).catch((error) => {
        if (text === clean || !error.message.includes('can be read in two ways')) throw error;
        return readGrid(text, { ...reading, decimal: mark === ',' ? 'comma' : 'point' });
      });
      expect(outcome).toEqual(grid);
    });
    await fc.assert(property, { seed: 4, numRuns: 400 });
  });

  it.each([true, false])('crosses parts and windows, as a table: %s', async (table) => {
    const steps = (length) => Array.from({ length }, (_, k) => k / 7);
    const grid = { x: steps(3), y: steps(15_000), z: steps(45_000) };
    expect(await readGrid(await write(gridAnswer({ ...grid, layout: 'xy', table })))).toEqual(grid);
  });

  const cellsOf = (text, separator) =>
    decode({ decode: (body, _, room) => splitText(body, separator, room) }, text);

  it('rounds decimals of any length as JavaScript does', async () => {
    const texts = fc.sample(fc.stringMatching(/^-?\d{1,12}(\.\d{1,12})?(e-?\d{1,2})?$/), {
      seed: 4,
      numRuns: 4000,
    });
    for (const mark of '.,') {
      const sheet = await cellsOf(texts.join(';').replaceAll('.', mark), 'semicolon');
      expect(texts.map((_, k) => sheet.numberAt(0, k))).toEqual(texts.map(Number));
    }
  });

  it('splits cells as csv-parse does', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'1é€,;"\n\r ') }).map((text) => `a${text}b`);
    const quoted = (text) => (/[,"\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const records = fc.array(fc.array(cell, { minLength: 1 }));
    const property = fc.asyncProperty(records, fc.constantFrom('\n', '\r\n', '\r'), async (rows, lineEnd) => {
      const text = rows.map((row) => row.map(quoted).join()).join(lineEnd);
      const sheet = await cellsOf(text, 'comma');
      const found = Array.from({ length: sheet.rowCount }, (_, row) =>
        Array.from({ length: sheet.lengthOf(row) }, (_, column) => sheet.textAt(row, column)),
      );
      expect(found).toEqual(parse(text, { relax_column_count: true }));
    });
    await fc.assert(property, { seed: 4 });
  });
});

describe('damage', () => {
  it('never lets a table lose a row or a column to one bad cell', async () => {
    const junk = fc.constantFrom('', 'abc', '#N/A', '#DIV/0!', 'NaN', '5 m', '?');
    const corners = fc.constantFrom('', 'rpm', '0');
    const property = fc.asyncProperty(grids, corners, fc.nat(), junk, async (grid, corner, pick, bad) => {
      const text = await write(gridAnswer({ ...grid, layout: 'xy', table: true }));
      const rows = parse(text);
      const width = rows[0].length;
      const place = 1 + (pick % (rows.length * width - 1));
      rows[0][0] = corner;
      rows[Math.floor(place / width)][place % width] = bad;
      await expect(readGrid(rows.join('\n'))).rejects.toBeInstanceOf(Problem);
    });
    await fc.assert(property, { seed: 4, numRuns: 1500 });
  });

  it('gives a refusal or a whole grid of finite numbers', async () => {
    const insert = fc.oneof(
      fc.constantFrom(...',;.\t "\n\r#-e\0'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(5), insert), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(grids, forms, edits, async (grid, form, changes) => {
      let text = await write(gridAnswer({ ...grid, ...form }));
      for (const [pick, cut, added] of changes) {
        const at = pick % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + cut);
      }
      const outcome = await readGrid(text).catch((error) => error);
      if (outcome instanceof Problem) return;
      expect(outcome).not.toBeInstanceOf(Error);
      expect(outcome.z).toHaveLength(outcome.x.length * outcome.y.length);
      expect(Object.values(outcome).flat().every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { seed: 4, numRuns: 1500 });
  });
});
