// Inverse look-up, extrema and means, each on a surface that is already fitted.
import { evaluate } from '#dist/src/operations/evaluate.js';
import { extrema } from '#dist/src/operations/extrema.js';
import { integrate } from '#dist/src/operations/integrate.js';
import { invert } from '#dist/src/operations/invert.js';
import type { Operation } from '#dist/src/operations/operation.js';
import { randomNumbers, sample, seeded, unevenAxis } from '../../test/support/grids.ts';
import { assertAgree } from '../common/agree.ts';
import { type Benchmark, WORKERS } from '../common/benchmark.ts';
import { unclampedGrid } from '../common/plain.ts';
import { type Contestant, race } from '../common/race.ts';
import { type GivenGrid, Rig } from '../common/rig.ts';
import { installedLibraries } from './libraries.ts';
import { startPeer } from './peer.ts';

type Field = (x: number, y: number) => number;

/** What "a few times the usual work" is held to. */
const A_FEW = 5;
/** SciPy takes seconds for all look-ups, so it is timed on one in so many. */
const PEER_SHARE = 100;

/** Tables whose greatest value, 0, is reached in many places. */
const LEVEL_TOPS: Record<string, Field> = {
  flat: () => 0,
  plateau: (x, y) => Math.min(0, 12 - Math.hypot(x, y)),
  'straight ridge': (x) => -((x - 3) ** 2),
  'diagonal ridge': (x, y) => -((x - 0.9 * y) ** 2),
  'curved ridge': (x, y) => Math.exp(-((Math.hypot(x, y) - 12) ** 2) / 20) - 1,
};

function gridOf(side: number, field: Field): GivenGrid {
  const { x, y } = unclampedGrid(side);
  return { x, y, z: sample(x, y, field) };
}

async function asking(
  rig: Rig,
  name: string,
  operation: Operation,
  grid: GivenGrid,
  question = {},
): Promise<Contestant> {
  return { ...rig.onOneThread(await rig.asking(operation, grid, question)), name };
}

/** Races our solve and then `others`, all on one thread. Gives the others' times in solves. */
async function againstSolve(
  benchmark: Benchmark,
  rig: Rig,
  title: string,
  grid: GivenGrid,
  others: Contestant[],
) {
  const solve = { ...rig.onOneThread(await rig.solving(grid)), name: 'the solve' };
  const timings = await race([solve, ...others], benchmark);
  benchmark.report.table(`${title}, on one thread`, timings);
  return timings.slice(1).map(({ ms }) => ms / timings[0].ms);
}

/** Pairs of y and z that have a solution. */
async function lookUps(rig: Rig, grid: GivenGrid, count: number): Promise<Float64Array> {
  const points = randomNumbers(seeded(4), 2 * count, -20, 20);
  const [z] = await rig.answer(await rig.asking(evaluate, grid, { points }));
  return points.map((_, k) => (k % 2 ? z[k >> 1] : points[k + 1]));
}

export function inverse(benchmark: Benchmark): Promise<void> {
  const { report } = benchmark;
  const side = benchmark.side(200);
  const count = PEER_SHARE * Math.ceil((2.5 * side * side) / PEER_SHARE);
  const title = `${count.toLocaleString('en')} inverse look-ups on ${side}²`;
  // It rises with x, since brentq needs a bracket.
  const grid = gridOf(side, (x, y) => x + 2 * Math.sin(x / 4 + y / 3));
  return Rig.lend(WORKERS, async (rig) => {
    const on = async (name: string, table: GivenGrid) =>
      asking(rig, name, invert, table, { unknown: 'x', points: await lookUps(rig, table, count) });
    const contestants = [await on('splined, one thread', grid)];
    for (const name of ['flat', 'plateau']) contestants.push(await on(name, gridOf(side, LEVEL_TOPS[name])));

    const points = await lookUps(rig, grid, count / PEER_SHARE);
    const scipy = installedLibraries(report).find(({ methods }) => methods.invert);
    const started =
      scipy && (await startPeer(scipy, 'invert', scipy.methods.invert?.[0] ?? '', { ...grid, points }));
    try {
      if (started) {
        const { name, run } = started.peer;
        const [ours] = await rig.answer(await rig.asking(invert, grid, { unknown: 'x', points }));
        assertAgree(name, started.answer, [ours]);
        contestants.push({ name: `${name}, on 1 in ${PEER_SHARE}`, run });
      }
      const timings = await race(contestants, benchmark);
      const [usual, flat, plateau, peer = Number.NaN] = timings.map(({ ms }) => ms);
      report.table(title, timings);
      report.target(`${title}, one thread against SciPy`, (PEER_SHARE * peer) / usual, { atLeast: 50 });
      report.target(`${title}, flat or a plateau over the usual`, Math.max(flat, plateau) / usual, {
        atMost: A_FEW,
      });
    } finally {
      started?.peer.stop();
    }
  });
}

export function extremaOfWhole(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const grid = unclampedGrid(side);
  const title = `the extrema of ${side}²`;
  const random = seeded(5);
  const fields = {
    hill: (x: number, y: number) => Math.cos(x / 9) * Math.cos(y / 7) + x / 50,
    noise: random,
    ...LEVEL_TOPS,
  };
  return Rig.lend(WORKERS, async (rig) => {
    const contestants = [await asking(rig, 'the paper’s surface', extrema, grid)];
    for (const [name, field] of Object.entries(fields))
      contestants.push(await asking(rig, name, extrema, gridOf(side, field)));
    const [paper, hill, noise, ...level] = await againstSolve(benchmark, rig, title, grid, contestants);
    for (const [name, ratio] of Object.entries({ 'a hill': hill, 'the paper’s rings': paper, noise }))
      benchmark.report.target(`${title} over the solve, for ${name}`, ratio, { atMost: 3 });
    benchmark.report.target(`${title}, level tops over a hill`, Math.max(...level) / hill, { atMost: A_FEW });
  });
}

export function means(benchmark: Benchmark): Promise<void> {
  const side = benchmark.side(1000);
  const cells = Math.ceil(side / 2);
  const grid = unclampedGrid(side);
  const title = `means on ${cells}² cells of ${side}²`;
  const [gridX, gridY] = [6, 7].map((seed) => unevenAxis(seeded(seed), cells + 1));
  const question = { gridX, gridY, outputs: ['mean'] };
  return Rig.lend(WORKERS, async (rig) => {
    const [whole, withHoles] = await againstSolve(benchmark, rig, title, grid, [
      await asking(rig, 'means', integrate, grid, question),
      await asking(
        rig,
        'with holes',
        integrate,
        { ...grid, z: grid.z.map((z, k) => (k % 997 ? z : Number.NaN)), holes: 'skip' },
        question,
      ),
      await asking(
        rig,
        'with scaleZ=log',
        integrate,
        { ...grid, z: grid.z.map(Math.exp), scaleZ: 'log' },
        question,
      ),
    ]);
    benchmark.report.target(`${title} over the solve`, whole, { atMost: 10 });
    benchmark.report.target(`${title} over the solve, with holes`, withHoles, { atMost: 10 });
  });
}
