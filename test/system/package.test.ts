import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { OPERATIONS } from '../../src/operations/index.ts';
import { askAll, QUESTIONS } from '../support/doors.ts';
import {
  copyProject,
  emptyFolder,
  expectDerivatives,
  ROOT,
  readProjectFile,
  shell,
} from '../support/project.ts';
import { startService } from '../support/service.ts';

const { version } = JSON.parse(readProjectFile('package.json'));
const NPM_FLAGS = '--prefer-offline --no-audit --no-fund';

const top = emptyFolder();
const clone = join(top, 'clone');
const SOURCES = { tarball: join(clone, `splined-${version}.tgz`), git: `git+file://${clone}` };

function folder(name) {
  mkdirSync(join(top, name));
  return join(top, name);
}

beforeAll(async () => {
  copyProject(clone);
  await shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    clone,
  );
  await shell(`npm ci ${NPM_FLAGS} && npm pack --silent`, clone);
});

afterAll(() => rmSync(top, { recursive: true, force: true }));

test('npm start serves from a fresh clone, and stops when npm gets SIGTERM', async () => {
  const service = await startService({}, { command: ['npm', 'start'], cwd: clone });
  try {
    await expectDerivatives(service);
  } finally {
    service.child.kill('SIGTERM');
    await service.exited;
    await service.stop();
  }
  await expect(fetch(`${service.url}/health`)).rejects.toThrow();
});

test.each([
  ['tarball', ''],
  ['tarball', '-g'],
  ['git', ''],
  ['git', '-g'],
])(
  'installed from %s %s, splined serves from any folder, and its three doors agree',
  async (source, flag) => {
    const prefix = folder(source + flag);
    await shell(`npm install ${flag} --prefix "${prefix}" ${NPM_FLAGS} "${SOURCES[source]}"`, prefix);
    const program = join(prefix, flag ? 'bin' : 'node_modules/.bin', 'splined');
    const elsewhere = folder(`elsewhere-${source}${flag}`);

    expect(await shell(`"${program}" --version`, elsewhere)).toBe(`${version}\n`);
    expect(await shell(`"${program}" --help`, elsewhere)).toContain('--memory-mb');
    const service = await startService({ SPLINED_STORE: '' }, { command: [program], cwd: elsewhere });
    onTestFinished(() => service.stop());
    await expectDerivatives(service);
    for (const page of ['/', '/playground.js', '/docs', '/openapi.yaml']) {
      expect((await fetch(service.url + page)).status, page).toBe(200);
    }

    const installed = join(prefix, flag ? 'lib' : '', 'node_modules/splined');
    writeFileSync(
      join(installed, '../../doors.mjs'),
      "export * from 'splined/core'; export * from 'splined/files';",
    );
    const doors = { service, library: await import(join(installed, '../../doors.mjs')), command: [program] };
    for (const operation of OPERATIONS) {
      const [served, ...others] = await askAll(
        doors,
        operation,
        join(ROOT, 'examples/table.csv'),
        {},
        QUESTIONS[operation.name],
      );
      expect(others).toEqual([served, served]);
    }

    expect(readdirSync(elsewhere)).toEqual([]);
    const { id } = await (await service.post('/surface', readProjectFile('examples/grid.json'))).json();
    expect(existsSync(join(elsewhere, 'splined-data', `${id}.npz`))).toBe(true);
  },
);

test('the installed library is typed, exports four names, and lets its program end', async () => {
  const project = folder('library');
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  await shell(`npm install ${NPM_FLAGS} "${SOURCES.tarball}"`, project);
  writeFileSync(
    join(project, 'main.ts'),
    `import * as splined from 'splined';
    import { type Outputs, Surface, type SurfaceArgument } from 'splined/core';
    import { type FileOptions, readGrid } from 'splined/files';
    const typed = async (options: FileOptions): Promise<Outputs<'min'>> => {
      const read: SurfaceArgument = await readGrid(new Uint8Array(), options);
      return new Surface(read).extrema({ outputs: ['min'] });
    };
    const grid = { x: [0, 2], y: new Float32Array([0, 1]), z: [[0, 1], [4, 5]] };
    const dx: Float64Array = splined.derivatives(grid).dx;
    const { z } = new splined.Surface(grid).evaluate({ points: [[1, 0.5]] });
    // @ts-expect-error: there is no such boundary
    const mistyped = () => splined.derivatives({ ...grid, boundary: 'clamped' });
    const server = splined.createServer({ logLevel: 'silent', workers: 1 });
    const { statusCode } = await server.inject({ method: 'POST', url: '/derivatives', body: { ...grid, y: [0, 1] } });
    await server.close();
    console.log(Object.keys(splined).join(), dx.join(), z.join(), statusCode);`,
  );
  const modules = join(ROOT, 'node_modules');
  await shell(
    `"${modules}/.bin/tsc" --strict --skipLibCheck --module nodenext --typeRoots "${modules}/@types" --types node main.ts`,
    project,
  );
  expect(await shell('node main.js', project, { FORCE_COLOR: '0' })).toBe(
    'Surface,createServer,derivatives,readGrid 2,2,2,2 2.5 200\n',
  );
});

test('npx runs the installed service, which stops when npx gets SIGTERM', async () => {
  const cwd = folder('npx');
  await shell(`npm install --prefix . ${NPM_FLAGS} "${SOURCES.tarball}"`, cwd);
  const service = await startService({}, { command: ['npx', '--no', 'splined'], cwd });
  onTestFinished(() => service.stop());
  service.child.kill('SIGTERM');
  await service.exited;
  expect(service.output()).toContain('splined is stopping');
});
