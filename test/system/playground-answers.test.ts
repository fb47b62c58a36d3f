// The playground's questions, and the ways to take an answer away.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import {
  CUBIC,
  GRID,
  gridOf,
  projectBytes,
  sharedPlayground,
  TABLE,
  tableOf,
  X,
  Y,
} from '../support/playground.ts';
import { expectCallsAsTable } from '../support/playground-calls.ts';

const playground = sharedPlayground();
const { open, openCubic } = playground;

const near = (...values) => values.map((value) => expect.closeTo(value, 4));
const NAMED = tableOf('rpm\\load', Y, X, GRID.z);

describe('the questions', () => {
  it('are answered under the file’s own names', async () => {
    const user = await open();
    await user.choose('named.csv', NAMED);
    await user.ask('Resample', { gridX: '1\r\n2,5\r\n', gridY: '0 to 2 by 0.8' });
    expect(await user.table()).toEqual([
      ['rpm \\ load', 0, 0.8, 1.6],
      ...[1, 2.5].map((x) => near(x, ...[0, 0.8, 1.6].map((y) => CUBIC.z(x, y)))),
    ]);
    await user.ask('Points', { points: 'load\trpm\r\n1\t3\r\n0,5\t2\r\n' });
    expect(await user.table()).toEqual([['rpm', 'load', 'z'], near(3, 1, 32), near(2, 0.5, 5.5)]);
    await user.ask('Find x', { gridY: '1', gridZ: '32, 500' });
    expect(await user.table()).toEqual([
      ['load', 'z', 'rpm', 'solutions'],
      near(1, 32, 3, 1),
      [1, 500, '–', 0],
    ]);
    await user.ask('Find y', { gridX: '3', gridZ: '32' });
    expect((await user.table())[1]).toEqual(near(3, 32, 1, 1));
    await user.ask('Extrema', { rangeX: '1 to 3' });
    expect((await user.table())[1].slice(4)).toEqual([...near(1), expect.any(Number), ...near(0, 87, 3, 2)]);
    await user.ask('Integral');
    // 64 · 2 + 4 · 16 + 8
    expect((await user.table())[1]).toEqual(near(0, 4, 0, 2, 200, 8, 25));
    await user.ask('At the nodes');
    const slopes = X.flatMap((x) => Y.map((y) => near(x, y, CUBIC.dx(x, y), CUBIC.dy(x, y), CUBIC.dxy(x))));
    expect((await user.table()).slice(1)).toEqual(slopes);
  });

  it('say that a point is outside, or that a line is no point, in place of the table', async () => {
    const user = await openCubic();
    await user.ask('Points', { points: '1 1\n9 1' });
    expect(await user.text('#answer-problem')).toContain('Point 2, (9, 1), lies outside');
    expect(await user.page.isVisible('#table')).toBe(false);
    await user.press('Outside the table: leave empty');
    expect((await user.table()).slice(1)).toEqual([near(1, 1, 6), [9, 1, '–']]);
    await user.ask('Points', { points: '1 1\n2 two' });
    expect(await user.text('#answer-problem')).toBe('Line 2: “two” is not a number.');
    await user.paste('#question [name=points]', '1.23456789 1.23456789\n'.repeat(6000));
    await user.settle();
    expect(await user.text('#answer-problem')).toContain('--points-file');

    await user.ask('Resample', { gridY: '1 3' });
    expect(await user.text('#answer-problem')).toMatch(/^Value 2 of “New y”, 3, lies outside/);
    await user.ask('Extrema', { rangeX: '0 to 9' });
    expect(await user.text('#answer-problem')).toMatch(/^The range lies outside[^[]*$/);
    await user.press('Reset “Range of x”');
    expect(await user.table()).toHaveLength(2);

    await user.select('method', 'linear');
    await user.ask('At the nodes');
    await user.press('Method: monotone');
    expect(await user.table()).toHaveLength(1 + 20);
  });

  it('start from round breakpoints, and from a node inside the table', async () => {
    const user = await open();
    await user.choose('decades.json', {
      ...gridOf([0.3, 1.1, 2, 4.4], [1, 10, 100, 1e3, 1e4]),
      scaleY: 'log',
    });
    const [[, ...top], ...rows] = await user.table();
    expect([rows.map(([x]) => x), top]).toEqual([
      [1, 2, 3, 4],
      [1, 10, 100, 1e3, 1e4],
    ]);
    await user.select('scaleY', '');
    expect(await user.values()).toMatchObject({ x: 2, y: 100 });
  });

  it('never show the answer to an earlier question', async () => {
    const user = await openCubic();
    const held = [];
    await user.page.route(/gridX=1&/, (route) => held.push(route));
    await user.page.fill('[name=gridX]', '1');
    expect(await user.page.isDisabled('#download')).toBe(true);
    await expect.poll(() => held.length).toBe(1);
    await user.ask('Resample', { gridX: '2' });
    await held[0].continue();
    expect(await user.copyTable()).toMatch(/\n2\t[^\n]*\n$/);
  });
});

describe('taking an answer away', () => {
  it('gives calls that run, whatever the file and its sheet are called', async () => {
    const user = await open();
    const name = `-it's a "$HOME" \`table\`; ü\\2.xlsx`;
    const sheet = `--o'k & "$x" 5%+ü`;
    const write = `import io, json, sys, openpyxl
book = openpyxl.Workbook()
for sheet in (book.active, book.create_sheet(sys.argv[1])):
    for row in json.loads(sys.argv[2]): sheet.append(row)
book.active["B2"] = 7
file = io.BytesIO(); book.save(file); sys.stdout.buffer.write(file.getvalue())`;
    const rows = [['x\\y', ...Y], ...GRID.z.map((row, k) => [X[k], ...row])];
    const book = execFileSync('/usr/bin/python3', ['-c', write, sheet, JSON.stringify(rows)]);
    await user.choose(name, book);
    await user.pick('Sheet', sheet);
    await user.ask('Resample', { gridX: '-1 to 3 in 3', gridY: '0, 1' });
    await user.press('Outside the table: leave empty');
    expect((await user.table()).slice(1)).toEqual([[-1, '–', '–'], near(1, 1, 6), near(3, 1, 32)]);
    await expectCallsAsTable(user, { [name]: book });
  });

  it('gives calls that run for every question, with the options', async () => {
    const user = await open();
    const files = { 'weather.nc': projectBytes('examples/weather.nc') };
    await user.open('examples/weather.nc');
    await user.pick('hour', '12');
    await user.type('nodata', -9999);
    await user.type('edgeDy', '0, null');
    await user.select('smooth-along', 'x');
    await user.page.fill('#smooth', '1');
    for (const title of ['Points', 'Find y', 'Extrema', 'Integral', 'At the nodes']) {
      await user.ask(title);
      await expectCallsAsTable(user, files);
    }
  });

  it('puts the table into the call where no file holds it as it is', async () => {
    const user = await open();
    const file = JSON.stringify({ ...GRID, method: 'linear' });
    await user.choose('own.json', file);
    expect(await expectCallsAsTable(user, { 'own.json': file }, ['curl'])).toContain('@./own.json');
    await user.select('method', '');
    await expectCallsAsTable(user, {}, ['curl']);
    await user.page.getByText('Paste cells').click();
    await user.page.fill('#cells', `# END '$x' "ü" \\n\n${TABLE}`);
    await user.press('Plot these cells');
    await user.named('Pasted cells');
    await expectCallsAsTable(user);
  });

  it('downloads every format, and a GeoTIFF with its reference system', async () => {
    const user = await openCubic();
    await user.ask('Resample', { gridX: '0 to 4 by 1', gridY: '0 to 2 by 0.5' });
    for (const format of ['csv', 'xlsx', 'nc', 'tif']) {
      const { name, bytes } = await user.download(format);
      expect(name).toBe(`cubic-evaluate.${format}`);
      const again = await playground.service.post('/surface/evaluate?points=3,1', bytes, {
        accept: 'application/json',
      });
      expect((await again.json()).z, format).toEqual(near(32));
    }
    expect(await user.text('#export-note')).toBe('Downloaded cubic-evaluate.tif.');
    const { bytes } = await user.download('npz');
    expect(await user.text('#export-note')).toContain('cubic-evaluate.npz. It holds the values alone.');
    const axes = 'form=matrix&axisX=linspace(0,4,5)&axisY=linspace(0,2,5)';
    const placed = await playground.service.post(`/surface/evaluate?points=3,1&${axes}`, bytes, {
      accept: 'application/json',
    });
    expect((await placed.json()).z).toEqual(near(32));
    expect(JSON.parse((await user.download('json')).bytes.toString()).z[3][2]).toBeCloseTo(32, 9);
    expect((await user.download('f64')).bytes.readDoubleLE(8 * 17)).toBeCloseTo(32, 9);

    const codeOf = (input) =>
      JSON.parse(execFileSync('gdalinfo', ['-json', '/vsistdin/'], { input }).toString()).stac['proj:epsg'];
    const code = codeOf(projectBytes('examples/terrain.tif'));
    expect(code).toBeGreaterThan(0);
    await user.open('examples/terrain.tif');
    await user.ask('Resample', { gridX: '', gridY: '' });
    expect(codeOf((await user.download('tif')).bytes)).toBe(code);
    await user.ask('Points');
    await user.page.click('#download');
    await user.page.getByText('A GeoTIFF needs a grid with even steps').waitFor();
  });

  it('keeps a file’s names as text, and copies all of a table that it shows the start of', async () => {
    const user = await open({ locale: 'de-DE' });
    const nodes = X.flatMap((x) => Y.map((y) => [x, y, x + y]));
    await user.choose('names.csv', ['=A1+A2,<img src=x>,@SUM(A:A)', ...nodes].join('\n'));
    await user.ask('Points', { points: '0.5 1.5' });
    expect(await user.copyTable()).toBe("'=A1+A2\t<img src=x>\t'@SUM(A:A)\n0,5\t1,5\t2\n");
    expect(await user.page.locator('img').count()).toBe(0);

    await user.choose(
      'plane.json',
      gridOf(X, Y, (x, y) => x + y),
    );
    await user.ask('Resample', { gridX: '0 to 4 in 400', gridY: '0 to 2 in 300' });
    expect(await user.text('#table-note')).toContain('only the start');
    const lines = (await user.copyTable()).trim().split('\n');
    expect([lines.length, lines.at(-1).split('\t').length, lines.at(-1).at(-1)]).toEqual([401, 301, '6']);
  });

  it('copies where the browser offers no clipboard API', async () => {
    const user = await openCubic();
    await user.page.evaluate(() =>
      Object.defineProperty(navigator, 'clipboard', { configurable: true, value: undefined }),
    );
    await user.page.click('#copy-code');
    const copied = await user.page.evaluate(
      () => delete navigator.clipboard && navigator.clipboard.readText(),
    );
    expect(copied).toBe(await user.text('#snippet'));
  });
});
