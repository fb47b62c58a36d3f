// The grid samples z = x² + xy + y, which the spline reproduces.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { EXAMPLE_TABLE } from '../../src/http/schemas/examples.ts';
import { eventually } from '../support/clients.ts';
import { splined } from '../support/command-line.ts';
import { emptyFolder } from '../support/project.ts';
import { CLI } from '../support/service.ts';

let cwd;
const run = (line, input) => splined(line.split(' '), { cwd, input });
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const rows = (csv) => csv.trim().split(/\r?\n/);
const LONG = 'evaluate t.csv --grid-x linspace(0,3,3000) --grid-y linspace(0,2,3000)';

beforeEach(() => {
  cwd = emptyFolder();
  writeFileSync(join(cwd, 't.csv'), EXAMPLE_TABLE);
});
afterEach(() => rmSync(cwd, { recursive: true }));

it.each([
  ['evaluate t.csv --points 2,1 --outputs z --outputs dx', '', ['x,y,z,dx', '2,1,7,5']],
  ['evaluate - --points -1,0 --outside=cubic', EXAMPLE_TABLE, ['x,y,z', '-1,0,1']],
  ['evaluate t.csv --points-file -', 'x;y\n2;0,5\n', ['x,y,z', '2,0.5,5.5']],
  [
    'integrate t.csv --regions-file -',
    '{"regions": [[0, 3, 0, 1]]}',
    ['x0,x1,y0,y1,integral', '0,3,0,1,12.75'],
  ],
  ['evaluate t.csv --points-file - -o -', '{"x": [2], "y": [1]}', ['x,y,z', '2,1,7']],
  ['evaluate t.csv --points-file - --points-file-form list', 'a,b\n2,1\n', ['x,y,z', '2,1,7']],
  ['evaluate t.csv --points-file - --outside nan --format json', 'x,y\n2,\n2,1\n', ['{"z":[null,7]}']],
  ['derivatives t.csv --outputs dy --table', '', ['x\\y,0,2', '0,1,1', '1,2,2', '3,4,4']],
])('%s', async (line, input, expected) => {
  const { code, output, errors } = await run(`${line} --digits 12`, input);
  expect([code, errors, rows(output)]).toEqual([0, '', expected]);
  expect(readdirSync(cwd)).toEqual(['t.csv']);
});

it('tells what it understood in lines to read', async () => {
  expect((await run('inspect t.csv')).output).toMatch(/^format +csv\nnx +3\n.*^x +0, 1, 3$/ms);
});

it('writes the format that -o names, over an old file whose permissions stay', async () => {
  writeFileSync(join(cwd, 'a.json'), 'old', { mode: 0o600 });
  expect(await run('evaluate t.csv --points 2,1 --digits 12 -o a.json')).toMatchObject({
    code: 0,
    output: '',
  });
  expect(JSON.parse(read('a.json'))).toEqual({ z: [7] });
  expect(statSync(join(cwd, 'a.json')).mode & 0o777).toBe(0o600);
});

it('prints warnings on stderr, in terms of flags', async () => {
  const marked = 'x\\y,0,1,2\n0,250,250,-9999\n1,250,251,250\n2,250,250,250\n';
  const { code, errors } = await run('derivatives -', marked);
  expect([code, errors]).toEqual([
    0,
    expect.stringMatching(/^splined: warning: nodata-suspected: .*--nodata -9999/),
  ]);
  expect(await run('derivatives - --strict', marked)).toMatchObject({ code: 1, output: '' });
  expect(await run('derivatives - --strict --nodata -9999 --holes fill', marked)).toMatchObject({ code: 0 });
});

it.each([
  ['t.csv', 2, '"splined inspect t.csv"'],
  ['evalute t.csv', 2, 'Did you mean "splined evaluate"?'],
  ['evaluate', 2, 'The file is missing'],
  ['evaluate t.csv --pionts 1,1', 2, 'Did you mean --points?'],
  ['evaluate t.csv --gridX 1', 2, 'Did you mean --grid-x?'],
  ['evaluate t.csv --points 1, 1', 2, 'no spaces'],
  ['evaluate t.csv --points', 2, '--points VALUE'],
  ['evaluate t.csv --scale-x ln', 2, '--scale-x must be one of linear, log'],
  ['evaluate t.csv --points 1,1 -o old.pdf', 2, '--format'],
  ['evaluate t.csv --points 1,1 --points-file t.csv', 2, 'Keep one'],
  ['evaluate t.csv --points old.csv', 2, '--points-file old.csv'],
  ['inspect t.csv -o old.csv', 2, '.txt or .json'],
  ['derivatives t.csv --boundary clamped', 2, '--edge-dx 0,0'],
  ['derivatives t.csv --boundary periodic', 1, '--period-x N.'],
  ['derivatives t.csv -o a.tif', 1, 'with --grid-x and --grid-y'],
  ['evaluate - --points-file -', 2, 'stdin'],
  ['evaluate none.csv --points 1,1', 1, 'Cannot read none.csv: no such file'],
  ['evaluate - --points 1,1', 1, 'stdin is empty'],
  ['evaluate t.csv --points 1,1 -o none/a.csv', 1, 'Cannot write none/a.csv'],
  ['evaluate t.csv --points 9,9 -o old.csv', 1, '--outside nan'],
  ['evaluate t.csv --points-file old.csv', 1, 'splined: old.csv: '],
])('%s exits with %i, and harms nothing', async (line, expected, words) => {
  writeFileSync(join(cwd, 'old.csv'), 'old');
  const { code, output, errors } = await run(line);
  expect([code, output, errors]).toEqual([expected, '', expect.stringContaining(words)]);
  expect(errors).toMatch(/^splined: .*\n$/);
  expect(errors).not.toMatch(/\?\w+=|query/);
  expect([readdirSync(cwd), read('old.csv')]).toEqual([['old.csv', 't.csv'], 'old']);
});

it.each([
  ['derivatives -', '{"x": [1, 2', 'The file is not valid JSON'],
  ['derivatives - --layout yx', '{"layout": "xy"}', '--layout stands among the options and in the file'],
  ['derivatives -', '{"x": [1, 2, 3], "y": [1, 2], "z": [[1, 2, 3], [1, 2, 3]]}', '--layout yx'],
  ['derivatives -', '{"x": [1], "y": [1], "z": [1], "scalex": "log"}', 'scaleX, scaleY'],
  ['derivatives -', 'II*\0\x08\0\0\0\x09', 'Save it again.'],
  ['evaluate t.csv --points-file -', '{"points": [[1, 1]], "outputs": ["dx"]}', 'give it as --outputs'],
  ['evaluate t.csv --points-file -', 'y,z\n1,1\n', 'does not say which are x, y'],
  ['invert t.csv --unknown y --points-file -', 'y,z\n1,1\n', 'does not say which are x, z'],
])('%s refuses %j with no talk of HTTP', async (line, input, words) => {
  const { code, errors } = await run(line, input);
  expect([code, errors]).toEqual([1, expect.stringContaining(words)]);
  expect(errors).not.toMatch(/query|body|curl|request|\bsen[dt]\b/i);
});

it('lists every flag of a command in its help', async () => {
  const { output } = await run('evaluate --help');
  for (const flag of ['--points-file FILE', '--grid-x', '--holes error|skip|fill', '--sheet', '-o, --output'])
    expect(output).toContain(flag);
});

it('gives the same bytes from its pool as from one worker', async () => {
  const line =
    'evaluate t.csv --grid-x linspace(0,3,4001) --grid-y linspace(0,2,2001) --outputs dxx --format float64';
  const [one, three] = await Promise.all([1, 3].map((workers) => run(`${line} --workers ${workers}`)));
  expect(one.bytes.length).toBe(8 * 4001 * 2001);
  expect(one.bytes.readDoubleLE(one.bytes.length - 8)).toBeCloseTo(2, 12);
  expect(three.bytes.equals(one.bytes)).toBe(true);
});

it('ends quietly when its reader leaves', async () => {
  const child = spawn(process.execPath, [CLI, ...LONG.split(' ')], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});

it('leaves no partial file when it is interrupted', async () => {
  writeFileSync(join(cwd, 'old.csv'), 'old');
  const child = spawn(process.execPath, [CLI, ...`${LONG} -o old.csv`.split(' ')], { cwd });
  await eventually(() => expect(readdirSync(cwd)).toHaveLength(3));
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect([readdirSync(cwd), read('old.csv')]).toEqual([['old.csv', 't.csv'], 'old']);
});
