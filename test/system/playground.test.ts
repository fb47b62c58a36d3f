import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interpolateViridis, range, rgb } from 'd3';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { openPlayground } from '../support/playground.ts';
import { startService } from '../support/service.ts';

/** A bicubic, which the not-a-knot spline reproduces. On the grid below it runs from 1 at (0, 0) to 161 at (4, 2). */
const CUBIC = {
  z: (x, y) => x ** 3 * y + 4 * y ** 3 + 1,
  dx: (x, y) => 3 * x ** 2 * y,
  dy: (x, y) => x ** 3 + 12 * y ** 2,
  dxx: (x, y) => 6 * x * y,
  dxy: (x) => 3 * x ** 2,
  dyy: (_x, y) => 24 * y,
};
const X = [0, 0.5, 2, 3, 4];
const Y = [0, 0.25, 1.5, 2];
const gridOf = (x, y, f = CUBIC.z) => ({ x, y, z: x.map((u) => y.map((v) => f(u, v))) });
const GRID = gridOf(X, Y);
const transposed = (x, y) => ({ x, y, z: gridOf(y, x, (v, u) => CUBIC.z(u, v)).z });
const tableOf = (corner, top, side, rows, separator = ',') =>
  [[corner, ...top], ...rows.map((row, k) => [side[k], ...row])].map((row) => row.join(separator)).join('\n');
const TABLE = tableOf('x\\y', Y, X, GRID.z);

let browser = null;
let service = null;
beforeAll(async () => {
  [browser, service] = await Promise.all([launchBrowser(), startService()]);
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

const open = (options = {}) => openPlayground(browser, service.url, options);

async function openCubic(options = {}) {
  const user = await open(options);
  await user.choose('cubic.csv', TABLE);
  return user;
}

/** The page shows six digits. */
async function expectCubicAt(user, x, y) {
  await expect.poll(user.values, { timeout: 20_000 }).toMatchObject({ x, y });
  const values = await user.values();
  for (const [field, truth] of Object.entries(CUBIC))
    expect(Math.abs(values[field] - truth(x, y)), field).toBeLessThan(1e-9 + 1e-5 * Math.abs(truth(x, y)));
}

/** Whether pixels are a linear image of the numbers, as on a true axis. */
function expectInProportion(pixels, numbers) {
  const shares = (list) => list.map((each) => (each - list[0]) / (list.at(-1) - list[0]));
  expect(shares(pixels)).toEqual(shares(numbers).map((share) => expect.closeTo(share, 3)));
}

/** Compares the heat map's colours with viridis, near its four corners. */
async function expectCubicColours(user) {
  for (const [i, j] of [20, 180].flatMap((i) => [20, 180].map((j) => [i, j]))) {
    const colour = await user.page.locator('#map image').evaluate(
      async (shown, [column, row]) => {
        const image = Object.assign(new Image(), { src: shown.href.baseVal });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        // The image's first row is the lowest y, so it must be drawn upside down.
        const isFlipped = shown.getCTM().d < 0;
        return [...context.getImageData(column, isFlipped ? row : 200 - row, 1, 1).data];
      },
      [i, j],
    );
    const { r, g, b } = rgb(interpolateViridis((CUBIC.z(i / 50, j / 100) - 1) / 160));
    expect(colour).toEqual([r, g, b, 255]);
  }
}

/** Runs the copied command in a new folder that holds `files`, and expects the same bytes as the download. */
async function expectCurlAsDownload(user, files = {}, env = {}) {
  const { name, bytes } = await user.download();
  const command = await user.copyCurl();
  const cwd = mkdtempSync(join(tmpdir(), 'splined-curl-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [file, content] of Object.entries(files)) writeFileSync(join(cwd, file), content);
  execFileSync('sh', { input: command, cwd, env: { PATH: process.env.PATH, ...env }, stdio: 'pipe' });
  const made = readdirSync(cwd).filter((file) => !(file in files));
  expect(made.map((file) => readFileSync(join(cwd, file)))).toEqual([bytes]);
  return { name, text: bytes.toString(), command };
}

describe('the ways in', () => {
  it('opens on the paper’s surface, draws every example, and stores nothing', async () => {
    const user = await open();
    const { x, y, z } = await user.values();
    expect(z).toBeCloseTo(Math.sin(Math.hypot(x, y)), 5);
    expect(await user.text('#facts')).toMatch(/^37 × 33 nodessolve [\d.]+ msevaluate [\d.]+ ms$/);
    for (const [label, nodes] of [
      ['A coarse uneven table', 7 * 6],
      ['A step, which overshoots', 10 * 7],
    ]) {
      await user.select('example', { label });
      await user.named(label);
      expect(await user.dots('#map')).toHaveLength(nodes);
    }
    expect(await user.text('#map-caption')).toMatch(/from −0\.\d+ to 1\.\d+/);
    expect(await (await fetch(`${service.url}/surface`)).json()).toEqual({ surfaces: [], next: null });
  });

  it.each([
    ['falling.json', gridOf(X.toReversed(), Y.toReversed())],
    ['image.json', { ...transposed(X, Y.toReversed()), layout: 'yx', points: [[1, 1]], outputs: ['dx'] }],
    ['image.csv', tableOf('y\\x', X, Y, transposed(X, Y).z)],
    ['list.csv', `y;x;z\n${Y.flatMap((y) => X.map((x) => `${y};${x};${CUBIC.z(x, y)}`)).join('\n')}`],
  ])('draws %s the right way round', async (name, content) => {
    const user = await open();
    await user.choose(name, content);
    await expectCubicColours(user);
    await user.type('point-x', 1.1);
    await user.type('point-y', 0.7);
    await expectCubicAt(user, 1.1, 0.7);
  });

  it('takes a dropped npz file, once it is told the arrays’ names', async () => {
    const user = await open();
    const bytes = [...readFileSync(new URL('../fixtures/npz/named.npz', import.meta.url))];
    const dataTransfer = await user.page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], 'named.npz'));
      return transfer;
    }, bytes);
    await user.page.dispatchEvent('#map', 'drop', { dataTransfer });
    await user.named('named.npz');
    expect(await user.text('#detail')).toContain('lon');
    await user.type('more', '?x=lon ?y=lat&z=höhe');
    await user.type('point-x', 2.5);
    await expect.poll(user.values, { timeout: 20_000 }).toMatchObject({ x: 2.5, y: 2, z: 9, dy: 2.5 });
    await user.select('export-format', 'npz');
    await expectCurlAsDownload(user, { 'named.npz': Buffer.from(bytes) });
  });

  it.each(['#cells', 'h1'])('takes a spreadsheet’s cells, pasted on %s', async (target) => {
    const user = await open();
    const cells = `END\n${tableOf('', Y, X, GRID.z, '\t')}`;
    await user.page.evaluate((text) => navigator.clipboard.writeText(text), cells);
    await user.page.click(target);
    await user.page.keyboard.press('ControlOrMeta+V');
    await user.named('Pasted cells');
    await expectCubicAt(user, 2, 1.5);
    await expectCurlAsDownload(user);
  });

  it('shows the service’s detail as text, in place of the picture', async () => {
    const user = await open();
    const body = { ...GRID, '<img src=x>': 1 };
    await user.choose('<b>bad.json', body);
    const { detail } = await (await service.post('/derivatives', body)).json();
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

  it('fits a phone, and follows a finger', async () => {
    const user = await openCubic({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
    await user.page.tap('#map', await user.inMap(0.125, 0.125));
    await expectCubicAt(user, 0.5, 0.25);
    expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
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
    expect(await user.page.inputValue('#more')).toBe('periodX=360');
    await user.type('point-x', 1000);
    expect(await user.values()).toMatchObject({ x: 360, z: 5 });
  });
});

describe('the options', () => {
  it('switches the boundary and the algorithm that a JSON file came with', async () => {
    const user = await open();
    const file = JSON.stringify({ ...gridOf([0, 1, 2], [0, 1], (x) => x % 2), boundary: 'natural' });
    await user.choose('arch.json', file);
    await user.type('point-x', 0);
    // Through (0, 0), (1, 1), (2, 0): 1.5x - 0.5x³ when natural, 2x - x² as a parabola, 3x² - 2x³ when periodic.
    expect(await user.values()).toMatchObject({ x: 0, dx: 1.5 });
    expect((await expectCurlAsDownload(user, { 'arch.json': file })).command).toContain('@./arch.json');
    await user.select('boundary', 'not-a-knot');
    expect(await user.values()).toMatchObject({ x: 0, dx: 2, dxx: -2 });
    await user.select('boundary', 'periodic');
    expect(await user.values()).toMatchObject({ x: 0, dxx: 6 });
    await user.select('algorithm', 'full');
    await user.select('export-format', 'json');
    expect(JSON.parse((await expectCurlAsDownload(user)).text).algorithm).toBe('full');
  });

  it('transposes a table on request', async () => {
    const user = await open();
    await user.choose('bare.csv', tableOf('', X, Y, transposed(X, Y).z));
    expect(await user.text('#facts')).toContain('4 × 5 nodes');
    await user.select('layout', 'yx');
    await expectCubicAt(user, 2, 1.5);
  });

  it('never lets a slow answer replace a newer one', async () => {
    const user = await openCubic();
    const held = [];
    await user.page.route(/boundary=natural/, (route) => held.push(route));
    await user.page.selectOption('#boundary', 'natural');
    await expect.poll(() => held.length).toBe(1);
    await user.select('boundary', 'not-a-knot');
    await held[0].continue();
    await user.type('point-x', 0.1);
    await expectCubicAt(user, 0.1, 1.5);
    expect(held).toHaveLength(1);
  });
});

describe('taking the result away', () => {
  it('downloads what the copied command gives, whatever the file is called', async () => {
    const user = await open();
    const name = `-it's a "$HOME" \`table\`; v2.csv`;
    await user.choose(name, TABLE);
    const rowsOf = ({ text }) =>
      text
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => row.split(',').map(Number));

    const atNodes = rowsOf(await expectCurlAsDownload(user, { [name]: TABLE }));
    const near = (x, y, fields) => [x, y, ...fields.map((field) => expect.closeTo(CUBIC[field](x, y), 9))];
    expect(atNodes).toEqual(X.flatMap((x) => Y.map((y) => near(x, y, ['dx', 'dy', 'dxy']))));

    await user.page.check('[value=dxx]');
    await user.select('export-content', 'picture');
    const samples = rowsOf(await expectCurlAsDownload(user, { [name]: TABLE }));
    expect(samples).toHaveLength(201 * 201);
    expect(samples[201 * 50 + 30]).toEqual(near(1, 0.3, ['dxx']));
  });

  it('copies where the browser offers no clipboard API', async () => {
    const user = await openCubic();
    await user.page.evaluate(() =>
      Object.defineProperty(navigator, 'clipboard', { configurable: true, value: undefined }),
    );
    await user.page.click('#copy');
    const copied = await user.page.evaluate(
      () => delete navigator.clipboard && navigator.clipboard.readText(),
    );
    expect(copied).toBe(await user.text('#curl'));
  });

  it('asks for a key when one is needed, and gives it to nothing but the service', async () => {
    const guarded = await startService({ SPLINED_API_KEYS: 'open-sesame' });
    onTestFinished(guarded.stop);
    const user = await openPlayground(browser, guarded.url);
    expect(await user.text('#detail')).toContain('needs a key');
    await user.type('key', 'wrong');
    expect(await user.text('#detail')).toContain('not one that this service knows');
    await user.type('key', 'open-sesame');
    expect(await user.page.isVisible('#map')).toBe(true);
    const { name, command } = await expectCurlAsDownload(user, {}, { SPLINED_KEY: 'open-sesame' });
    expect(name).toBe('splined-derivatives.csv');
    const kept = await user.page.evaluate(() =>
      JSON.stringify([localStorage, sessionStorage, document.cookie]),
    );
    expect(command + kept + user.page.url() + (await user.page.content())).not.toContain('sesame');
  });
});
