import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { withDefaults } from '../../src/config/settings.ts';
import { dial, eventually, expectProblem, head, probedService } from '../support/clients.ts';
import { checkPoint, cubic, store } from '../support/cubic.ts';
import { emptyFolder, readProjectFile } from '../support/project.ts';
import { freePort, startRedis } from '../support/redis.ts';
import { poster } from '../support/service.ts';

const conf = readProjectFile('examples/replicas/nginx.conf');

async function startNginx(replicas) {
  const folder = emptyFolder();
  // Started by root, its workers run as another user.
  chmodSync(folder, 0o755);
  const address = `127.0.0.1:${await freePort()}`;
  const local = conf
    .replace(/replica-(\d):3000/g, (_, k) => new URL(replicas[k - 1].url).host)
    .replace('listen 8080', `listen ${address}`)
    .replace(/\/run\/|\/var\/log\/nginx\/|\/var\/tmp\//g, `${folder}/`);
  writeFileSync(join(folder, 'nginx.conf'), local);
  const nginx = spawn('nginx', ['-c', join(folder, 'nginx.conf'), '-g', 'daemon off;'], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const exited = once(nginx, 'close');
  let errors = '';
  nginx.stderr.on('data', (text) => {
    errors += text;
  });
  onTestFinished(async () => {
    nginx.kill('SIGTERM');
    await exited;
    rmSync(folder, { recursive: true });
  });
  const url = `http://${address}`;
  await eventually(async () =>
    expect((await fetch(`${url}/ready`).catch(() => ({}))).status, errors).toBe(200),
  );
  return { url, post: poster(url) };
}

async function startCluster() {
  const redis = await startRedis();
  onTestFinished(() => redis.remove());
  const replicas = await Promise.all([1, 2].map(() => probedService({ SPLINED_STORE: redis.url })));
  for (const { url } of replicas)
    await eventually(async () => expect((await fetch(`${url}/surface`)).status).toBe(200));
  return { replicas, front: await startNginx(replicas) };
}

test('what one replica stores the other evaluates, until 5 s after it is deleted', async () => {
  const { replicas, front } = await startCluster();
  const [one, other] = replicas;
  const grid = cubic(600);
  const id = await store(one, grid);
  await checkPoint(other, grid, id);
  expect(await store(front, grid)).toBe(id);

  const { x } = cubic(6000);
  const long = await front.post(`/surface/evaluate?id=${id}&gridY=0.5&gridX=${x.join()}`);
  await grid.check(long, ['z'], x, Float64Array.of(0.5));
  expect(long.headers.get('x-request-id')).toMatch(/^\w+$/);
  for (const [request, status, code] of [
    [head(`/derivatives?gridX=${'1,'.repeat(70_000)}`), 413, 'too-large'],
    [head('/derivatives', { 'content-length': 2 ** 30 }), 413, 'too-large'],
    [head('/%zz'), 400, 'malformed'],
    [head('/derivatives', { 'content-length': 'many' }), 400, 'malformed'],
    [head('/derivatives').replace('HTTP/1.1', 'HTTP/3.0'), 400, 'malformed'],
    [head('/derivatives').replace('POST', 'TRACE'), 405, 'wrong-method'],
    [head('/derivatives', { 'transfer-encoding': 'gzip' }), 501, 'unknown-transfer-coding'],
  ]) {
    const client = await dial(front);
    await client.send(request);
    const [answer] = await client.answers();
    await expectProblem(answer, status, code);
    expect(answer.headers.get('content-type')).toBe('application/problem+json');
    expect(answer.headers.get('x-request-id')).toMatch(/^\w+$/);
  }

  await checkPoint(other, grid, id);
  expect((await fetch(`${one.url}/surface/${id}`, { method: 'DELETE' })).status).toBe(204);
  await setTimeout(5000);
  for (const client of [other, one, front])
    await expectProblem(await client.post('/derivatives', { id }), 404, 'unknown-surface');
});

test('when a replica is killed in mid-load, every request is still answered correctly', async () => {
  const { replicas, front } = await startCluster();
  const [victim, survivor] = replicas;
  const grids = [10, 20, 30, 60, 100, 300].map((n, k) => cubic(n, k + 1));
  let isKilled = false;
  const client = async (grid) => {
    for (let after = 0, round = 0; after < 15 && round < 2000; round++) {
      await checkPoint(front, grid, await store(front, grid));
      await checkPoint(front, grid);
      if (isKilled) after++;
    }
  };
  const kill = async () => {
    const served = 'splined_requests_total{method="POST",route="/surface/evaluate",status="200"}';
    for (const replica of replicas)
      await eventually(async () => expect(await replica.metric(served)).toBeGreaterThan(20));
    // It dies with at least one request half done.
    await victim.ask({ order: 'hold', task: 'run' });
    await eventually(async () => expect(await victim.ask({ order: 'held' })).toBe(1));
    await victim.stop();
    isKilled = true;
  };
  await Promise.all([kill(), ...grids.map(client)]);

  await survivor.stop();
  await expectProblem(await front.post('/derivatives', grids[0].json()), 503, 'busy');
});

test('the compose file agrees with the nginx configuration', () => {
  const { services } = parse(readProjectFile('examples/replicas/compose.yaml'));
  const upstreams = [...conf.matchAll(/^\s*server ([\w-]+):(\d+)/gm)];
  expect(upstreams.map(([, name]) => name)).toEqual(services.nginx.depends_on);
  expect(upstreams).toHaveLength(2);
  for (const [, name, port] of upstreams) {
    const { environment, stop_grace_period } = services[name];
    expect(environment).toMatchObject({ HOST: '0.0.0.0', PORT: port, SPLINED_STORE: 'redis://redis:6379' });
    expect(Number.parseInt(stop_grace_period, 10)).toBeGreaterThan(withDefaults({}).graceSeconds);
  }
  expect(services.nginx.ports[0].split(':').at(-1)).toBe(/listen (\d+);/.exec(conf)[1]);
  expect(services.nginx.volumes).toContain('./nginx.conf:/etc/nginx/nginx.conf:ro');
  for (const flag of ['--appendonly yes', '--appendfsync always', '--maxmemory-policy noeviction'])
    expect(services.redis.command).toContain(flag);
});
