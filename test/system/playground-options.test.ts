// The playground's controls, its menus, and the buttons in its messages.
import { range } from 'd3';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  expectCubicAt,
  expectInProportion,
  GRID,
  gridOf,
  sharedPlayground,
  tableOf,
  X,
  Y,
} from '../support/playground.ts';
import { expectCallsAsTable } from '../support/playground-calls.ts';
import { startService } from '../support/service.ts';

const playground = sharedPlayground();
const { open, openCubic } = playground;

describe('the controls', () => {
  it('switch the options that a JSON file came with', async () => {
    const user = await open();
    await user.choose('arch.json', { ...gridOf([0, 1, 2], [0, 1], (x) => x % 2), boundary: 'natural' });
    await user.type('point-x', 0);
    // Through (0, 0), (1, 1), (2, 0): 1.5x - 0.5x³ when natural, 2x - x² as a parabola, 3x² - 2x³ when periodic.
    expect(await user.values()).toMatchObject({ x: 0, dx: 1.5 });
    await user.select('boundaryX', 'not-a-knot');
    expect(await user.values()).toMatchObject({ x: 0, dx: 2, dxx: -2 });
    await user.select('boundaryX', 'periodic');
    expect(await user.values()).toMatchObject({ x: 0, dxx: 6 });
    await user.select('boundaryX', '');
    await user.type('edgeDx', '5, null');
    expect(await user.values()).toMatchObject({ x: 0, dx: 5 });
    await user.type('edgeDx', '');
    await user.select('method', 'linear');
    expect(await user.values()).toMatchObject({ x: 0, dx: 1, dxx: 0 });
  });

  it('show and override the options in a stored surface’s file', async () => {
    const { service } = playground;
    const { id } = await (await service.post('/surface', { ...GRID, method: 'linear' })).json();
    const file = await fetch(`${service.url}/surface/${id}`, { headers: { accept: 'application/x-npz' } });
    const bytes = Buffer.from(await file.arrayBuffer());
    await fetch(`${service.url}/surface/${id}`, { method: 'DELETE' });
    const user = await open();
    await user.choose('stored.npz', bytes);
    expect(await user.valueOf('method')).toBe('linear');
    await user.select('method', '');
    await expectCubicAt(user, 2, 1.5);
  });

  it('transpose a table', async () => {
    const user = await open();
    await user.choose(
      'bare.csv',
      tableOf(
        '',
        X,
        Y,
        Y.map((_, j) => GRID.z.map((row) => row[j])),
      ),
    );
    expect(await user.text('#facts')).toContain('4 × 5 nodes');
    await user.select('layout', 'yx');
    await expectCubicAt(user, 2, 1.5);
  });

  it('smooth by decades around auto, and keep the data’s dots where they are', async () => {
    const user = await open();
    const grid = gridOf(
      range(12),
      range(9),
      (x, y) => Math.sin(x / 2) + Math.cos(y / 2) + ((x * 7 + y * y * 3) % 5) / 20,
    );
    const ask = async (path) => (await playground.service.post(`/surface/${path}`, grid)).json();
    const { smooth } = await ask('inspect?smooth=auto');
    const lambdas = async () => (await user.text('#smooth-used')).match(/\d[\d.e-]*/g).map(Number);
    await user.choose('noisy.json', grid);
    await user.press('Auto');
    expect(await lambdas()).toEqual([smooth.x, smooth.y]);

    for (const _ of range(4)) await user.page.press('#smooth', 'ArrowRight');
    await user.settle();
    expect(await user.text('#smooth-state')).toBe('auto × 10');
    expect(await lambdas()).toEqual([smooth.x, smooth.y].map((each) => expect.closeTo(10 * each, 9)));
    const { x, y, z } = await user.values();
    const expected = await ask(`evaluate?points=${x},${y}&smoothX=${10 * smooth.x}&smoothY=${10 * smooth.y}`);
    expect(z).toBeCloseTo(expected.z[0], 5);
    expectInProportion(
      (await user.dots('#section-x')).map(([, v]) => v),
      grid.z.map((row) => row[y]),
    );

    await user.select('smooth-along', 'y');
    expect(await user.text('#smooth-used')).toMatch(/^λ = \S+ along y$/);
    await user.page.press('#smooth', 'Home');
    await user.settle();
    expect((await user.values()).z).toBeCloseTo(grid.z[x][y], 5);
  });

  it('never let a slow answer replace a newer one, nor offer an old one meanwhile', async () => {
    const user = await openCubic();
    const table = await user.table();
    const held = [];
    await user.page.route(/method=linear/, (route) => held.push(route));
    await user.page.selectOption('[name=method]', 'linear');
    await expect.poll(() => held.length).toBe(1);
    expect(await user.page.getAttribute('#result', 'aria-busy')).toBe('true');
    expect(await user.page.isDisabled('#copy-table')).toBe(true);
    await user.select('method', '');
    await held[0].continue();
    await user.type('point-x', 0.1);
    await expectCubicAt(user, 0.1, 1.5);
    expect(await user.table()).toEqual(table);
    expect(held).toHaveLength(1);
  });
});

describe('advice', () => {
  it('is a button in a warning, which the keyboard reaches', async () => {
    const user = await open();
    await user.open('examples/shaping/terrain.csv');
    expect(await user.text('#warnings')).not.toMatch(/\?\w+=/);
    await user.page.getByRole('button', { name: 'Hole marker: -9999, Holes: fill in' }).press('Enter');
    await user.settle();
    expect([await user.valueOf('nodata'), await user.valueOf('holes')]).toEqual(['-9999', 'fill']);
    expect(await user.text('#warnings')).toBe('');
    expect(await user.page.evaluate(() => document.activeElement.id)).toBe('source-name');
  });

  it('leads out of each refusal', async () => {
    const user = await open();
    await user.open('test/files/matrix.txt');
    await user.press('Read as: values alone');
    expect(await user.text('#facts')).toContain('5 × 4 nodes');

    await user.select('scaleX', 'log');
    await user.press('x scale: linear');
    await user.type('nodata', 'none');
    await user.press('Reset “Hole marker”');
    await user.select('boundaryX', 'periodic');
    await user.press('Period of x…');
    await user.page.keyboard.type('6\n');
    await user.settle();
    expect(await user.page.isVisible('#map')).toBe(true);
  });

  it('is to take back an option, where the refusal has no button for that', async () => {
    const user = await openCubic();
    await user.select('separator', 'tab');
    await user.press('Reset “Separator”');
    await user.select('decimal', 'comma');
    await user.press('Reset “Decimal mark”');
    await expectCubicAt(user, 2, 1.5);

    await user.choose('clamped.json', { ...GRID, edgeDx: [0, null], smooth: 1 });
    expect(await user.page.locator('#detail button').allTextContents()).toEqual([
      'Smoothing along x: off',
      'Reset “End slopes in x”',
    ]);
    await user.press('Reset “End slopes in x”');
    expect(await user.text('#smooth-used')).toBe('λ = 1 along x, 1 along y');
  });

  it('is to try again when the service is busy', async () => {
    const user = await open();
    await user.page.route(/inspect/, (route) => route.fulfill({ status: 503 }), { times: 1 });
    await user.choose('cubic.json', GRID);
    await user.press('Try again');
    await expectCubicAt(user, 2, 1.5);
  });
});

describe('a choice that a file leaves', () => {
  it('is a menu of sheets or slices, which stays', async () => {
    const user = await open();
    for (const [path, menu, labels] of [
      ['test/files/book-two-maps.xlsx', 'Sheet', ['Warm', 'Cold']],
      ['examples/weather.nc', 'hour', ['6', '18']],
      ['test/files/list-three-axes.csv', 'level', ['0', '5']],
    ]) {
      await user.open(path);
      const seen = new Set();
      for (const label of labels) {
        await user.pick(menu, label);
        seen.add((await user.values()).z);
      }
      expect(seen.size, path).toBe(2);
      expect(await user.page.locator('#choices select').count()).toBe(1);
    }
  });

  it('is a menu of columns, and then one of all slices', async () => {
    const user = await open();
    const rows = range(40).flatMap((day) =>
      X.flatMap((x) => Y.map((y) => [x, y, `d${day}`, day + x, day - y])),
    );
    await user.choose('days.csv', ['a,b,day,up & down,low', ...rows].join('\n'));
    for (const [menu, label] of Object.entries({
      'x from': 'a',
      'y from': 'b',
      'z from': 'up & down',
      day: 'd37',
    }))
      await user.pick(menu, label);
    expect(await user.values()).toMatchObject({ x: 2, y: 1.5, z: 39 });
  });
});

it('asks for a key when one is needed, and gives it to nothing but the service', async () => {
  const guarded = await startService({ SPLINED_API_KEYS: 'open-sesame' });
  onTestFinished(guarded.stop);
  const user = await open({}, guarded.url);
  expect(await user.text('#detail')).toContain('needs a key');
  await user.type('key', 'wrong');
  expect(await user.text('#detail')).toContain('not one that this service knows');
  await user.type('key', 'open-sesame');
  expect(await user.page.isVisible('#map')).toBe(true);
  const calls = await expectCallsAsTable(user, {}, ['curl', 'Python'], { SPLINED_KEY: 'open-sesame' });
  const kept = await user.page.evaluate(() =>
    JSON.stringify([localStorage, sessionStorage, document.cookie]),
  );
  expect(calls + kept + user.page.url() + (await user.page.content())).not.toContain('sesame');
});
