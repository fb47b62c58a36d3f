import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { PROBLEMS } from '../../src/http/answer/problems.ts';
import { OPERATIONS } from '../../src/operations/index.ts';
import { serviceFor } from '../support/clients.ts';
import { sharedService } from './shared-service.ts';
import { expectNumbers, TYPES } from './wire.ts';

const service = sharedService();

const text = readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
const api = parse(text);
const { Problem, Surface } = api.components.schemas;
const bodiesOf = (route) => api.paths[route].post.requestBody.content;
const answerOf = ({ responses }) => responses[200].content[TYPES.json].schema.examples[0];

it('is up to date: if not, run "npm run openapi"', async () => {
  expect(text).toBe(await (await fetch(`${service.url}/openapi.yaml`)).text());
});

it('has no reference that leads nowhere', () => {
  const references = [...text.matchAll(/\$ref: "#\/components\/(\w+)\/(.+)"/g)];
  expect(references).toHaveLength(text.split('$ref').length - 1);
  for (const [, section, name] of references) expect(api.components[section]).toHaveProperty([name]);
});

it('lists every code', () => {
  expect(Problem.properties.code.enum).toEqual(Object.keys(PROBLEMS));
});

describe('the examples', () => {
  const routes = OPERATIONS.map(({ path }) => path);

  it.each(routes.filter((route) => !route.endsWith('inspect')))(
    'of %s give the answer shown',
    async (route) => {
      const { algorithm, ...outputs } = await (
        await service.post(route, bodiesOf(route)[TYPES.json].example)
      ).json();
      const { algorithm: named, ...shown } = answerOf(api.paths[route].post);
      expect(algorithm).toBe(named);
      expectNumbers(outputs, shown);
    },
  );

  it.each([...routes, '/surface'])('of %s in CSV run, with the query that they name', async (route) => {
    const { schema, example } = bodiesOf(route)[TYPES.csv];
    const response = await service.post(route + (/\?\S+\w/.exec(schema.description) ?? ''), example, {
      'content-type': TYPES.csv,
    });
    expect(response.ok, await response.text()).toBe(true);
  });

  it('of a stored surface and a page are what the service sends', async () => {
    const grid = bodiesOf('/surface')[TYPES.json].example;
    expect([await (await service.post('/surface', grid)).json()]).toEqual(Surface.examples);
    const page = answerOf(api.paths['/surface'].get);
    expect(await (await fetch(`${service.url}/surface`)).json()).toEqual(page);
  });

  it('of the problems each have their own status, and are what the service sends', async () => {
    const shown = Object.entries(api.components.responses).flatMap(([name, { content }]) => {
      const example = content['application/problem+json']?.example;
      if (name !== 'Status200') expect(`Status${example.status}`).toBe(name);
      return example ?? [];
    });
    const guarded = await serviceFor({ SPLINED_API_KEYS: 'key' });
    const send = (path, body, headers = {}) =>
      guarded.post(path, body, { authorization: 'Bearer key', ...headers });
    const grid = bodiesOf('/surface')[TYPES.json].example;
    const answers = await Promise.all([
      send('/derivatives', { ...grid, z: grid.z.with(1, [null, 5]) }),
      guarded.post('/derivatives', grid),
      send('/derivatives', grid, { origin: 'https://example.com', 'content-type': 'text/plain' }),
      send('/derivatives', { id: Surface.examples[0].id }),
      send('/derivatives?nx=5000&ny=5000', 'a', { 'content-type': TYPES.float64 }),
      send('/derivatives', grid, { 'content-type': 'image/png' }),
    ]);
    for (const answer of answers) expect(shown).toContainEqual(await answer.json());
  });
});
