import { expect, test } from 'vitest';
import { ROOT, readProjectFile, shell } from '../support/project.ts';
import { CLI } from '../support/service.ts';

const examples = [
  ...readProjectFile('docs/shaping.md').matchAll(/```sh\nsplined (.*)\n```\n\n```csv\n([^`]*)```/g),
];

test.each(examples.map(([, flags, output]) => [flags, output]))(
  'splined %s prints what the page shows, and no warning',
  async (flags, output) => {
    expect(await shell(`"${process.execPath}" "${CLI}" ${flags} --strict`, ROOT)).toBe(output);
  },
);
