import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ServerSettings } from '../../src/config/settings.ts';
import { GridOptions } from '../../src/grid/options.ts';
import { PROBLEMS } from '../../src/http/answer/problems.ts';
import { OPERATIONS } from '../../src/operations/index.ts';
import { examplesOf, isSetUp, PAGES } from '../support/manual.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

const proseOf = (page) => readProjectFile(page).replace(/^```.*?^```/gms, '');

function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  for (const page of PAGES.slice(1)) expect(readProjectFile('README.md')).toContain(`](${page}) `);
});

test('the README’s set-up commands are those that the package test and CI run', () => {
  const commands = examplesOf('README.md').filter(isSetUp);
  expect(commands.map(({ code }) => code)).toEqual([
    'npm ci && npm start',
    'npm test',
    'npm pack && npm install -g ./splined-*.tgz',
    'npm install -g "git+file://$PWD"',
  ]);
  expect(readProjectFile('.ci/run').split('\n')).toContain('npm test');
});

test.each(PAGES)('%s has no command that could fetch splined from a registry', (page) => {
  expect(readProjectFile(page).match(/\b(npx|npm (i|install|exec))( -\S+)* splined\b/g)).toBeNull();
});

test('each operation has an example with its answer', () => {
  const answered = PAGES.flatMap(examplesOf).flatMap(({ code, shown }) => (shown ? code : []));
  for (const { name, path } of OPERATIONS)
    expect(answered.join('\n')).toMatch(new RegExp(`:3000${path}|splined ${name}`));
});

test('api.md has every option of a grid, and every error code beside its status', () => {
  const page = readProjectFile('docs/api.md');
  for (const key of Object.keys(GridOptions.properties)) expect(page).toContain(`\`${key}\``);
  const listed = [...page.matchAll(/^\| (\d{3}) +\|(.*?)\|/gm)].flatMap(([, status, codes]) =>
    codes.match(/[\w-]+/g).map((code) => `${status} ${code}`),
  );
  const known = Object.entries(PROBLEMS).map(([code, [status]]) => `${status} ${code}`);
  expect(listed.sort()).toEqual(known.sort());
});

test('operations.md has every setting', () => {
  for (const key of Object.keys(ServerSettings.properties))
    expect(readProjectFile('docs/operations.md')).toContain(
      `${key.replace(/[A-Z]/g, '_$&').toUpperCase()}\``,
    );
});
