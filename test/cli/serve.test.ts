import { spawnSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { readProjectFile } from '../support/project.ts';
import { CLI, cleanEnvironment, startService } from '../support/service.ts';

const run = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { env: cleanEnvironment(), encoding: 'utf8', timeout: 30_000 });

test('--version and --help answer without serving', () => {
  const { version } = JSON.parse(readProjectFile('package.json'));
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--store-mb +SPLINED_STORE_MB/),
  });
});

test.each([
  [['--port', 'abc'], '--port must be a whole number from 0 to 65535, but is "abc".'],
  [['--prot', '1'], "Unknown option '--prot'"],
  [['--port'], 'argument missing'],
  [['--store', 'postgres://user:secret@db'], 'SPLINED_STORE must be a folder or redis'],
])('%j stops the start with one line', (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^splined: .*\n$/);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('secret');
});

test('a taken port gives one line', async () => {
  const service = await startService({ SPLINED_WORKERS: '1' });
  onTestFinished(() => service.stop());
  const { port } = new URL(service.url);
  expect(run('--port', port, '--workers', '1')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `splined: Cannot listen on 127.0.0.1:${port}: the port is already in use. Stop what uses it, or pick another with --port.\n`,
  });
});
