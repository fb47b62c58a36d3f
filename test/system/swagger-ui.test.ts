import { afterAll, beforeAll, expect, it } from 'vitest';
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
    await operation.locator(`[data-param-name=${name}] input`).fill(value);
  // Swagger UI takes a field's value when the focus leaves it.
  await operation.locator('button.execute').focus();
}

it('is linked from the playground, and runs every example', async () => {
  const page = await openPage(browser, service.url);
  await page.getByRole('link', { name: 'API reference' }).click();
  await page.waitForSelector('.opblock');

  const statuses = {};
  let id = '';
  for (const operation of await page.locator('.opblock').all()) {
    const heading = operation.locator('.opblock-summary-control');
    const name = (await heading.innerText()).split('\n', 2).join(' ');
    await heading.click();
    await operation.locator('.try-out__btn').click();
    if (name.endsWith('{id}')) await fill(operation, { id });
    const answer = await execute(operation);
    statuses[name] = [answer.status()];
    if (name === 'POST /surface') ({ id } = await answer.json());

    if (name.startsWith('POST')) {
      await operation.locator('.body-param-content-type select').selectOption('text/csv');
      // A table has no room to say where to look.
      if (name.endsWith('evaluate')) await fill(operation, { gridX: '0.5,2', gridY: '1' });
      await expect
        .poll(() => operation.locator('textarea').inputValue(), { timeout: 20_000 })
        .toMatch(/^x\\y/);
      statuses[name].push((await execute(operation)).status());
    }
    await heading.click();
  }

  expect(statuses).toEqual({
    'GET /health': [200],
    'GET /ready': [200],
    'GET /metrics': [200],
    'POST /derivatives': [200, 200],
    'POST /surface/evaluate': [200, 200],
    'POST /surface/integrate': [200, 200],
    'POST /surface': [201, 200],
    'GET /surface': [200],
    'GET /surface/{id}': [200],
    'DELETE /surface/{id}': [204],
  });
});
