// Our samples, damaged at random, give a refusal or a whole grid, and never another error.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csv } from '../../../src/formats/csv/index.ts';
import { esri } from '../../../src/formats/esri/index.ts';
import { xlsx } from '../../../src/formats/xlsx/index.ts';
import cases from '../../files/cells.json' with { type: 'json' };
import { partsOf, readCells, sheetXml, zipOf } from '../../support/cells.ts';
import { sample } from '../../support/sample-files.ts';

const RUNS = 800;
const PIECES = [
  ...',;\t "\n\r#%-.0e=<>/&\0\xff',
  '',
  ',,',
  '\n\n',
  'x',
  'NaN',
  'All',
  '1e999',
  '99999',
  ' r="ZZ9"',
];
const edits = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 3, 9, 40, 1e4), fc.constantFrom(...PIECES)),
  {
    minLength: 1,
    maxLength: 4,
  },
);
const queries = fc.constantFrom(
  {},
  {},
  { holes: 'skip' },
  { form: 'matrix' },
  { form: 'list' },
  { form: 'table' },
  { layout: 'yx' },
);

function damage(text, changes) {
  return changes.reduce((left, [pick, cut, added]) => {
    const at = pick % (left.length + 1);
    return left.slice(0, at) + added + left.slice(at + cut);
  }, text);
}

async function expectWholeOrRefused(format, bytes, query) {
  const { problem, x, y, z } = await readCells(format, bytes, query);
  expect(problem?.detail ?? '').not.toMatch(/undefined|= NaN|Infinity/);
  if (problem) return;
  const values = z.flat().filter((value) => value !== null || !query.holes);
  expect([...x, ...y, ...values].filter((value) => !Number.isFinite(value))).toEqual([]);
}

it.each([
  [csv, /\.(csv|tsv|txt)$/, 2 * RUNS],
  [esri, /\.asc$/, RUNS / 4],
  [xlsx, /\.xlsx$/, RUNS / 10],
])('$title', async (format, ending, numRuns) => {
  const samples = fc.constantFrom(...cases.filter(({ file }) => ending.test(file)));
  const property = fc.asyncProperty(samples, edits, queries, async ({ file, query }, changes, more) => {
    const bytes = Buffer.from(damage(sample(file).toString('latin1'), changes), 'latin1');
    await expectWholeOrRefused(format, bytes, { ...query, ...more });
  });
  await fc.assert(property, { seed: 14, numRuns });
});

it('the XML in a sound archive', async () => {
  const rows = [
    ['<c t="s"><v>0</v></c>', 7, '<c s="2" r="C1"><v>0.2</v></c>'],
    [1, 2, 3],
    [2, '<c><f>A1</f><v>1</v></c>', 4],
  ];
  const parts = partsOf(
    { Map: sheetXml(rows, '<mergeCell ref="A2:A3"/>'), More: sheetXml([]) },
    { strings: '<si><t>n</t></si>' },
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(parts)),
    edits,
    queries,
    (name, changes, query) =>
      expectWholeOrRefused(xlsx, zipOf({ ...parts, [name]: damage(parts[name], changes) }), query),
  );
  await fc.assert(property, { seed: 14, numRuns: RUNS / 4 });
});
