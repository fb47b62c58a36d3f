import { describe, expect, it } from 'vitest';
import { csv } from '../../../src/formats/csv/index.ts';
import { esri } from '../../../src/formats/esri/index.ts';
import grids from '../../files/grids.json' with { type: 'json' };
import { readCells } from '../../support/cells.ts';
import { advisedQueries, expectGrid, sample } from '../../support/sample-files.ts';
import { decode } from '../../support/workbench.ts';

const { x: X, y: Y, z: Z } = grids.map;
const NODES = X.flatMap((x, i) => Y.map((y, j) => [x, y, Z[i][j]]));
const TURNED = Y.map((_, j) => Z.map((row) => row[j]));
const AXES = { axisX: X.join(), axisY: Y.join() };
const same = (value) => value;

const lines = (rows, separator = ',') => `${rows.map((row) => [row].flat().join(separator)).join('\n')}\n`;
const list = (header, row = same, separator = ',') => lines([...header, ...NODES.map(row)], separator);
const table = (header, side = same, cell = same, separator = ',') =>
  lines([...header, ...X.map((x, i) => [side(x, i), Z[i].map(cell)].flat())], separator);
const turned = (header, side = same) =>
  lines([...header, ...Y.map((y, j) => [side(y, j), TURNED[j]].flat())]);
const indexed = (row, k) => [k, ...row];
const read = (text, query) => readCells(csv, text, query);
const TABLE = table([['', ...Y]]);

describe('the same grid, with its names', () => {
  it.each([
    ['own names', list(['Speed (rpm),Load [%],eff']), ['Speed (rpm)', 'Load [%]', 'eff']],
    ['names above units', list(['Run 7', 'rpm,load,eff', '1/min,%,-']), ['rpm', 'load', 'eff']],
    ['a column called y', list(['y,rpm,eff'], ([x, y, z]) => [y, x, z]), ['rpm', 'y', 'eff']],
    [
      'a first column of words',
      list(['case,rpm,load,eff'], (row) => ['warm', ...row]),
      ['rpm', 'load', 'eff'],
    ],
    ['a word that totals have too', list(['stat,a,b,c'], (row) => ['mean', ...row]), ['a', 'b', 'c']],
    ['a column of dates', list(['day,a,b,c'], (row) => ['2024-01-15', ...row]), ['a', 'b', 'c']],
    ['a named index', list(['id,rpm,load,eff'], (row, k) => [k + 1, ...row]), ['rpm', 'load', 'eff']],
    ['a shuffled index', list([',rpm,load,eff'], (row, k) => [(7 * k) % 23, ...row]), ['rpm', 'load', 'eff']],
    [
      'an index that was saved twice',
      list([',Unnamed: 0,a,b,c'], (row, k) => [k, 3 * k, ...row]),
      ['a', 'b', 'c'],
    ],
    ['an index that was reset', list([',index,a,b,c'], (row, k) => [k, k, ...row]), ['a', 'b', 'c']],
    [
      'labels below a commented header',
      list(['# point x y z'], (row, k) => [`P${k}`, ...row]),
      ['x', 'y', 'z'],
    ],
    [
      'a commented header above units',
      list(['# z,y,x', '%,Nm,1/min'], (row) => row.toReversed()),
      ['x', 'y', 'z'],
    ],
    [
      'exponents with commas between spaces',
      list(['x y z at'], (row) => [...row.map((v) => v.toExponential(4).replace('.', ',')), '12:00'], ' '),
      ['x', 'y', 'z'],
    ],
    [
      'words before commas between spaces',
      list(['at state x y z'], (row, k) => [`P${k}`, 'ok', ...row], ' ').replaceAll('.', ','),
      ['x', 'y', 'z'],
    ],
    ['a note apart from the header', table([['', ...Y, '', '', 'draft']]), [null, null, null]],
    ['numbered names', list(['V1,V2,V3']), ['V1', 'V2', 'V3']],
    ['names that end in numbers', list(['t,x1,x2']), ['t', 'x1', 'x2']],
    ['numbered columns', list(['0,1,2']), [null, null, null]],
    ['unnamed levels', list([',,0']), [null, null, null]],
    ['R’s numbering', list(['"","V1","V2","V3"'], (row, k) => [`"${k + 1}"`, ...row]), ['V1', 'V2', 'V3']],
    ['R’s row names', list(['"a" "b" "c"'], (row, k) => [`"${k + 1}"`, ...row], ' '), ['a', 'b', 'c']],
    ['a commented header', list(['# rpm load eff'], same, ' '), ['rpm', 'load', 'eff']],
    ['spaces before units', list(['% X (m)  Y (m)  T (K)'], same, ' '), ['X (m)', 'Y (m)', 'T (K)']],
    ['units in columns', list(['n,l,e'], ([x, y, z]) => [`${x} rpm`, y, `${z}%`]), ['n [rpm]', 'l', 'e [%]']],
    ['a list’s total', `${list(['x,y,z'])}Total,,422.64`, ['x', 'y', 'z']],
    ['both axes in the corner', table([['rpm\\load [%]', ...Y]]), ['rpm', 'load [%]', null]],
    ['prefixes', table([['', ...Y.map((y) => `p=${y} bar`)]], (x) => `T=${x}`), ['T', 'p [bar]', null]],
    [
      'units throughout',
      table(
        [['n', ...Y.map((y) => `${y}%`)]],
        (x) => `${x}rpm`,
        (z) => `$${z}`,
      ),
      ['n [rpm]', '%', '$'],
    ],
    [
      'percent with commas',
      table([['', ...Y]], same, (z) => `${z} %`.replace('.', ','), ';'),
      [null, null, '%'],
    ],
    ['a unit with a power', table([['', ...Y.map((y) => `${y}m2`)]]), [null, 'm2', null]],
    ['R’s prefix', table([['', ...Y.map((y) => `X${y}`)]]), [null, null, null]],
    ['a header in a comment', table([['#', 'rpm', ...Y]], same, same, ' '), ['rpm', null, null]],
    ['an index beside a table', table([['', 'rpm', ...Y]], (x, i) => [i, x]), ['rpm', null, null]],
    [
      'a title beside the middle',
      table([',,load', ['', '', ...Y]], (x, i) => [i === 2 ? 'rpm' : '', x]),
      ['rpm', 'load', null],
    ],
    [
      'notes beside a table',
      table([['', ...Y, 'note']]).replace(/(24\.8|8\.07)\n/g, '$1,check\n'),
      [null, null, null],
    ],
    ['pandas’ pivot', table([['load', ...Y], 'rpm,,,,']), ['rpm', 'load', null]],
    ['a unit below both axes', turned([['y\\x', ...X], 'mm,,,,,']), ['x', 'y', null]],
    ['titles with y down', turned([',,x', ['', '', ...X]], (y, j) => [j ? '' : 'y', y]), ['x', 'y', null]],
    ['prefixes with y down', turned([['', ...X.map((x) => `x=${x}`)]], (y) => `y=${y}`), ['x', 'y', null]],
    ['a header far down', `${'a remark\n'.repeat(30_000)}${TABLE}`, [null, null, null]],
  ])('%s', async (_, text, [x, y, z]) => {
    const found = await read(text);
    expectGrid(found, 'map');
    expect(found).toMatchObject({ names: { x, y, z }, warnings: [] });
  });

  it.each([
    [turned([['load\\rpm', ...X]]), { x: 'rpm', y: 'load' }],
    [turned([['Load [%]\\rpm', ...X]]), { x: 'RPM', y: 'Load' }],
    [turned([['', ...X]]), { x: 'B1:F1', y: 'a2:a5', z: '$B$2:$F$5' }],
    [TABLE, { z: 'B2:E6', ...AXES }],
    [lines([0, 1, 2].map((k) => NODES.map((node) => node[k]))), { x: 'A1:T1', y: 'A2:T2', z: 'A3:T3' }],
    [list(['rpm,load,eff,loss'], (row) => [...row, 1 - row[2]]), { z: 'eff' }],
    [
      list(['x,y,z,case'], (row) => [...row, 'warm']) + list([], ([x, y]) => [x, y, 0, 'cold']),
      { select: 'case:warm' },
    ],
    [lines(TURNED), { form: 'matrix', layout: 'yx', ...AXES }],
    [lines(['Title', 'V1,V2,V3,V4', ...Z]), { form: 'matrix', ...AXES }],
    [table([',a,b,c,d'], (_, i) => `r${i}`), { form: 'matrix', ...AXES }],
    [lines([',0,1,2,3', ...Z.map(indexed)]), { form: 'matrix', ...AXES }],
    [
      lines(['"V1" "V2" "V3" "V4"', ...Z.map((row, k) => [`"${k + 1}"`, ...row])], ' '),
      { form: 'matrix', ...AXES },
    ],
    [lines(Z.map((row) => row.map((z) => `${z}%`))), { form: 'matrix', ...AXES }],
  ])('by the query: %j %j', async (text, query) => expectGrid(await read(text, query), 'map'));
});

describe('advice, followed', () => {
  const file = (name) => String(sample(name));
  const withAxes = { ...grids.map, x: [0, 1, 2, 3, 4], y: [0, 1, 2, 3] };
  it.each([
    ['more columns', file('list-many-columns.csv'), {}, 'map'],
    ['a third axis', file('list-three-axes.csv'), {}, 'map'],
    [
      'a third axis among own names',
      `${list(['p,n,l,e'], (row) => [3, ...row])}${list([], ([x, y, z]) => [5, x, y, -z])}`,
      {},
      'map',
    ],
    ['an axis below', file('table-axis-below.csv'), {}, 'map'],
    ['a matrix', file('matrix.txt'), {}, withAxes],
    ['a matrix with names', lines(['V1,V2,V3,V4', ...Z]), {}, withAxes],
    ['a matrix with numbered columns', lines(['0,1,2,3', ...Z]), { form: 'matrix' }, withAxes],
    ['the values first', list(['eff (%),rpm & co,load'], ([x, y, z]) => [z, x, y]), {}, 'map'],
    [
      'the values first, with holes allowed',
      list(['e,n,l'], ([x, y, z]) => [z, x, y]),
      { holes: 'skip' },
      'map',
    ],
    ['more columns and no header', list([], (row) => [...row, -row[2]]), {}, 'map'],
    ['two tables', `${TABLE}\nLosses\n${TABLE}`, {}, 'map'],
    ['two tables without titles', `${TABLE}\n${TABLE}`, {}, 'map'],
    ['a figure beside a table', TABLE.replace('24.8\n', '24.8,,limit,30\n'), {}, 'map'],
    ['a range of values alone', TABLE, { z: 'B2:E6' }, 'map'],
    ['y in the corner', turned([['y', ...X]]), {}, 'map'],
    ['an empty first column', table([['', 0, ...Y]], (x) => ['', x]), {}, 'map'],
    ['a constant z', file('list-constant-z.csv'), {}, 'map'],
  ])('%s', async (_, text, query, grid) => {
    const { problem, warnings } = await read(text, query);
    const [first, ...others] = advisedQueries((problem ?? warnings[0]).detail);
    expectGrid(await read(text, { ...query, ...first }), grid);
    for (const other of others) expect((await read(text, { ...query, ...other })).problem).toBeUndefined();
  });

  const holed = { ...grids.map, z: Z.with(1, Z[1].with(3, null)) };
  it.each([
    ...['', '#N/A', 'NaN', 'NA', '#DIV/0!', '-'].map((hole) => TABLE.replace('24.8', hole)),
    TABLE.replace(',24.8', ''),
    table([['', ...Y]], same, (z) => `${z}%`).replace('24.8%', 'n/a'),
    list(['x,y,z']).replace('24.8', ''),
    list(['x,y,z']).replace('2000,100,24.8\n', ''),
    table([['n', ...Y]], same, same, ' ').replace(' 24.8', ''),
  ])('a hole: %j', async (text) => {
    const { detail } = (await read(text)).problem;
    expect(detail).toMatch(/x = 2000, y = 100|Row 3 has/);
    const queries = advisedQueries(detail);
    expect(queries[0].holes).toBe('skip');
    for (const query of queries) expectGrid(await read(text, query), holed);
  });
});

describe('refusals', () => {
  const longitudes = ([x, y, z]) => [[160, 170, 180, -170, -160][X.indexOf(x)], y, z];
  it.each([
    [TABLE.replace('24.8', '24.8%'), {}, 'row 3, column 5.*unit'],
    [table([['', ...Y]], same, (z) => `${z}%`).replace('24.8%', '24.8‰'), {}, 'row 3, column 5.*unit'],
    [table([['', ...Y.map((y) => `run-${y}`)]]), {}, 'hyphen'],
    [table([['', ...Y.map((y) => `X.${y}`)]]), {}, 'does not say which|X\\.10'],
    [table([['', 'Jan 2024', 'Feb 2024', 'Mar 2024', 'Apr 2024']]), { form: 'table' }, 'date'],
    [table([['', ...Y.map((y) => `${1900 + y}-01-01`)]]), {}, 'row 1, column 2.*date'],
    [table(['# rpm,low,mid,high,full']), {}, 'Row 1 or row 2'],
    [table(['# rpm,10 Nm,20 Nm,40 Nm,100 Nm'], same, same, ' '), {}, 'Row 1 or row 2'],
    [TABLE.replace('24.8', 'inf'), { holes: 'skip' }, '"inf"'],
    [TABLE.replace('2000', 'NaN'), { holes: 'skip' }, 'row 3, column 1'],
    [list(['x,y,z'], longitudes), {}, 'Add 360'],
    [list([',0,1,2'], indexed).replace(/19,.*\n/, ''), {}, 'form=list or \\?form=table'],
    [list([',0,1,2'], (row, k) => [2 * k, ...row]), {}, 'form=list or \\?form=table'],
    [list(['lon,y,z'], ([x, y, z]) => [[-170, -161, 160, 170, 180][X.indexOf(x)], y, z]), {}, 'Add 360'],
    [list(['id,x1,x2,x3'], indexed), {}, 'form=list or \\?form=table'],
    ...['e.05', 'h30', '°30′', 'p5'].map((rest) => [
      table([['', ...Y]], (x) => x + rest),
      {},
      'row 2, column 1',
    ]),
    ...['', 'rpm'].map((corner) => [
      lines(
        TABLE.trim()
          .split('\n')
          .map((row) => `${row},,${row}`.replace(/(^|,,),10,/g, `$1${corner},10,`)),
      ),
      {},
      'one table of several',
    ]),
    [list([',x,y'], ([x, y], k) => [k, x, y]), {}, 'too few columns'],
    [
      list(['e,n,l'], ([x, y, z]) => [z, x, y]).replace('24.8,2000,100\n', ''),
      { holes: 'fill' },
      'x=n&y=l&z=e',
    ],
    [lines([0, 3, 1, 4, 2].map((k) => Z[k].slice(1))), { holes: 'fill' }, 'form=matrix'],
    [list(['a,b,c']), { z: 'd' }, 'no column "d".*"a", "b", "c"'],
    [String(sample('list-three-axes.csv')), { select: 'level:7' }, 'holds 0, '],
    [TABLE, { select: 'level:0' }, 'Leave it out'],
    [TABLE, { axisX: X.join() }, 'form=matrix'],
    [lines(Z), { form: 'matrix', axisX: Y.join() }, 'axisX has 4 coordinates.*5 lines'],
    [lines(Z.with(2, ['', '', '', ''])), { form: 'matrix' }, 'row 3, column 1.*is empty'],
    [TABLE, { x: 'A2:A5', y: 'B1:E1', z: 'B2:E6' }, 'x has 4 cells'],
    [TABLE, { x: 'A2:A9', y: 'B1:E1', z: 'B2:E9' }, 'ends with row 6'],
    [TABLE, { z: 'B2:ZZZZZ6', form: 'matrix' }, 'past the limit'],
  ])('%j %j', async (text, query, words) => {
    expect((await read(text, query)).problem?.detail).toMatch(new RegExp(words));
  });
});

describe('coordinates that differ in their last bits', () => {
  const axisOf = async (xs, holes = 'error') =>
    (await read(lines(['x,y,z', ...xs.map((x, k) => [x, k % 2, k])]), { holes })).x;

  it('are one, and so is what cancellation leaves of 0', async () => {
    expect(await axisOf([0.1 * 3 - 0.3, 0, 0.1 * 3, 0.3])).toEqual([0, 0.3]);
  });

  it('stay apart in a whole grid, at the low end of a logarithmic axis, and as whole numbers', async () => {
    expect(await axisOf([0.3, 0.3, 0.1 * 3, 0.1 * 3])).toEqual([0.3, 0.1 * 3]);
    for (const xs of [
      [1e-20, 1e-17, 1e-13, 1e-6, 1],
      [17e14, 17e14 + 1, 17e14 + 2],
    ])
      expect(await axisOf(xs, 'skip')).toEqual(xs);
  });
});

it.each(['T', 'longueur'])(
  'takes uneven steps of %s for no longitudes, wherever the list starts',
  async (name) => {
    const found = await read(
      lines([`${name},p,v`, '300,1,7', '300,2,8', '77,1,5', '77,2,6', '4,1,3', '4,2,4']),
    );
    expect(found).toMatchObject({
      x: [4, 77, 300],
      z: [
        [3, 4],
        [5, 6],
        [7, 8],
      ],
    });
  },
);

describe('points and regions', () => {
  const rows = async (name, columns, text, more) => {
    const { arrays } = await decode(csv, text, { list: { name, columns }, wanted: [name], ...more });
    return [...arrays[name].values];
  };
  const points = (...given) => rows('points', ['x', 'y'], ...given);
  const regions = (...given) => rows('regions', ['x0', 'x1', 'y0', 'y1'], ...given);

  it('stand in the order that form=list vouches for, whatever their names', async () => {
    expect(await points('x,z\n5,6', { form: 'list' })).toEqual([5, 6]);
    expect(await regions('a,b,z,w\n1,2,3,4', { form: 'list' })).toEqual([1, 2, 3, 4]);
  });

  it('are not reordered by the names x1 and y1 alone', async () => {
    for (const form of ['list', undefined])
      await expect(regions('x1,x2,y1,y2\n1,2,3,4', { form })).rejects.toThrow(/Call them so\.$/);
  });

  it('may be a single one below a title with figures', async () => {
    expect(await points('Test 12, 2024-01-15\n# x y\n1 10')).toEqual([1, 10]);
    expect(await points('"Map, hot"\n1 10\n2 20')).toEqual([1, 10, 2, 20]);
  });

  it('are read beside an index, by the query’s names, and as NaN where that is allowed', async () => {
    expect(await points(',0,1\n0,5,6\n1,7,8')).toEqual([5, 6, 7, 8]);
    expect(await points('lat,lon\n6,5\n8,7', { names: { x: 'lon', y: 'lat' } })).toEqual([5, 6, 7, 8]);
    expect(await points('x,y\n5,6\nNaN,8', { outside: 'nan' })).toEqual([5, 6, NaN, 8]);
  });
});

describe('ESRI grids', () => {
  const HEADER = 'ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\n';
  const grid = {
    x: [105, 115, 125],
    y: [215, 205],
    z: [
      [1, 4],
      [2, 5],
      [3, 6.5],
    ],
  };
  it.each([
    `${HEADER}1 2 3\n4 5 6.5\n`,
    `${HEADER}1 2\n3 4\n\n5\t6,5`,
    'NROWS 2\r\nNCOLS 3\r\nXLLCENTER 105\r\nYLLCENTER 205\r\nDX 10\r\nDY 10\r\nNODATA_VALUE nan\r\n 1 2 3 4 5 6.5\r\n',
  ])('reads %j', async (text) => expectGrid(await readCells(esri, text), grid));

  it.each(['-9999 -9999.0', '-3.4028235e38 -3.4028234663852886e+38', 'nan nan'])(
    'has holes at %s',
    async (pair) => {
      const [marker, cell] = pair.split(' ');
      const text = `${HEADER}NODATA_value ${marker}\n${cell} 2 3\n4 5 6.5`;
      expect((await readCells(esri, text)).problem.detail).toMatch(
        /row 7, column 1 \(z at x = 105, y = 215\).*holes/,
      );
      expectGrid(await readCells(esri, text, { holes: 'skip' }), { ...grid, z: grid.z.with(0, [null, 4]) });
    },
  );

  it.each([
    [`${HEADER}1 2 3\n4 5`, 'malformed'],
    [`${HEADER.replace('10\n', '0\n')}1 2 3\n4 5 6`, 'malformed'],
    [HEADER.replace('3', '5000').replace('2', '5000'), 'too-large'],
  ])('refuses %j', async (text, code) => {
    expect((await readCells(esri, text, { holes: 'skip' })).problem.code).toBe(code);
  });
});
