// splined/core where its users put it: in a bundle, in a browser, and in a loop that drops its surfaces.
import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { emptyFolder, ROOT, shell } from '../support/project.ts';

const project = emptyFolder();
mkdirSync(join(project, 'node_modules'));
symlinkSync(ROOT, join(project, 'node_modules/splined'));
afterAll(() => rmSync(project, { recursive: true }));

/** z = 1 + 2x + 3y, with a hole, and a grid large enough to make the memory grow. */
const PROGRAM = `
  import { derivatives, Surface } from 'splined/core';
  const x = 'linspace(0,3,400)';
  const z = Float64Array.from({ length: 400 * 400 }, (_, k) => 1 + (6 * Math.floor(k / 400) + 9 * (k % 400)) / 399);
  const surface = new Surface({ x, y: x, z: z.with(777, NaN), holes: 'fill' });
  const found = [surface.at(2, 1), surface.integrate().integral[0], surface.extrema().max[0], derivatives({ x, y: x, z }).dy[5]];
  globalThis.found = found.map((value) => Number(value.toFixed(9)));
  console.log(JSON.stringify(globalThis.found));`;
const EXPECTED = [8, 76.5, 16, 3];

async function bundle(options) {
  const stdin = { contents: PROGRAM, resolveDir: project };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, write: false, ...options });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

test('bundles for Node with no configuration', async () => {
  writeFileSync(join(project, 'bundle.cjs'), await bundle({ platform: 'node' }));
  expect(JSON.parse(await shell('node bundle.cjs', project))).toEqual(EXPECTED);
});

test('bundles for a browser, and runs on a page without cross-origin isolation', async () => {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>${await bundle({})}</script>`;
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(html));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await openPage(browser, `http://127.0.0.1:${server.address().port}`);
  expect(await page.evaluate('[crossOriginIsolated, found]')).toEqual([false, EXPECTED]);
});

test.each([
  [10_000, 100],
  [600, 500],
])('%i dropped surfaces of %i² stay under 600 MB', async (count, n) => {
  const program = `
    import { setImmediate } from 'node:timers/promises';
    import { Surface } from 'splined/core';
    const grid = { x: 'linspace(0,1,${n})', y: 'linspace(0,1,${n})', z: Float64Array.from({ length: ${n * n} }, (_, k) => k) };
    for (let k = 0; k < ${count}; k++) {
      new Surface(grid);
      await setImmediate();
    }
    console.log(JSON.stringify(process.resourceUsage().maxRSS / 1000));`;
  writeFileSync(join(project, 'drop.mjs'), program);
  expect(Number(await shell('node drop.mjs', project))).toBeLessThan(600);
});
