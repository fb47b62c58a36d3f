// Runs each of the README's blocks that has its output below it. The system tests run its other commands.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, readProjectFile, shell } from './support/project.ts';
import { startService } from './support/service.ts';

const blocks = [...readProjectFile('README.md').matchAll(/```(\w+)\n(.*?)\n```/gs)].map(
  ([, language, text]) => ({ language, text }),
);
const isCode = ({ language }) => language === 'sh' || language === 'js';
const examples = blocks.flatMap((block, k) =>
  isCode(block) && !block.text.startsWith('npm') ? { ...block, output: blocks[k + 1].text } : [],
);

let service;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.stop());

test.each(examples)('the README’s example %# prints what it shows', async ({ language, text, output }) => {
  const command =
    language === 'sh'
      ? text.replaceAll('localhost:3000', service.url)
      : `"${process.execPath}" --input-type=module -e "$SCRIPT"`;
  const printed = await shell(command, ROOT, { SCRIPT: text, FORCE_COLOR: '0' });
  expect(printed.trimEnd()).toBe(output);
});

test('the README’s other commands are those that CI and the package test run', () => {
  const commands = blocks.filter(({ text }) => text.startsWith('npm')).map(({ text }) => text);
  expect(commands).toEqual(['npm ci && npm start', 'npm test']);
  expect(readProjectFile('.ci/run').split('\n')).toContain('npm test');
  expect(examples.length).toBeGreaterThan(0);
});

const pages = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test.each(['README.md', ...pages])('%s links only to files that exist', (page) => {
  const targets = [...readProjectFile(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the README lists every page', () => {
  for (const page of pages) expect(readProjectFile('README.md')).toContain(`](${page})`);
});
