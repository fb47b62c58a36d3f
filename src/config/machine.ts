// What this machine, or the container that we run in, lets us use.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

type Read = (path: string) => string | undefined;

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** A control group and all above it: each may set a limit. */
function lineage(group: string): string[] {
  const steps = group.split('/').filter(Boolean);
  return ['', ...steps.map((_, k) => `/${steps.slice(0, k + 1).join('/')}`)];
}

/** The CPUs that cgroup v2 or v1 allows, which Node 20 overlooks. Infinity without a quota. */
export function cpuQuota(read: Read = readIfThere): number {
  const root = '/sys/fs/cgroup';
  const group = /^0::(.*)$/m.exec(read('/proc/self/cgroup') ?? '')?.[1] ?? '';
  const limits = [
    ...lineage(group).map((path) => read(`${root}${path}/cpu.max`)?.split(' ') ?? []),
    [read(`${root}/cpu/cpu.cfs_quota_us`), read(`${root}/cpu/cpu.cfs_period_us`)],
  ];
  const cpus = limits.map(([quota, period]) => Number(quota) / Number(period));
  return Math.min(...cpus.filter((count) => count > 0));
}

export function availableCpus(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()));
}

/** In bytes. Without a limit Node gives nothing, 0 or a huge number, by version. */
export function containerMemory(): number {
  const limit = process.constrainedMemory();
  return limit && limit < totalmem() ? limit : Number.POSITIVE_INFINITY;
}
