import { expect, onTestFinished, test, vi } from 'vitest';
import { containerMemory, cpuQuota } from '../../src/config/machine.ts';
import { defaultMemoryMb } from '../../src/config/settings.ts';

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
  [
    'v1 on the process’s own group',
    {
      '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/a/b\n0::/\n',
      '/sys/fs/cgroup/cpu/a/b/cpu.cfs_quota_us': '300000\n',
      '/sys/fs/cgroup/cpu/a/b/cpu.cfs_period_us': '100000\n',
    },
    3,
  ],
  ['v1 without a quota', { ...V1, '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1\n' }, Infinity],
])('the CPU quota with %s', (_name, files, cpus) => {
  expect(cpuQuota((path) => files[path])).toBe(cpus);
});

test.each([
  ['none', undefined, {}, Infinity],
  ['none, as 0', 0, { '/sys/fs/cgroup/memory.max': 'max\n' }, Infinity],
  [
    'none, as a huge number',
    2 ** 64,
    { '/sys/fs/cgroup/memory/memory.limit_in_bytes': '9223372036854771712\n' },
    Infinity,
  ],
  ['our own group’s', 2 ** 28, {}, 2 ** 28],
  [
    'a v2 parent’s',
    2 ** 28,
    { '/proc/self/cgroup': '0::/a/b\n', '/sys/fs/cgroup/a/memory.max': '1000\n' },
    1000,
  ],
  [
    'a v1 parent’s',
    0,
    { '/proc/self/cgroup': '9:memory:/a/b\n', '/sys/fs/cgroup/memory/a/memory.limit_in_bytes': '1000\n' },
    1000,
  ],
])('the memory limit: %s', (_name, fromNode, files, bytes) => {
  const spy = vi.spyOn(process, 'constrainedMemory').mockReturnValue(fromNode);
  onTestFinished(() => spy.mockRestore());
  expect(containerMemory((path) => files[path])).toBe(bytes);
});

test.each([
  [256, 16],
  [512, 112],
  [800, 400],
  [2000, 1000],
  [Infinity, 2048],
])('a container of %s MB gives a budget of %s MB', (container, budget) => {
  expect(defaultMemoryMb(container)).toBe(budget);
});
