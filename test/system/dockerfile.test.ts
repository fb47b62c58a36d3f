// No Docker engine is needed: the Dockerfile's steps run in a clean folder for each stage.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { emptyFolder, expectDerivatives, ROOT, readProjectFile, shell } from '../support/project.ts';
import { freePort } from '../support/redis.ts';
import { startService } from '../support/service.ts';

const top = emptyFolder();
const [ignoreAll, ...exceptions] = readProjectFile('.dockerignore').trim().split('\n');
const stages = new Map();
let image;

/** There is no user `node` here, and /data must stay inside the stage's folder. */
const localised = (text) =>
  text.replace('chown node', 'chown "$(id -u)"').replaceAll('/data', join(image.root, 'data'));

function copy(words) {
  const from = /^--from=(.*)/.exec(words[0])?.[1];
  const target = words.at(-1);
  for (const source of words.slice(from ? 1 : 0, -1)) {
    if (!from) expect(exceptions, 'the build context').toContain(`!${source}`);
    const path = join(from ? stages.get(from).root : ROOT, source);
    cpSync(path, join(image.cwd, target, target.endsWith('/') ? source : ''), { recursive: true });
  }
}

const STEPS = {
  FROM([_base, _as, name = 'last']) {
    image = { root: join(top, name), env: {} };
    stages.set(name, image);
  },
  WORKDIR([path]) {
    image.cwd = join(image.root, path);
    mkdirSync(image.cwd, { recursive: true });
  },
  COPY: copy,
  RUN: (words) => shell(localised(words.join(' ')), image.cwd, image.env),
  ENV: (words) =>
    Object.assign(image.env, Object.fromEntries(words.map((word) => localised(word).split('=')))),
};

beforeAll(async () => {
  const lines = readProjectFile('Dockerfile').replaceAll('\\\n', ' ').split('\n');
  for (const line of lines.filter((each) => /^[A-Z]/.test(each))) {
    const [instruction, ...words] = line.split(' ');
    if (STEPS[instruction]) await STEPS[instruction](words);
    else image[instruction] = words.join(' ');
  }
});

afterAll(() => rmSync(top, { recursive: true, force: true }));

test('the last stage has no sources, no build tools and no root user', () => {
  expect(ignoreAll).toBe('*');
  expect(existsSync(join(image.cwd, 'src'))).toBe(false);
  for (const name of Object.keys(JSON.parse(readProjectFile('package.json')).devDependencies)) {
    // The OpenAPI plugin needs yaml too.
    if (name !== 'yaml') expect(existsSync(join(image.cwd, 'node_modules', name)), name).toBe(false);
  }
  expect(image.USER).toBe('node');
});

test('the entry point serves, stores on the volume, passes the health check under --port, and stops on SIGTERM', async () => {
  expect(image.env).toMatchObject({ HOST: '0.0.0.0', PORT: image.EXPOSE });
  const env = { ...image.env, HOST: '127.0.0.1', PORT: String(await freePort()) };
  const command = [...JSON.parse(image.ENTRYPOINT), '--port', String(await freePort())];
  const service = await startService(env, { command, cwd: image.cwd });
  onTestFinished(() => service.stop());
  await expectDerivatives(service);
  const { id } = await (await service.post('/surface', readProjectFile('examples/grid.json'))).json();
  expect(readdirSync(localised(image.VOLUME))).toEqual([`${id}.npz`]);

  const probe = JSON.parse(image.HEALTHCHECK.split(' CMD ')[1])
    .map((word) => `"${word}"`)
    .join(' ');
  const check = () => shell(probe, image.cwd, env);
  await check();
  service.child.kill('SIGTERM');
  expect(await service.exited).toEqual([0, null]);
  await expect(check()).rejects.toMatchObject({ code: 1 });
});
