// Stores on a Redis of their own, with a log to look at.
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';
import { openStore } from '../../src/store/open.ts';
import { startRedis } from './redis.ts';

export const unavailable = { code: 'store-unavailable' };
export const log = { info: vi.fn(), warn: vi.fn() };
export const warnings = () => log.warn.mock.calls.flat();

export function open(location) {
  const store = openStore({ location, folderBytes: 0, log });
  onTestFinished(() => store.close());
  return store;
}

/** A plain client, to look behind the store. */
export function adminOf(url) {
  const admin = new Redis(url).on('error', () => {});
  onTestFinished(() => admin.disconnect());
  return admin;
}

export function runningOn(program) {
  async function serve(settings = {}) {
    const redis = await startRedis(settings, program);
    onTestFinished(redis.remove);
    return redis;
  }
  async function setUp(settings = {}) {
    const redis = await serve(settings);
    return { redis, admin: adminOf(redis.url), store: open(redis.url) };
  }
  return { serve, setUp };
}

export const recovery = (store) => vi.waitFor(() => store.list(1), 20_000);
