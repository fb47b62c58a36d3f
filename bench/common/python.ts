import { spawnSync } from 'node:child_process';
import { PYTHON } from './benchmark.ts';

/** The version of a package that the chosen Python can import. */
export function pythonVersionOf(name: string): string | undefined {
  const script = `import ${name}, importlib.metadata as m; print(m.version("${name}"))`;
  const { status, stdout } = spawnSync(PYTHON, ['-c', script], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Idle BLAS threads spin, and would take a core from whoever runs next. The caller's own setting wins. */
export const PYTHON_ENVIRONMENT = { OPENBLAS_NUM_THREADS: process.env.OPENBLAS_NUM_THREADS ?? '1' };
