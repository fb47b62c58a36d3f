// What a user does on the playground, and what they can read off it.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { launchBrowser, openPage } from './browser.ts';
import { ROOT } from './project.ts';
import { startService } from './service.ts';

/** A bicubic, which the not-a-knot spline reproduces. On the grid below it runs from 1 at (0, 0) to 161 at (4, 2). */
export const CUBIC = {
  z: (x, y) => x ** 3 * y + 4 * y ** 3 + 1,
  dx: (x, y) => 3 * x ** 2 * y,
  dy: (x, y) => x ** 3 + 12 * y ** 2,
  dxx: (x, y) => 6 * x * y,
  dxy: (x) => 3 * x ** 2,
  dyy: (_x, y) => 24 * y,
};
export const X = [0, 0.5, 2, 3, 4];
export const Y = [0, 0.25, 1.5, 2];
export const gridOf = (x, y, f = CUBIC.z) => ({ x, y, z: x.map((u) => y.map((v) => f(u, v))) });
export const GRID = gridOf(X, Y);
export const tableOf = (corner, top, side, rows, separator = ',') =>
  [[corner, ...top], ...rows.map((row, k) => [side[k], ...row])].map((row) => row.join(separator)).join('\n');
export const TABLE = tableOf('x\\y', Y, X, GRID.z);

export const projectBytes = (path) => readFileSync(join(ROOT, path));

const numberOf = (text) => Number(text.replace('−', '-'));

async function openPlayground(browser, url, options) {
  const page = await openPage(browser, url, options);
  const settle = () => page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  const named = async (name) => {
    await page.getByRole('heading', { name, exact: true }).waitFor();
    await settle();
  };
  /** By its id or its option's key, with its fold opened. */
  const control = async (key) => {
    const found = page.locator(`[id=${key}]:is(input, select), [name=${key}]`).last();
    await found.evaluate((input) => input.closest('details')?.setAttribute('open', ''));
    return found;
  };
  const copied = async (id) => {
    await page.click(id);
    await page.getByText('Copied the').waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await settle();

  const user = {
    page,
    settle,
    named,
    text: (selector) => page.textContent(selector),
    valueOf: async (key) => (await control(key)).inputValue(),
    /** An object is sent as JSON. */
    async choose(name, content) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      const buffer = Buffer.from(isRaw ? content : JSON.stringify(content));
      await page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer });
      await named(name);
    },
    open: (path) => user.choose(basename(path), projectBytes(path)),
    async select(key, value) {
      await (await control(key)).selectOption(value);
      await settle();
    },
    /** In one of the menus that a file gave rise to. */
    async pick(menu, label) {
      await page.locator('#choices').getByLabel(menu).selectOption({ label });
      await settle();
    },
    async type(key, value) {
      const input = await control(key);
      await input.fill(String(value));
      await input.press('Enter');
      await settle();
    },
    /** In place of what the field holds. Chromium takes minutes to fill in thousands of lines any other way. */
    async paste(selector, text) {
      await page.evaluate((all) => navigator.clipboard.writeText(all), text);
      await page.click(selector);
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.press('ControlOrMeta+V');
    },
    async press(name) {
      await page.getByRole('button', { name, exact: true }).first().click();
      await settle();
    },
    async ask(title, fields = {}) {
      await page.getByRole('radio', { name: title, exact: true }).check();
      for (const [key, text] of Object.entries(fields))
        await page.fill(`#question [name=${key}]`, String(text));
      await settle();
    },
    /** The point and the six values that the tiles show. */
    async values() {
      const place = (await page.textContent('#place')).matchAll(/ = ([−\d.e-]+)/g);
      const texts = [
        ...[...place].map(([, text]) => text),
        ...(await page.locator('.value').allTextContents()),
      ];
      const [x, y, z, dx, dy, dxx, dxy, dyy] = texts.map(numberOf);
      return { x, y, z, dx, dy, dxx, dxy, dyy };
    },
    /** The answer's rows, with numbers where the cells hold any. */
    async table() {
      const rows = await page
        .locator('#table tr')
        .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
      return rows.map((row) => row.map((cell) => (Number.isNaN(numberOf(cell)) ? cell : numberOf(cell))));
    },
    /** The place in the map at these shares of its frame, from the lower left. */
    async inMap(right, up) {
      const [x, y, width, height] = await page
        .locator('#map [aria-label=frame]')
        .evaluate((frame) => ['x', 'y', 'width', 'height'].map((name) => Number(frame.getAttribute(name))));
      return { position: { x: x + right * width, y: y + (1 - up) * height } };
    },
    /** The red, green, blue and alpha of the map's sample i, j. */
    colourAt: (i, j) =>
      page
        .locator('#map image')
        .first()
        .evaluate(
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
        ),
    /** The centres of a plot's dots, in pixels. */
    dots: (plot) =>
      page
        .locator(`${plot} circle`)
        .evaluateAll((dots) => dots.map(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value])),
    async download(format = 'csv') {
      await page.selectOption('#export-format', format);
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },
    copyTable: () => copied('#copy-table'),
    async copyCall(language) {
      await page.selectOption('#language', language);
      return copied('#copy-code');
    },
  };
  return user;
}

/** One browser and one service for a file of tests. */
export function sharedPlayground() {
  let browser;
  const shared = {
    service: undefined,
    open: (options = {}, url = shared.service.url) => openPlayground(browser, url, options),
    async openCubic(options = {}) {
      const user = await shared.open(options);
      await user.choose('cubic.csv', TABLE);
      return user;
    },
  };
  beforeAll(async () => {
    [browser, shared.service] = await Promise.all([launchBrowser(), startService()]);
  });
  afterAll(async () => {
    const stored = await (await fetch(`${shared.service.url}/surface`)).json();
    await Promise.all([browser.close(), shared.service.stop()]);
    expect(stored.surfaces, 'what the page has stored').toEqual([]);
  });
  return shared;
}

/** The page shows six digits. */
export async function expectCubicAt(user, x, y) {
  await user.settle();
  const values = await user.values();
  expect(values).toMatchObject({ x, y });
  for (const [field, truth] of Object.entries(CUBIC))
    expect(Math.abs(values[field] - truth(x, y)), field).toBeLessThan(1e-9 + 1e-5 * Math.abs(truth(x, y)));
}

/** Whether pixels are a linear image of the numbers, as on a true axis. */
export function expectInProportion(pixels, numbers) {
  const shares = (list) => list.map((each) => (each - list[0]) / (list.at(-1) - list[0]));
  expect(shares(pixels)).toEqual(shares(numbers).map((share) => expect.closeTo(share, 3)));
}
