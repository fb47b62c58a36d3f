// What this machine, or the container that we run in, lets us use.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';

type Read = (path: string) => string | undefined;

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** The folders of our control group and of all above it, each of which may set a limit. v2 has no controller. */
function groupFolders(controller: 'cpu' | 'memory' | '', read: Read): string[] {
  const groups = (read('/proc/self/cgroup') ?? '').split('\n').map((line) => /^\d+:(.*?):(.*)/.exec(line));
  const steps = groups.find((group) => group?.[1]?.split(',').includes(controller))?.[2]?.split('/') ?? [];
  return ['', ...steps].map((_, k) => posix.join('/sys/fs/cgroup', controller, ...steps.slice(0, k)));
}

const least = (limits: number[]) => Math.min(...limits.filter((limit) => limit > 0));

/** The CPUs that cgroup v2 or v1 allows, which Node 20 overlooks. Infinity without a quota. */
export function cpuQuota(read: Read = readIfThere): number {
  const limits = [
    ...groupFolders('', read).map((folder) => read(`${folder}/cpu.max`)?.split(' ') ?? []),
    ...groupFolders('cpu', read).map((folder) =>
      ['quota', 'period'].map((name) => read(`${folder}/cpu.cfs_${name}_us`)),
    ),
  ];
  return least(limits.map(([quota, period]) => Number(quota) / Number(period)));
}

export function availableCpus(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()));
}

/** In bytes, or Infinity. Node looks at our own group alone, and without a limit gives nothing, 0 or a huge number. */
export function containerMemory(read: Read = readIfThere): number {
  const files = [
    ...groupFolders('', read).map((folder) => `${folder}/memory.max`),
    ...groupFolders('memory', read).map((folder) => `${folder}/memory.limit_in_bytes`),
  ];
  const limit = least([process.constrainedMemory(), ...files.map((file) => Number(read(file)))]);
  return limit < totalmem() ? limit : Number.POSITIVE_INFINITY;
}
