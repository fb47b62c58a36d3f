// Runs each command of docs/formats.md.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { ROOT, readProjectFile, shell } from '../support/project.ts';
import { CLI } from '../support/service.ts';

const service = sharedService();
const folder = mkdtempSync(join(tmpdir(), 'splined-formats-'));
symlinkSync(join(ROOT, 'examples'), join(folder, 'examples'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const commands = readProjectFile('docs/formats.md').match(/(npx splined|curl --data-binary) [^`\n]+/g);

it.each(commands)('%s', async (command) => {
  const printed = await shell(
    command
      .replace('npx splined', `"${process.execPath}" "${CLI}"`)
      .replace('curl', 'curl --fail')
      .replace('localhost:3000', service.url),
    folder,
  );
  // These files hold one table, of which this is a node.
  if (/files\/(?!gaps).*2000,40/.test(command)) expect(printed).toBe('x,y,z\n2000,40,24.56\n');
  else expect(printed === '').toBe(command.includes(' -o '));
});
