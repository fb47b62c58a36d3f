import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export const launchBrowser = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });

/** Chromium logs every refusal as an error, also those that a test asks for. */
const REFUSAL = /^Failed to load resource: the server responded with a status of (40[0136]|415|503)/;

/** A page for one test, which fails if the page logs an error or turns to any host but the service. */
export async function openPage(browser, url, options = {}) {
  const { origin } = new URL(url);
  const context = await browser.newContext({
    viewport: { width: 1360, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const faults = [];
  await context.route(
    (target) => target.origin !== origin,
    (route) => {
      faults.push(`A request to ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !REFUSAL.test(message.text()))
      faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}
