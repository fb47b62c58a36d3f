// The playground's ways in, and its picture.
import { interpolateViridis, range, rgb } from 'd3';
import { describe, expect, it } from 'vitest';
import {
  CUBIC,
  expectCubicAt,
  expectInProportion,
  GRID,
  gridOf,
  projectBytes,
  sharedPlayground,
  tableOf,
  X,
  Y,
} from '../support/playground.ts';

const playground = sharedPlayground();
const { open, openCubic } = playground;

const transposed = (x, y) => ({ x, y, z: gridOf(y, x, (v, u) => CUBIC.z(u, v)).z });

/** Compares the heat map with viridis near its four corners. `shareAt` takes the shares of the way along x and y. */
async function expectColours(user, shareAt) {
  for (const [i, j] of [20, 180].flatMap((i) => [20, 180].map((j) => [i, j]))) {
    const { r, g, b } = rgb(interpolateViridis(shareAt(i / 200, j / 200)));
    expect(await user.colourAt(i, j)).toEqual([r, g, b, 255]);
  }
}

describe('the ways in', () => {
  it('opens on the paper’s surface, and draws every example', async () => {
    const user = await open();
    const { x, y, z } = await user.values();
    expect(z).toBeCloseTo(Math.sin(Math.hypot(x, y)), 5);
    expect(await user.text('#facts')).toMatch(/^37 × 33 nodessolve [\d.]+ msevaluate [\d.]+ ms$/);
    for (const [label, nodes] of [
      ['A coarse uneven table', 7 * 6],
      ['An efficiency map with holes', 7 * 6 - 4],
      ['Pipe friction, over decades', 5 * 5],
      ['Noisy measurements', 25 * 17],
      ['A step, which overshoots', 10 * 7],
    ]) {
      await user.select('example', { label });
      await user.named(label);
      expect(await user.dots('#map')).toHaveLength(nodes);
    }
    expect(await user.text('#map-caption')).toMatch(/from −0\.\d+ to 1\.\d+/);
  });

  it.each([
    ['falling.json', gridOf(X.toReversed(), Y.toReversed())],
    ['image.json', { ...transposed(X, Y.toReversed()), layout: 'yx', points: [[1, 1]], outputs: ['dx'] }],
    ['image.csv', tableOf('y\\x', X, Y, transposed(X, Y).z)],
    ['list.csv', `y;x;z\n${Y.flatMap((y) => X.map((x) => `${y};${x};${CUBIC.z(x, y)}`)).join('\n')}`],
  ])('draws %s the right way round', async (name, content) => {
    const user = await open();
    await user.choose(name, content);
    await expectColours(user, (u, v) => (CUBIC.z(4 * u, 2 * v) - 1) / 160);
    await user.type('point-x', 1.1);
    await user.type('point-y', 0.7);
    await expectCubicAt(user, 1.1, 0.7);
  });

  it('takes a dropped npz file, and the names of its arrays', async () => {
    const user = await open();
    const bytes = [...projectBytes('test/fixtures/npz/named.npz')];
    const dataTransfer = await user.page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], 'named.npz'));
      return transfer;
    }, bytes);
    await user.page.dispatchEvent('#map', 'drop', { dataTransfer });
    await user.named('named.npz');
    for (const [key, name] of Object.entries({ x: 'lon', y: 'lat', z: 'höhe' })) await user.type(key, name);
    await user.type('point-x', 2.5);
    await expect.poll(user.values, { timeout: 20_000 }).toMatchObject({ x: 2.5, y: 2, z: 9, dy: 2.5 });
  });

  it.each(['#cells', 'h1'])('takes a spreadsheet’s cells, pasted on %s', async (target) => {
    const user = await open();
    const cells = `END\n${tableOf('', Y, X, GRID.z, '\t')}`;
    await user.page.getByText('Paste cells').click();
    await user.paste(target, cells);
    await user.named('Pasted cells');
    await expectCubicAt(user, 2, 1.5);
  });

  it('knows every format by its content, and shows the file’s own names', async () => {
    const user = await open();
    for (const [path, nodes, labels] of [
      ['test/files/book.xlsx', '5 × 4', []],
      ['test/files/table.csv.gz', '5 × 4', []],
      ['test/files/matrix.npy', '5 × 4', []],
      ['test/files/workspace-meshgrid.mat', '5 × 4', []],
      ['test/files/json-records.json', '5 × 4', []],
      ['test/files/list-own-names.csv', '5 × 4', ['x: rpm', 'y: load', 'z: eff']],
      ['examples/terrain.npz', '61 × 41', []],
      ['test/files/terrain-points.tif', '5 × 5', ['x [m]', 'y [m]']],
    ]) {
      await user.choose(`${path.length}${path.at(-1)}`, projectBytes(path));
      expect(await user.text('#facts'), path).toContain(`${nodes} nodes`);
      for (const label of labels) expect(await user.text('.map')).toContain(label);
    }
  });

  it('says what is wrong with a file that holds no table, and no more', async () => {
    const user = await open();
    for (const [name, content, message] of [
      ['a.png', projectBytes('docs/playground.png'), /^The file is a PNG image/],
      ['empty.csv', '', /^The file is empty\./],
      ['notes.txt', 'Dear reader,\nno numbers here.', /no rows of numbers/],
      ['cut.nc', projectBytes('test/files/packed-classic.nc').subarray(0, 99), /damaged or cut short/],
    ]) {
      await user.choose(name, content);
      const shown = await user.page.innerText('#problem');
      expect(shown).toMatch(message);
      expect(shown).not.toMatch(/curl|binary|\?\w+=|Try again/);
    }
  });

  it('works behind a proxy that hides whose page it is', async () => {
    const user = await open();
    await user.page.route(/surface/, (route) =>
      route.request().headers()['content-type'] === 'text/csv'
        ? route.continue()
        : route.fulfill({ status: 403 }),
    );
    await user.open('examples/terrain.npz');
    expect(await user.text('#facts')).toContain('61 × 41 nodes');
  });

  it('shows the service’s detail as text, in place of the picture', async () => {
    const user = await open();
    const body = { ...GRID, '<img src=x>': 1 };
    await user.choose('<b>bad.json', body);
    const { detail } = await (await playground.service.post('/surface/inspect', body)).json();
    expect(detail).toContain('<img src=x>');
    expect(await user.page.getByRole('alert').innerText()).toBe(detail);
    expect(await user.page.locator('img, b').count()).toBe(0);
    expect(await user.page.isVisible('#map')).toBe(false);
  });
});

describe('the picture', () => {
  it('has true axes, nodes, contours and a colour bar, for z and a derivative', async () => {
    const user = await openCubic();
    const dots = await user.dots('#map');
    expectInProportion(
      dots.filter((_, k) => k % Y.length === 0).map(([x]) => x),
      X,
    );
    expectInProportion(
      dots.slice(0, Y.length).map(([, y]) => y),
      Y,
    );
    // One for each of 10, 20 … 160.
    expect(await user.page.locator('#map [aria-label=contour] path').count()).toBe(16);
    expect(await user.text('#map-caption')).toContain('z runs from 1 to 161');
    expect(await user.page.locator('#colour-bar .tick').last().textContent()).toMatch(/^1[456]0$/);

    await user.page.getByRole('radio', { name: '∂z/∂y', exact: true }).check();
    expect(await user.text('#colour-bar')).toContain('∂z/∂y');
    expect(await user.text('#map-caption')).toContain('to 112 ');
  });

  it('shows the values under the pointer, and cuts sections through a click', async () => {
    const user = await openCubic();
    await user.page.hover('#map', await user.inMap(0.3, 0.4));
    const { x, y } = await user.values();
    expect([x, y]).toEqual([expect.closeTo(1.2, 1), expect.closeTo(0.8, 1)]);
    await expectCubicAt(user, x, y);

    await user.page.click('#map', await user.inMap(0.752, 0.128));
    await expectCubicAt(user, 3, 0.25);
    for (const [along, nodes, truth] of [
      ['x', X, (u) => CUBIC.z(u, 0.25)],
      ['y', Y, (v) => CUBIC.z(3, v)],
    ]) {
      const dots = await user.dots(`#section-${along}`);
      const path = await user.page.getAttribute(`#section-${along} [aria-label=line] path`, 'd');
      const curve = [...path.matchAll(/([\d.]+),([\d.]+)/g)].map(([, u, v]) => [Number(u), Number(v)]);
      const placeOf = (pixel) => (nodes.at(-1) * (pixel - dots[0][0])) / (dots.at(-1)[0] - dots[0][0]);
      expect(dots.map(([u]) => placeOf(u))).toEqual(nodes.map((node) => expect.closeTo(node, 3)));
      const marks = [...curve, ...dots];
      expectInProportion(
        marks.map(([, v]) => v),
        marks.map(([u]) => truth(placeOf(u))),
      );
    }
    expect(await user.text('#section-x-caption')).toBe('Dots: the data on this grid line, y = 0.25.');
    await user.type('point-y', 1.2);
    await expectCubicAt(user, 3, 1.2);
    expect(await user.text('#section-x-caption')).toBe('Dots: the data on the nearest grid line, y = 1.5.');
  });

  it('follows the arrow keys', async () => {
    const user = await openCubic();
    for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'Shift+ArrowLeft'])
      await user.page.press('#map', key);
    await expectCubicAt(user, 2.98, 2);
  });

  it('has the map on a phone’s first screen, and follows a finger', async () => {
    const user = await open({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });
    await user.open('examples/shaping/terrain.csv');
    const { y, height } = await user.page.locator('#map').boundingBox();
    expect(y + height).toBeLessThan(640);
    await user.choose('cubic.json', GRID);
    await user.page.tap('#map', await user.inMap(0.125, 0.125));
    await expectCubicAt(user, 0.5, 0.25);
    expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it('redraws for any width of the window', async () => {
    const user = await open();
    const width = () => user.page.getAttribute('#picture svg', 'width').then(Number);
    await user.page.setViewportSize({ width: 40, height: 600 });
    await expect.poll(width, { timeout: 20_000 }).toBe(200);
    await user.page.setViewportSize({ width: 700, height: 600 });
    await expect.poll(width, { timeout: 20_000 }).toBeGreaterThan(600);
  });

  it.each([0, -7.3])('draws data that is %d everywhere', async (level) => {
    const user = await open();
    await user.choose(
      'flat.json',
      gridOf(X, Y, () => level),
    );
    expect(await user.text('#map-caption')).toContain('at every sample');
    expect(await user.values()).toMatchObject({ z: level, dx: 0, dyy: 0 });
    expect(await user.page.innerHTML('#result')).not.toContain('NaN');
  });

  it('draws a large, rough grid with few marks', async () => {
    const user = await open();
    await user.choose(
      'large.json',
      gridOf(range(700), range(500), (x, y) => (x * x * 31 + y * y * 17 + x * y) % 101),
    );
    expect(await user.text('#facts')).toContain('700 × 500 nodes');
    expect(await user.text('#section-x-caption')).toContain('(80 of 700)');
    expect(await user.page.locator('#result *').count()).toBeLessThan(1000);
  });

  it('shows a whole period', async () => {
    const user = await open();
    await user.choose('globe.json', { ...gridOf([270, 180, 90, 0], [0, 1], (x) => x + 5), periodX: 360 });
    expect(await user.valueOf('periodX')).toBe('360');
    await user.type('point-x', 810);
    expect(await user.values()).toMatchObject({ x: 810, z: 95 });
    expect(await user.text('#point-notice')).toContain('x = 810 is the same as 90');
  });

  it('says that a point is outside, and moves it only when asked to', async () => {
    const user = await openCubic();
    await user.type('point-x', 7);
    expect(await user.text('#point-notice')).toContain('x = 7 is outside the table, which runs from 0 to 4.');
    expect(await user.values()).toMatchObject({ x: 7, z: Number.NaN });
    expect(await user.page.isVisible('#section-y')).toBe(false);
    await user.press('Go to the nearest edge');
    await expectCubicAt(user, 4, 1.5);
    expect(await user.page.evaluate(() => document.activeElement.id)).toBe('map');
    expect(await user.page.isVisible('#section-y svg')).toBe(true);
  });

  it('draws log axes as such', async () => {
    const user = await open();
    const [x, y] = [
      [1, 10, 30, 1e4],
      [0.01, 1, 100],
    ];
    await user.choose('power.json', {
      ...gridOf(x, y, (u, v) => u * u * v),
      scaleX: 'log',
      scaleY: 'log',
      scaleZ: 'log',
    });
    expectInProportion(
      (await user.dots('#map')).filter((_, k) => k % 3 === 0).map(([u]) => u),
      x.map(Math.log),
    );
    expectInProportion(
      (await user.dots('#section-x')).map(([, v]) => v),
      x.map(Math.log),
    );
    await expectColours(user, (u, v) => (8 * u + 4 * v) / 12);
    await user.page.click('#map', await user.inMap(0.25, 0.5));
    await user.settle();
    expect(await user.values()).toMatchObject({ x: 10, y: 1, z: 100 });
  });

  it('draws holes as such, left out or filled', async () => {
    const user = await open();
    const plane = (x, y) => (x === 3 && y === 3 ? null : x + y);
    await user.choose('few.json', gridOf(range(5), range(5), plane));
    await user.press('Holes: leave out');
    expect([(await user.colourAt(130, 130))[3], (await user.colourAt(90, 130))[3]]).toEqual([0, 255]);
    await user.type('point-x', 3);
    await user.type('point-y', 3);
    expect((await user.values()).z).toBeNaN();
    await user.select('holes', 'fill');
    expect((await user.values()).z).toBe(6);
    expect(await user.dots('#section-x')).toHaveLength(4);
    expect(await user.page.locator('#map .holes path').count()).toBe(1);
    await user.choose('many.json', { ...gridOf(range(60), range(60), plane), holes: 'fill' });
    expect(await user.page.locator('#map .holes image').count()).toBe(1);
  });
});
