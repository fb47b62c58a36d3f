import { expect, onTestFinished, test, vi } from 'vitest';
import { eventually, serviceFor } from '../support/clients.ts';
import { checkPoint, cubic, store } from '../support/cubic.ts';
import { startRedis, startSentinel } from '../support/redis.ts';
import { adminOf } from '../support/redis-store.ts';

const PASSWORD = 'right-secret';
const SETTINGS = { requirepass: PASSWORD, masterauth: PASSWORD, 'repl-diskless-sync-delay': '0' };
const SLOWLY = { timeout: 60_000, interval: 200 };

async function started(starting) {
  const server = await starting;
  onTestFinished(server.remove);
  return server;
}

/** A primary, a replica that has caught up, and three sentinels that know of them and of each other. */
async function startGroup() {
  const primary = await started(startRedis(SETTINGS));
  const replica = await started(startRedis({ ...SETTINGS, replicaof: `127.0.0.1 ${primary.port}` }));
  const onReplica = adminOf(`redis://:${PASSWORD}@127.0.0.1:${replica.port}`);
  await vi.waitFor(
    async () => expect(await onReplica.info('replication')).toContain('master_link_status:up'),
    SLOWLY,
  );
  const sentinels = [];
  while (sentinels.length < 3) sentinels.push(await started(startSentinel(primary.port, PASSWORD)));
  for (const admin of sentinels.map(({ url }) => adminOf(url)))
    await vi.waitFor(
      async () => expect(await admin.info('sentinel')).toContain('slaves=1,sentinels=3'),
      SLOWLY,
    );
  return { primary, onReplica, sentinels };
}

test.each(['stop', 'pause'])(
  'a failover after the primary’s %s loses nothing replicated, and needs no help',
  async (fail) => {
    const { primary, onReplica, sentinels } = await startGroup();
    const hosts = sentinels.map(({ port }) => `127.0.0.1:${port}`);
    const settings = { SPLINED_STORE: `redis+sentinel://:${PASSWORD}@${hosts}/main`, LOG_LEVEL: 'info' };
    const service = await serviceFor(settings);
    const grids = [8, 30, 400].map((size) => cubic(size));
    const ids = await Promise.all(grids.map((grid) => eventually(() => store(service, grid))));
    await vi.waitFor(async () => expect(await onReplica.zcard('splined:surfaces')).toBe(3), SLOWLY);

    await primary[fail]();
    const later = cubic(9);
    const laterId = await vi.waitFor(() => store(service, later), SLOWLY);
    expect(await onReplica.info('replication')).toContain('role:master');
    const { surfaces } = await (await fetch(`${service.url}/surface`)).json();
    expect(surfaces.map(({ id }) => id)).toEqual([...ids, laterId].sort());

    // This one has nothing in its cache, and finds the first sentinel gone.
    await sentinels[0].stop();
    const fresh = await serviceFor(settings);
    for (const [k, grid] of grids.entries()) await eventually(() => checkPoint(fresh, grid, ids[k]));
    expect(service.output()).toContain('Redis is out of reach');
    expect(service.output()).not.toContain('secret');
    service.child.kill('SIGTERM');
    expect(await service.exited).toEqual([0, null]);
  },
);
