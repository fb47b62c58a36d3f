import { describe, expect, it } from 'vitest';
import { xlsx } from '../../src/formats/xlsx/index.ts';
import { partsOf, readCells, sheetXml, zipOf } from '../support/cells.ts';
import { advisedQueries, expectGrid, sample } from '../support/sample-files.ts';
import { encode } from '../support/workbench.ts';

const GRID = {
  x: [1, 2],
  y: [7, 14],
  z: [
    [1.234, 2],
    [3, 4],
  ],
};
const ROWS = [
  [null, 7, 14],
  [1, 1.234, 2],
  [2, 3, 4],
];
const styled = (style) => (value) => `<c s="${style}"><v>${value}</v></c>`;
const withCell = (cell) => sheetXml(ROWS.with(2, [2, 3, cell]));
const read = (sheets, query, more) =>
  readCells(xlsx, zipOf(partsOf(typeof sheets === 'string' ? { Map: sheets } : sheets, more)), query);

describe('reading', () => {
  it.each([
    ['numbers', sheetXml(ROWS)],
    ['a number as text', withCell(' 4 ')],
    ['a shared text in runs', withCell('<c t="s"><v>1</v></c>')],
    ['a formula’s result', withCell('<c><f>B3+1</f><v>4</v></c>')],
    ['a unit in the format', withCell(styled(3)(4))],
    ['prefixes on elements', sheetXml(ROWS).replace(/<(\/?)/g, '<$1x:')],
    ['a merged title', sheetXml([['Map &amp; "more"'], [], ...ROWS], '<mergeCell ref="A1:C1"/>')],
    ['percentages', sheetXml(ROWS.with(0, [null, ...[0.07, 0.14].map(styled(2))]))],
    [
      'a list whose x is merged',
      sheetXml(
        [
          ['x', 'y', 'z'],
          [1, 7, 1.234],
          [null, 14, 2],
          [2, 7, 3],
          [null, 14, 4],
        ],
        '<mergeCell ref="A2:A3"/><mergeCell ref="A4:A5"/>',
      ),
    ],
    [
      'the one sheet with a grid',
      {
        Notes: sheetXml([
          ['Gain', 1, 2],
          ['Lag', 3, 4],
        ]),
        Map: sheetXml(ROWS),
        Hidden: sheetXml(ROWS),
      },
    ],
  ])('%s', async (_, sheets) => {
    const strings = '<si><t/></si><si><r><t>0.</t></r><r><t>4e1</t></r><rPh><t>yon</t></rPh></si>';
    expectGrid(await read(sheets, {}, { strings }), GRID);
  });

  it('offers each sheet that holds a grid', async () => {
    const { problem } = await readCells(xlsx, sample('book-two-maps.xlsx'));
    const queries = advisedQueries(problem.detail);
    expect(queries).toEqual([{ sheet: 'Warm' }, { sheet: 'Cold' }]);
    expectGrid(await readCells(xlsx, sample('book-two-maps.xlsx'), queries[1]), 'map');
    expect((await read(sheetXml(ROWS), { sheet: 'Other' })).problem.detail).toContain('has "Map"');
  });

  it.each(['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c t="str"><f>""</f><v></v></c>', null])(
    'has a hole at %s',
    async (cell) => {
      expect((await read(withCell(cell))).problem.detail).toMatch(/row 3, column 3.*holes=skip/);
      expectGrid(await read(withCell(cell), { holes: 'skip' }), {
        ...GRID,
        z: [
          [1.234, 2],
          [3, null],
        ],
      });
    },
  );

  it.each([
    [styled(1)(45306), '"2024-01-15", a date'],
    [styled(4)(0.5), '"12:00:00", a date or a time'],
    ['<c><f>B3+1</f><v/></c>', '"=B3\\+1", a formula whose result was not saved'],
    ['<c><f>B3+1</f><v>0</v></c>', 'result was not saved'],
    ['<c t="b"><v>1</v></c>', '"TRUE"'],
    [styled(2)(0.04), '"4%".*unit'],
  ])('takes %s for no number and no hole', async (cell, words) => {
    const { problem } = await read(
      withCell(cell),
      { holes: 'skip' },
      { settings: '<calcPr fullCalcOnLoad="1"/>' },
    );
    expect(problem.detail).toMatch(new RegExp(`row 3, column 3.*${words}`));
  });

  it.each([
    ['entities', `<!DOCTYPE a [<!ENTITY four "4">]>${withCell('&four;')}`, 'malformed'],
    ['a cut', sheetXml(ROWS).slice(0, -30), 'malformed'],
    ['deep nesting', '<a>'.repeat(100), 'malformed'],
    ['an endless text', withCell('4'.repeat(3e6)), 'malformed'],
    ['cells out of order', withCell('<c r="A1"><v>4</v></c>'), 'malformed'],
    ['a cell out of range', withCell('<c r="A9999999"><v>4</v></c>'), 'malformed'],
    ['a cell far away', withCell('<c r="XFD99999"><v>4</v></c>'), 'wrong-shape'],
  ])('refuses %s', async (_, xml, code) => expect((await read(xml)).problem.code).toBe(code));

  it('follows no link out of the file', async () => {
    const parts = partsOf({ Map: sheetXml(ROWS) });
    parts['xl/_rels/workbook.xml.rels'] = parts['xl/_rels/workbook.xml.rels'].replace(
      'worksheets/',
      '../../other/',
    );
    expect((await readCells(xlsx, zipOf(parts))).problem.detail).toContain('lies in another file');
  });

  it.each([
    [2 ** 31, 'too-large'],
    [100, 'malformed'],
  ])('holds a sheet to its declared size, %i', async (bytes, code) => {
    const book = Buffer.from(sample('book.xlsx'));
    book.writeUInt32LE(bytes, book.lastIndexOf('xl/worksheets/sheet2.xml') - 46 + 24);
    expect((await readCells(xlsx, book, { sheet: 'Map' })).problem.code).toBe(code);
  });
});

describe('writing', () => {
  const answerOn = (x, y, layout, outputs) => ({
    outputs: Object.entries(outputs).map(([name, values]) => ({ name, values: Float64Array.from(values) })),
    shape: layout === 'xy' ? [x.length, y.length] : [y.length, x.length],
    places: { kind: 'grid', x: Float64Array.from(x), y: Float64Array.from(y), layout },
  });

  it('gives each output a sheet that reads back, with NaN as a hole', async () => {
    const book = await encode(
      xlsx,
      answerOn([1, 2], [7, 14], 'yx', { z: [1.234, 3, 2, 4], dx: [NaN, 5e-324, -1e300, 0.1] }),
    );
    expectGrid(await readCells(xlsx, book, { sheet: 'z' }), GRID);
    const slopes = {
      ...GRID,
      z: [
        [null, -1e300],
        [5e-324, 0.1],
      ],
    };
    expectGrid(await readCells(xlsx, book, { sheet: 'dx', holes: 'skip' }), slopes);
  });

  it('stays well within its buffer with numbers that hardly compress', async () => {
    const noise = (length) =>
      Array.from({ length }, (_, k) => Math.sin(k + 1) * 10 ** Math.round(300 * Math.sin(k * k)));
    const answer = answerOn(noise(5000), [1], 'xy', { z: noise(10_000).slice(5000) });
    expect((await encode(xlsx, answer)).length).toBeLessThan(0.85 * xlsx.split(answer)[0].maxBytes);
  });

  it('objects to more rows or columns than a sheet has', () => {
    const objection = (nx, ny) =>
      xlsx.objectionTo(answerOn(new Float64Array(nx), new Float64Array(ny), 'xy', { z: [] }));
    expect(objection(2 ** 20 - 1, 2 ** 14 - 1)).toBeUndefined();
    expect(objection(2 ** 20, 2)).toContain('1048577 rows');
    expect(objection(2, 2 ** 14)).toContain('16385 columns');
  });
});
