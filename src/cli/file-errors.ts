import { getSystemErrorMap } from 'node:util';
import { printable } from '../grid/problem.ts';

/** The system's refusal in plain words. Any other error stays as it is. */
export function failure(verb: 'read' | 'write', path: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (!reason) return error;
  return new Error(
    `Cannot ${verb} ${printable(path)}: ${reason}. Check the path, its permissions and the disk.`,
  );
}
