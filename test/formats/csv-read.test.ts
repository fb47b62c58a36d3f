import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { csv } from '../../src/formats/csv/index.ts';
import { Room } from '../../src/formats/room.ts';
import { createMemory, Kernel, RESERVED_BYTES } from '../../src/kernel/kernel.ts';
import { decode } from '../support/workbench.ts';

const TABLE = ',0,2\n0,1,2\n1,3,5\n2.5,4,9\n';
const LIST = 'x,y,z\n2.5,2,9\n0,0,1\n1,2,5\n0,2,2\n2.5,0,4\n1,0,3\n';
const GRID = { x: [0, 1, 2.5], y: [0, 2], z: [1, 2, 3, 5, 4, 9], shape: [3, 2] };
const POINTS = { list: { name: 'points', columns: ['x', 'y'] }, wanted: ['points', 'gridX', 'gridY'] };
const REGIONS = { list: { name: 'regions', columns: ['x0', 'x1', 'y0', 'y1'] }, wanted: ['regions'] };

async function read(text, reading = {}) {
  const { arrays, options } = await decode(csv, text, reading);
  const values = Object.entries(arrays).map(([name, array]) => [name, [...array.values]]);
  return {
    ...Object.fromEntries(values),
    shape: (arrays.z ?? arrays.points ?? arrays.regions).shape,
    ...options,
  };
}

const german = (text) => text.replaceAll(',', ';').replaceAll('.', ',');
const rows = (text) => text.slice(text.indexOf('\n') + 1);
const eachLine = (text, change) => text.trimEnd().split('\n').map(change).join('\n');

describe.each([
  ['table', TABLE],
  ['list', LIST],
])('a %s gives the same grid', (_, clean) => {
  const titled = `Höhe – 5" pipe, run 3 of 5\n${clean}`;
  it.each(
    Object.entries({
      clean,
      'with semicolons and decimal commas': german(clean),
      'with tabs': `Run 3 of 5\n${clean.replaceAll(',', '\t')}`,
      'with bars': clean.replaceAll(',', '|'),
      'with runs of spaces': eachLine(clean, (line) => `  ${line.replaceAll(',', '  \t ')} `),
      'with spaces and decimal commas': german(clean).replaceAll(';', ' '),
      'with padded cells': clean.replaceAll(',', ' , ').replace('9', '\u00a09'),
      'with quoted decimal commas': eachLine(german(clean), (line) => `"${line.replaceAll(';', '","')}"`),
      'with CRLF': clean.replaceAll('\n', '\r\n'),
      'with CR': clean.replaceAll('\n', '\r'),
      'with a sep line': `sep=;\n${german(clean)}`,
      'below comments': `# z over x and y\n####\n## NOTE ##\n#2020 "run\n\n${clean}`,
      'below settings': `2020\nGain,3\n"Two\nlines"\n,,\n${clean}`,
      'with empty rows and columns': eachLine(clean, (line) => `,${line},,\n,,,,,\n`),
      'with units': clean.replace('\n', '\n1/min,m/s2,-\n'),
      'with comments and notes': `${clean.replace('\n1', '\n#9,9,9\n1')}Source: lab\n\nChecked,by,me\n\x1a`,
      'in UTF-8 with a BOM': `\ufeff${clean}`,
      'in UTF-16LE': iconv.encode(titled, 'utf-16le', { addBOM: true }),
      'in UTF-16BE': iconv.encode(titled, 'utf-16be', { addBOM: true }),
      'in UTF-16 without a BOM': iconv.encode(titled, 'utf-16le'),
      'in UTF-32': iconv.encode(titled, 'utf-32le', { addBOM: true }),
      'in Windows-1252': iconv.encode(titled.replace('9', '9\u00a0'), 'windows-1252'),
    }),
  )('%s', async (_, text) => {
    expect(await read(text)).toEqual(GRID);
  });
});

describe('headers', () => {
  it.each([
    ['a label in the corner', `rpm\\load${TABLE}`],
    ['a number in the corner', `0${TABLE}`],
    ['no corner', TABLE.slice(1)],
    ['a list without one', rows(LIST)],
    ['names in another case, with units', `X [mm],y (s),'Z'\n${rows(LIST)}`],
    ['names in another order', eachLine(LIST, (line) => line.split(',').reverse().join())],
    ['a comment', `# z y x\n${eachLine(rows(LIST), (line) => line.split(',').reverse().join())}`],
    ['an index and a note', eachLine(LIST, (line, k) => (k ? `${k},${line},"1,5"` : `,${line},note`))],
    ['a name of its own for z', `x,y,value\n${rows(LIST)}`],
    ['a row of totals', `${TABLE}Total,8,16`],
    ['units', TABLE.replace(',0,2', 'rpm,0 kg,2 kg')],
    [
      'commas between its names alone',
      `z,y,x\n${eachLine(rows(LIST), (line) => line.split(',').reverse().join(' '))}`,
    ],
    ['a sentence about x, y and z', `Here is z for each x and y\n${TABLE.replaceAll(',', ' ')}`],
  ])('reads %s', async (_, text) => {
    expect(await read(text)).toEqual(GRID);
  });

  it.each([
    [`lon,lat,Topo\n${rows(LIST)}`, { form: 'list' }],
    [`lon,lat,Topo\n${rows(LIST)}`, { names: { x: 'lon', y: 'lat', z: 'Topo' } }],
    [`# z over x and y\n${rows(LIST)}`, { form: 'list' }],
    [`-1${TABLE}`, { form: 'table' }],
    [`y${TABLE}`, { layout: 'xy' }],
    [TABLE.replaceAll(',', '\t\t'), { separator: 'space' }],
  ])('lets the query settle %j', async (text, reading) => {
    expect(await read(text, reading)).toEqual(GRID);
  });

  it('reads y down the side', async () => {
    const turned = { ...GRID, x: GRID.y, y: GRID.x };
    expect(await read(TABLE, { layout: 'yx' })).toEqual(turned);
    for (const corner of ['Y (m) \\ X (m)', 'y/mm \\ x/mm', 'y_mm\\x_mm'])
      expect(await read(corner + TABLE)).toEqual({ ...turned, layout: 'yx' });
    expect(await read(`x\\y${TABLE}`, { layout: 'yx' })).toEqual({ ...GRID, layout: 'xy' });
    expect(await read(LIST, { layout: 'yx' })).toEqual({ ...GRID, z: [1, 3, 4, 2, 5, 9], shape: [2, 3] });
  });
});

describe('numbers', () => {
  const tableWith = (cell, other = '9') => `;0;2\n0;${cell};2\n1;3;${other}`;
  it.each([
    ['1,5E+03', 1500],
    ['−1.5e−3', -0.0015],
    ['+.5', 0.5],
    ['1.5D+02', 150],
    ['-0', -0],
    ['0,123', 0.123],
    ['1234,567', 1234.567],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1,234,567', 1234567],
    ['1\u202f234,5', 1234.5],
    ["1'234.5", 1234.5],
  ])('reads %s', async (cell, value) => {
    expect((await read(tableWith(cell))).z[0]).toBe(value);
  });

  it.each([
    ['1,234', '0,5', 'comma', 1.234],
    ['1,234', '0.5', 'point', 1234],
    ['1.234', '0,5', 'comma', 1234],
    ['1.234', '0.5', 'point', 1.234],
  ])('needs another cell or the query for %s', async (cell, other, decimal, value) => {
    await expect(read(tableWith(cell))).rejects.toMatchObject({
      code: 'ambiguous',
      message: expect.stringContaining(`?decimal=${decimal} if it is ${value}`),
    });
    expect((await read(tableWith(cell, other))).z[0]).toBe(value);
    expect((await read(tableWith(cell), { decimal })).z[0]).toBe(value);
  });

  it.each([
    '#N/A',
    'NaN',
    'Infinity',
    '0x10',
    '1e999',
    '1e',
    '5%',
    '$5',
    '(5)',
    '1,23,4',
    '1 2',
    '1_0',
    '-',
    '"1"2',
  ])('refuses %s', async (cell) => {
    await expect(read(tableWith(cell))).rejects.toMatchObject({
      code: 'not-a-number',
      pointer: '/z/0/0',
      message: expect.stringContaining('row 2, column 2 (z at x = 0, y = 0)'),
    });
  });
});

describe('points and regions', () => {
  it.each(['x,y\n1,2.5\n3,4', 'Y;note;X\n2,5;a;1\n4;;3', 'Probes\n1 2.5\n3 4', '# y x\n2.5,1\n4,3'])(
    'reads %j',
    async (text) => {
      expect(await read(text, POINTS)).toEqual({ points: [1, 2.5, 3, 4], shape: [2, 2] });
    },
  );

  it('reads a header alone as no points', async () => {
    expect(await read('x;y\n', POINTS)).toEqual({ points: [], shape: [0, 2] });
  });

  it('reads regions by their names', async () => {
    expect(await read('x0,y0,x1,y1\n1,2,3,4', REGIONS)).toEqual({ regions: [1, 3, 2, 4], shape: [1, 4] });
  });
});

describe('refusals', () => {
  const WIDE = '0,1,2,3\n1,4,5,6\n2,7,8,9';
  it.each([
    [
      TABLE.replace('3,5', ',5'),
      {},
      'not-a-number',
      'row 3, column 2 (z at x = 1, y = 0) is empty',
      '/z/1/0',
    ],
    [TABLE.slice(0, -3), { layout: 'yx' }, 'not-a-number', 'row 4, column 3 (z at x = 2, y = 2.5)', '/z/2/1'],
    [TABLE.replace('\n1,', '\n#REF!,'), {}, 'not-a-number', 'row 3, column 1 (x)', '/x/1'],
    [`,1,two,3\n${WIDE}`, {}, 'not-a-number', 'row 1, column 3', '/y/1'],
    [`,1,,3\n${WIDE}`, {}, 'not-a-number', 'row 1, column 3', '/y/1'],
    [`# 10 20 30\n${WIDE}`, {}, 'ambiguous', 'Row 1 or row 2'],
    [`,10,20\n${WIDE}`, {}, 'ambiguous', 'Row 1 or row 2'],
    ['rpm,1,2,3,4\n,1,2,3,4\n,2,3,4,5', { form: 'table' }, 'ambiguous', 'Column 1 is empty'],
    [',1,2,3,4\n,1,2,3,4\n,2,3,4,5', {}, 'ambiguous', 'Column 1 is empty'],
    [`y${TABLE}`, {}, 'ambiguous', '?layout=yx'],
    [`y in mm${TABLE}`, {}, 'ambiguous', '?layout=yx'],
    [`load\\x${TABLE}`, {}, 'ambiguous', '?layout=yx'],
    [`,10,,\n${WIDE}`, {}, 'not-a-number', 'row 1, column 3', '/y/1'],
    [`# columns are y, x, z\n${rows(LIST)}`, {}, 'ambiguous', 'names y, x, z'],
    ['y x\n0,1\n1,2', POINTS, 'ambiguous', 'names y, x'],
    ['x,y\n0,0\n#VALUE!,#VALUE!\n1,2', POINTS, 'not-a-number', 'row 3, column 1', '/points/1/0'],
    ['0,5,1\n1,7,2\n2,6,3\n3,9,4', {}, 'ambiguous', '?form=table'],
    [';0.5;2\n0;1,234;2,345\n1;3,456;4,567', {}, 'ambiguous', '?decimal=comma'],
    [';0;2\n0;1.5;2\n1;3;4,5', {}, 'ambiguous', '"1.5" in row 2, column 2'],
    [',0,2\n0,1.234,2\n1,3,"4,5"', {}, 'ambiguous', '"4,5" in row 3, column 3'],
    [german(TABLE), { decimal: 'point' }, 'not-a-number', 'does not fit the decimal mark', '/x/2'],
    [TABLE.replace('2.5', '2,5'), {}, 'wrong-shape', 'Row 4 has 4 cells where 3 belong'],
    ['x y z e\n0 0 1 7\n0 1 7\n1 0 1 7\n1 1 1 7', {}, 'wrong-shape', 'Row 3 has 3 cells where 4 belong'],
    [`${LIST}${LIST}`, {}, 'not-a-number', 'row 8, column 1', '/x'],
    [`${TABLE}Second\n${TABLE}`, {}, 'not-a-number', 'Row 5 holds text'],
    [LIST.replace('1,2,5', '1,2,'), {}, 'not-a-number', 'row 4, column 3 (z at x = 1, y = 2)', '/z/1/1'],
    [LIST.replace('1,0,3\n', ''), {}, 'incomplete-grid', 'no row for x = 1, y = 0', '/z/1/0'],
    [
      LIST.replace('2.5,2,9\n', ''),
      { layout: 'yx' },
      'incomplete-grid',
      'no row for x = 2.5, y = 2',
      '/z/1/2',
    ],
    [`${LIST}1,2,5`, {}, 'incomplete-grid', 'Row 8 repeats the node x = 1, y = 2 of row 4', '/z/1/1'],
    ['x,y,z,Z\n0,0,1,2', {}, 'ambiguous', '2 columns named "z"'],
    ['', {}, 'missing', 'no rows of numbers'],
    [`${TABLE}"3,4`, {}, 'malformed', 'row 5, column 1 is never closed'],
    ['x,y,n\n1,2,"a\n3,4,"b\n', POINTS, 'malformed', 'row 2, column 3 is never closed'],
    [`,1,2,\n${WIDE}`, {}, 'not-a-number', 'row 1, column 4', '/y/2'],
    ['lat,lon\n1,2', POINTS, 'missing', '?form=list'],
    ['1,2,3\n4,5,6', POINTS, 'missing', 'does not say which are x, y'],
    ['x,y\nNaN,NaN\n1,2', POINTS, 'not-a-number', 'row 2, column 1', '/points/0/0'],
    ['1,\n1,2\n3,4', POINTS, 'not-a-number', 'row 1, column 2', '/points/0/1'],
    ['1,2\nx,y\n3,4', POINTS, 'not-a-number', 'row 2, column 1', '/points/1/0'],
    ['1 100,5', POINTS, 'ambiguous', '?separator='],
    ['', REGIONS, 'missing', 'x0,x1,y0,y1', '/regions'],
    [TABLE, { wanted: [] }, 'conflict', 'This body cannot stand beside id', '/id'],
  ])('%j %j', async (text, reading, code, words, pointer = undefined) => {
    await expect(read(text, reading)).rejects.toMatchObject({
      code,
      pointer,
      message: expect.stringContaining(words),
    });
  });

  it.each(['#DIV/0!,#DIV/0!,#DIV/0!', '#REF!,.5,7', '#NV,#NV,#NV', '####,####,####', '#¡VALOR!,,', '#NAME?'])(
    'the row %s, which is no comment',
    async (row) => {
      for (const text of [TABLE.replace('1,3,5', row), `${TABLE}${row}`])
        await expect(read(text)).rejects.toMatchObject({ code: 'not-a-number' });
    },
  );

  it.each([
    ['an endless cell', '1'.repeat(1e6), {}, 'malformed'],
    ['an endless row', ','.repeat(3e6), {}, 'too-large'],
    ['too many regions', '0,1,0,1\n'.repeat(2 ** 16 + 1), REGIONS, 'too-large'],
  ])('%s', async (_, text, reading, code) => {
    await expect(read(text, reading)).rejects.toMatchObject({ code });
  });
});

it.each([TABLE, LIST])('asks for enough room the first time', async (text) => {
  const kernel = new Kernel(createMemory(2 ** 20));
  const body = kernel.bytes(RESERVED_BYTES, text.length).fill(text);
  const decodeIn = (bytes) =>
    csv.decode(body, { wanted: ['x', 'y', 'z'] }, new Room(kernel, RESERVED_BYTES + 1024, bytes));
  const asked = await decodeIn(0).catch((error) => error.bytes);
  expect([...(await decodeIn(asked)).arrays.z.values]).toEqual(GRID.z);
});
