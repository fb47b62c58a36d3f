// Whole processes, beside Node with nothing to do.
import { execFileSync } from 'node:child_process';
import type { Benchmark } from '../common/benchmark.ts';
import { onThisThread, race } from '../common/race.ts';

const ROOT = new URL('../..', import.meta.url);
const script = (text: string) => ['--input-type=module', '-e', text];
const splined = (line: string) => ['dist/src/cli.js', ...line.split(' ')];

/** The arguments, and the most milliseconds that they may add. */
const RUNS: Record<string, [string[], number?]> = {
  'Node alone': [script('')],
  'importing splined/core': [script("import 'splined/core'"), 40],
  'a first surface': [
    script(
      "import { Surface } from 'splined/core'; new Surface({ x: [0, 1], y: [0, 1], z: [1, 2, 3, 4] }).at(0, 0)",
    ),
  ],
  'splined --version': [splined('--version'), 150],
  'splined evaluate --help': [splined('evaluate --help'), 150],
  'splined evaluate on a small table': [splined('evaluate examples/table.csv --points 2000,60'), 150],
};

export async function start(benchmark: Benchmark): Promise<void> {
  const runs = Object.entries(RUNS);
  const contestants = runs.map(([name, [args]]) =>
    onThisThread(name, () => execFileSync(process.execPath, args, { cwd: ROOT })),
  );
  const timings = await race(contestants, benchmark);
  benchmark.report.table('starting a process', timings);
  for (const [k, [name, [, atMost]]] of runs.entries())
    if (atMost)
      benchmark.report.target(
        `${name}, beyond Node's own start`,
        timings[k].ms - timings[0].ms,
        { atMost },
        ' ms',
      );
}
