// What a user does on the playground, and what they can read off it.
import { readFile } from 'node:fs/promises';
import { openPage } from './browser.ts';

export async function openPlayground(browser, url, options = {}) {
  const page = await openPage(browser, url, options);
  const settle = () => page.waitForSelector('#result[aria-busy=false]', { state: 'attached' });
  const named = async (name) => {
    await page.getByRole('heading', { name, exact: true }).waitFor();
    await settle();
  };
  await settle();

  return {
    page,
    settle,
    named,
    text: (selector) => page.textContent(selector),
    /** An object is sent as JSON. */
    async choose(name, content) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      const buffer = Buffer.from(isRaw ? content : JSON.stringify(content));
      await page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer });
      await named(name);
    },
    async select(id, value) {
      await page.selectOption(`#${id}`, value);
      await settle();
    },
    async type(id, value) {
      await page.fill(`#${id}`, String(value));
      await page.press(`#${id}`, 'Enter');
      await settle();
    },
    /** The point and the six values that the tiles show. */
    async values() {
      const text = await page.innerText('.values');
      const [x, y, z, dx, dy, dxx, dxy, dyy] = text
        .replaceAll('−', '-')
        .match(/-?\d[\d.e-]*/g)
        .map(Number);
      return { x, y, z, dx, dy, dxx, dxy, dyy };
    },
    /** The place in the map at these shares of its frame, from the lower left. */
    async inMap(right, up) {
      const [x, y, width, height] = await page
        .locator('#map [aria-label=frame]')
        .evaluate((frame) => ['x', 'y', 'width', 'height'].map((name) => Number(frame.getAttribute(name))));
      return { position: { x: x + right * width, y: y + (1 - up) * height } };
    },
    /** The centres of a plot's dots, in pixels. */
    dots: (plot) =>
      page
        .locator(`${plot} circle`)
        .evaluateAll((dots) => dots.map(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value])),
    async download() {
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },
    async copyCurl() {
      await page.click('#copy');
      await page.getByText('Copied.').waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}
