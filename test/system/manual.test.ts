import { expect, test } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { expectAsShown, pagesWith, runAsReader } from '../support/manual.ts';
import { ROOT, readProjectFile, shell } from '../support/project.ts';

const service = sharedService();

test.each(pagesWith('python'))('the Python examples of $page print what it shows', (page) =>
  expectAsShown(page, service),
);

const fileCommands = [...readProjectFile('docs/formats.md').matchAll(/\| `((?:splined|curl) .*)` \|/g)];

test.each(fileCommands.map(([, command]) => command))('%s', async (command) => {
  const printed = await runAsReader(command, service);
  // These files hold one table, of which this is a node.
  if (/files\/(?!gaps).*2000,40/.test(command)) expect(printed).toBe('x,y,z\n2000,40,24.56\n');
  else if (command.includes(' -o ')) expect(printed).toBe('');
  else expect(printed).toMatch(/^(x,y,z\n[\d.,]+\n|{"algorithm".*)$/);
});

test('the answers that the pages show for the sample tables are SciPy’s', async () => {
  const python = process.env.PYTHON ?? 'python3';
  const answers = JSON.parse(await shell(`${python} test/system/manual_answers.py`, ROOT));
  expect(answers.length).toBeGreaterThan(0);
  for (const [page, rows] of answers) expect(readProjectFile(page)).toContain(`\n${rows}\n`);
});
