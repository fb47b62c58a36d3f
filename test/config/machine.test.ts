import { expect, onTestFinished, test, vi } from 'vitest';
import { cpuQuota } from '../../src/config/machine.ts';
import { withDefaults } from '../../src/config/settings.ts';

const V1 = { '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n' };

test.each([
  ['no control groups', {}, Infinity],
  ['v2 without a quota', { '/sys/fs/cgroup/cpu.max': 'max 100000\n' }, Infinity],
  ['v2', { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': '150000 100000\n' }, 1.5],
  [
    'v2 with a tighter parent',
    {
      '/proc/self/cgroup': '0::/a/b\n',
      '/sys/fs/cgroup/a/cpu.max': '200000 100000\n',
      '/sys/fs/cgroup/a/b/cpu.max': '400000 100000\n',
    },
    2,
  ],
  ['v1', { ...V1, '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '50000\n' }, 0.5],
  ['v1 without a quota', { ...V1, '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1\n' }, Infinity],
])('the CPU quota with %s', (_name, files, cpus) => {
  expect(cpuQuota((path) => files[path])).toBe(cpus);
});

test.each([
  [2 ** 29, 256],
  [undefined, 2048],
  [0, 2048],
  [2 ** 64, 2048],
])('a container limit of %s bytes gives a budget of %s MB', (limit, budget) => {
  const spy = vi.spyOn(process, 'constrainedMemory').mockReturnValue(limit);
  onTestFinished(() => spy.mockRestore());
  expect(withDefaults({}).memoryMb).toBe(budget);
});
