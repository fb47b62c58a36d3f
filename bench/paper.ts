// The paper's experiment: the full algorithm against the reduced one, on sin √(x² + y²) with clamped edges.
import { emptyPlanes, type PlainGrid, referenceDerivatives } from '../test/reference/derivatives.ts';
import { largest, largestDifference } from '../test/support/compare.ts';
import { paperGrid } from '../test/support/grids.ts';
import { type Answer, assertAgree } from './common/agree.ts';
import { type Benchmark, runBenchmark, WORKERS } from './common/benchmark.ts';
import { reference, referenceAnswer } from './common/plain.ts';
import { type Contestant, race } from './common/race.ts';
import { Rig } from './common/rig.ts';
import { compile } from './kernel/libraries.ts';
import { type Peer, startPeer } from './kernel/peer.ts';

/** An odd size is among them, since only even ones need the auxiliary equation. */
const SIDES = [50, 100, 200, 501, 1000, 1500, 2000];
/** No slower, with 5% allowed for noise. */
const NO_SLOWER = { atLeast: 0.95 };

const SETTING = 'the paper’s setting: scalar, a line at a time, factorised for each line';

interface Entry {
  contestant: Contestant;
  answer: Answer;
  /** Where it can be counted. */
  workingBytes?: number;
}

type Enter = (grid: PlainGrid) => Promise<Entry>;

async function compare(benchmark: Benchmark, nodes: number, enter: Enter) {
  const side = benchmark.side(nodes);
  const grid = paperGrid(side);
  const full = await enter({ ...grid, algorithm: 'full' });
  const reduced = await enter({ ...grid, algorithm: 'reduced' });
  assertAgree('The reduced algorithm', reduced.answer, full.answer);
  const differences = full.answer.map(
    (plane, k) => largestDifference(reduced.answer[k], plane) / largest(plane),
  );
  const [fullTime, reducedTime] = await race([full.contestant, reduced.contestant], benchmark);
  return {
    grid: `${side}²`,
    'full ms': fullTime.ms,
    'reduced ms': reducedTime.ms,
    'speed-up': fullTime.ms / reducedTime.ms,
    difference: Math.max(...differences),
    ...(full.workingBytes && { 'full bytes': full.workingBytes, 'reduced bytes': reduced.workingBytes ?? 0 }),
  };
}

async function tabulate(benchmark: Benchmark, title: string, enter: Enter) {
  benchmark.report.note(
    'The paper reports a speed-up of 1.5 on small grids and 1.3 on large ones. The difference is the largest,\n' +
      'as a share of its plane’s largest value. The bytes are working memory, beside the grid and the answer.',
  );
  const rows: Awaited<ReturnType<typeof compare>>[] = [];
  for (const nodes of SIDES) rows.push(await compare(benchmark, nodes, enter));
  benchmark.report.table(title, rows);
  return rows;
}

async function scalar(benchmark: Benchmark): Promise<void> {
  // Both algorithms write to the same memory, so that its alignment favours neither.
  let planes = emptyPlanes(0);
  await tabulate(benchmark, `${SETTING}, in JavaScript`, async (grid) => {
    if (planes.dx.length !== grid.z.length) planes = emptyPlanes(grid.z.length);
    const { workingBytes } = referenceDerivatives(grid, planes);
    return { contestant: reference(grid, planes), answer: referenceAnswer(grid), workingBytes };
  });
}

async function compiled(benchmark: Benchmark): Promise<void> {
  const [program] = compile(benchmark.report, 'Paper', []);
  if (!program) return;
  const peers: Peer[] = [];
  try {
    await tabulate(benchmark, `${SETTING}, in C++`, async (grid) => {
      const { peer, answer } = await startPeer(program, 'solve', String(grid.algorithm), grid);
      peers.push(peer);
      assertAgree(peer.name, answer, referenceAnswer(grid));
      return { contestant: peer, answer };
    });
  } finally {
    for (const peer of peers) peer.stop();
  }
}

function kernel(benchmark: Benchmark, where: 'one thread' | 'pool'): Promise<void> {
  return Rig.lend(WORKERS, async (rig) => {
    const rows = await tabulate(benchmark, `the kernel, ${where}`, async (grid) => {
      const task = await rig.solving(grid);
      const answer = (await rig.answer(task)).map((plane) => plane.slice());
      assertAgree('The kernel', answer, referenceAnswer(grid));
      const contestant = where === 'pool' ? rig.inPool(task) : rig.onOneThread(task);
      return { contestant, answer, workingBytes: await rig.workingBytes(task) };
    });
    for (const row of rows) {
      benchmark.report.target(`reduced against full, ${row.grid}, ${where}`, row['speed-up'], NO_SLOWER);
    }
  });
}

await runBenchmark(
  {
    compiled,
    scalar,
    kernel: (benchmark) => kernel(benchmark, 'one thread'),
    pool: (benchmark) => kernel(benchmark, 'pool'),
  },
  { rounds: 21, seconds: 0.06 },
);
