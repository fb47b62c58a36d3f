import { expect, test } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { expectAsShown, pagesWith } from '../support/manual.ts';
import { ROOT, readProjectFile, shell } from '../support/project.ts';

const service = sharedService();

test.each(pagesWith('python'))('the Python examples of $page print what it shows', (page) =>
  expectAsShown(page, service),
);

test('the answers that the pages show for the sample tables are SciPy’s', async () => {
  const python = process.env.PYTHON ?? 'python3';
  const answers = JSON.parse(await shell(`${python} test/system/manual_answers.py`, ROOT));
  expect(answers.length).toBeGreaterThan(0);
  for (const [page, rows] of answers) expect(readProjectFile(page)).toContain(`\n${rows}\n`);
});
