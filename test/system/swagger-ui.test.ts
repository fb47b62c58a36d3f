import { afterAll, beforeAll, expect, it } from 'vitest';
import { EXAMPLE_GRID } from '../../src/http/schemas/examples.ts';
import { OPERATIONS } from '../../src/operations/index.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { startService } from '../support/service.ts';

let browser = null;
let service = null;
beforeAll(async () => {
  [browser, service] = await Promise.all([launchBrowser(), startService()]);
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

async function execute(operation) {
  const answer = operation
    .page()
    .waitForResponse((response) => response.request().resourceType() === 'fetch');
  await operation.locator('button.execute').click();
  return answer;
}

async function fill(operation, parameters) {
  for (const [name, value] of Object.entries(parameters))
    await operation.locator(`[data-param-name=${name}] input`).fill(String(value));
  // Swagger UI takes a field's value when the focus leaves it.
  await operation.locator('button.execute').focus();
}

it('is linked from the playground, and runs every example', async () => {
  const page = await openPage(browser, service.url);
  await page.getByRole('link', { name: 'API reference' }).click();
  await page.waitForSelector('.opblock');

  const { id } = await (await service.post('/surface', EXAMPLE_GRID)).json();
  const names = [];
  for (const operation of await page.locator('.opblock').all()) {
    const heading = operation.locator('.opblock-summary-control');
    names.push((await heading.innerText()).split('\n', 2).join(' '));
    const [method, path] = names.at(-1).split(' ');
    const asked = OPERATIONS.find((each) => each.path === path)?.example.request;
    const { outputs: _, unknown, ...where } = asked ?? {};
    const fillQuestion = async () => {
      if (unknown) await operation.locator('[data-param-name=unknown] select').selectOption(unknown);
      await fill(operation, where);
    };
    await heading.click();
    if (method !== 'POST' && (asked || path.endsWith('{id}'))) {
      await fill(operation, { id });
      await fillQuestion();
    }
    expect((await execute(operation)).ok(), names.at(-1)).toBe(true);

    if (method === 'POST') {
      const [body, parameters] = await Promise.all(
        ['textarea', '.parameters-container'].map((part) => operation.locator(part).boundingBox()),
      );
      expect(body.y).toBeLessThan(parameters.y);
      await operation.locator('.body-param-content-type select').selectOption('text/csv');
      // A table has no room to say where to look.
      await fillQuestion();
      await expect
        .poll(() => operation.locator('textarea').inputValue(), { timeout: 20_000 })
        .toMatch(/^x\\y/);
      expect((await execute(operation)).ok(), `${names.at(-1)} in CSV`).toBe(true);
    }
    await heading.click();
    if (method === 'DELETE') await service.post('/surface', EXAMPLE_GRID);
  }

  expect(names.slice(0, OPERATIONS.length)).toEqual(OPERATIONS.map(({ path }) => `POST ${path}`));
  expect(names).toHaveLength(2 * OPERATIONS.length + 7);
});
