// The tools are installed as a user would: openapi-typescript needs an older TypeScript than this project's.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { emptyFolder, ROOT, shell } from '../support/project.ts';

const TOOLS =
  'openapi-typescript@7.13.0 openapi-fetch@0.17.0 typescript@5.9.3 @redocly/cli@2.83.0 @types/node@20';

const service = sharedService();
const project = emptyFolder();

beforeAll(async () => {
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  for (const file of ['openapi.yaml', 'examples/typed-client.ts'])
    copyFileSync(join(ROOT, file), join(project, file.split('/').at(-1)));
  await shell(`npm install --prefer-offline --no-audit --no-fund --ignore-scripts ${TOOLS}`, project);
});
afterAll(() => rmSync(project, { recursive: true }));

test('a generated client compiles with no cast, and runs', async () => {
  await shell('node_modules/.bin/openapi-typescript openapi.yaml -o splined-api.d.ts', project);
  await shell('node_modules/.bin/tsc --strict --target es2022 --module nodenext typed-client.ts', project);
  expect((await shell(`node typed-client.js ${service.url}`, project)).split('\n')).toEqual([
    'z: [1.75,6]',
    'z: [[1,5],[4,10]], dx: [[2,4],[4,6]]',
    'refused: outside-domain',
    '',
  ]);
});

test('Redocly’s recommended rules find nothing', async () => {
  const quiet = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
  const report = await shell(
    'node_modules/.bin/redocly lint --extends recommended --format json openapi.yaml',
    project,
    quiet,
  );
  expect(JSON.parse(report).problems).toEqual([]);
});
