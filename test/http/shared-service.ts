import { afterAll, beforeAll } from 'vitest';
import { startService } from '../support/service.ts';

/** One service for all the tests of a file or a `describe`. The object is filled before the first of them. */
export function sharedService(env = {}) {
  const service = {};
  beforeAll(async () => {
    Object.assign(service, await startService({ SPLINED_WORKERS: '1', ...env }));
  });
  afterAll(() => service.stop());
  return service;
}
