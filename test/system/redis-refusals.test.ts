// What the log tells an operator, and the links that a store must work over.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import tls from 'node:tls';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { serviceFor } from '../support/clients.ts';
import { checkPoint, cubic, store as storeGrid } from '../support/cubic.ts';
import { emptyFolder } from '../support/project.ts';
import { freePort, SERVERS } from '../support/redis.ts';
import { adminOf, log, open, recovery, runningOn, unavailable, warnings } from '../support/redis-store.ts';
import { expectToHold, idOf, randomFile } from '../support/store-suite.ts';

const id = idOf(1);

afterEach(() => vi.clearAllMocks());

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

describe.each(SERVERS)('%s', (program) => {
  const { serve, setUp } = runningOn(program);

  async function expectRefusals(store) {
    for (const k of [1, 2, 3])
      await expect(store.put(idOf(k), randomFile(1))).rejects.toMatchObject(unavailable);
  }

  it('has each new reason for a refusal logged once, while reads go on', async () => {
    const { admin, store } = await setUp();
    // Early releases of Redis 6.2 do not hold scripts to min-replicas-to-write.
    const isOld = (await admin.info('server')).includes('redis_version:6');
    await (isOld
      ? admin.acl('SETUSER', 'default', '-setrange')
      : admin.config('SET', 'min-replicas-to-write', 1));
    await expectRefusals(store);
    await store.list(1);
    await expectRefusals(store);
    await admin.config('SET', 'min-replicas-to-write', 0);
    await admin.acl('SETUSER', 'default', 'resetkeys', '~splined:surface*');
    await expectRefusals(store);
    expect(warnings()).toEqual([
      expect.stringMatching(/NOREPLICAS|can't run this command/),
      expect.stringContaining('NOPERM'),
    ]);
    await admin.acl('SETUSER', 'default', 'allkeys', 'allcommands');
    await store.put(id, randomFile(1));
    expect(log.info).toHaveBeenLastCalledWith('Redis lets us store surfaces again');
  });

  it('has cluster mode logged as such', async () => {
    const { store } = await setUp({ 'cluster-enabled': 'yes' });
    await expectRefusals(store);
    expect(warnings()).toEqual([expect.stringContaining('cluster mode')]);
  });

  it('has a wrong password logged after an outage', async () => {
    const redis = await serve({ requirepass: 'first' });
    const url = `redis://:first@127.0.0.1:${redis.port}`;
    const admin = adminOf(url);
    await open(url).list(1);
    await admin.config('SET', 'requirepass', 'second');
    await admin.client('KILL', 'TYPE', 'normal');
    await vi.waitFor(() => expect(warnings()).toHaveLength(2), 10_000);
    await setTimeout(600); // long enough for further attempts to connect
    expect(warnings()).toEqual([expect.stringContaining('closed'), expect.stringContaining('WRONGPASS')]);
  });

  it('is dialled again when it has become a replica', async () => {
    const { admin, store } = await setUp();
    await store.list(1);
    await admin.replicaof('127.0.0.1', await freePort());
    await expect(store.put(id, randomFile(1))).rejects.toMatchObject(unavailable);
    expect(warnings()).toContainEqual(expect.stringContaining('READONLY'));
    await admin.replicaof('NO', 'ONE');
    await vi.waitFor(
      () => expect(log.info.mock.calls.flat()).toEqual(Array(2).fill('Redis is connected')),
      10_000,
    );
  });
});

describe('a link', () => {
  const { serve } = runningOn('redis-server');

  it('may be so slow that a file takes longer than Redis may be silent', async () => {
    const redis = await serve();
    const bytesASecond = 400_000;
    const slow = createServer(async (client) => {
      const upstream = connect(redis.port, '127.0.0.1').on('error', () => {});
      upstream.pipe(client.on('error', () => {}));
      for await (const chunk of client) {
        await setTimeout((1000 * chunk.length) / bytesASecond);
        upstream.write(chunk);
      }
      upstream.destroy();
    });
    const store = open(`redis://127.0.0.1:${await listening(slow)}`);
    await recovery(store);
    const bytes = randomFile(1_300_000);
    await store.put(id, bytes);
    await expectToHold(store, id, bytes);
    expect(warnings()).toEqual([]);
  });

  it('may be routed by the TLS server name', async () => {
    const redis = await serve();
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(emptyFolder(), name));
    const request =
      'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const router = tls.createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (client) => {
      if (client.servername !== 'localhost') return void client.destroy();
      const upstream = connect(redis.port, '127.0.0.1').on('error', () => {});
      client
        .on('error', () => upstream.destroy())
        .pipe(upstream)
        .pipe(client);
    });
    const url = `rediss://localhost:${await listening(router)}?family=4`;
    const service = await serviceFor({ SPLINED_STORE: url, NODE_EXTRA_CA_CERTS: cert });
    const grid = cubic(8);
    await checkPoint(service, grid, await storeGrid(service, grid));
  });

  it('is plain under tls=false', async () => {
    const redis = await serve();
    expect(await open(`${redis.url}?tls=false`).list(1)).toEqual([]);
  });
});
