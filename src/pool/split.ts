// Runs a job's steps in the pool: cheap ones together as one task, and costly ones in pieces side by side.
import type { Fault } from '../kernel/kernel.ts';
import type { Call } from '../kernel/routines.ts';
import { type Step, throwOnFault } from '../spline/job.ts';

/** In nanoseconds. Below this, a second hand-off costs more than a second thread gains. */
const LEAST_SPLIT_COST = 2e6;
/** Pieces are short enough for other requests to get their turn. Shorter ones would cut columns into slow strips. */
const PIECE_COST = 12e6;

interface Runner {
  pool: { width: number };
  handOff(name: 'run', calls: Call[], cost: number): Promise<Fault | undefined>;
  runIfQuick(steps: Step[]): boolean;
}

export function costOf(steps: readonly Step[]): number {
  return steps.reduce((sum, { cost }) => sum + cost, 0);
}

/** The runs of steps that need not wait for each other. */
function stagesOf(steps: readonly Step[]): Step[][] {
  const stages: Step[][] = [];
  for (const step of steps) {
    if (step.isParallel && stages.length > 0) stages.at(-1)?.push(step);
    else stages.push([step]);
  }
  return stages;
}

/** Cuts a stage, as if it were one long step, into pieces of equal cost: as many for each thread, so that all end together. */
function piecesOf(stage: Step[], width: number): Step[][] {
  const total = costOf(stage);
  if (total < LEAST_SPLIT_COST) return [stage];
  const count = width * Math.ceil(total / PIECE_COST / width);
  const pieces: Step[][] = Array.from({ length: count }, () => []);
  let spent = 0;
  for (const step of stage) {
    const { to: items, cost, grain } = step;
    let from = 0;
    for (const [k, piece] of pieces.entries()) {
      const left = (total * (k + 1)) / count - spent;
      const isLast = left >= cost || k === count - 1;
      const to = isLast ? items : Math.min(grain * Math.round((items * left) / cost / grain), items);
      if (!(to > from)) continue;
      piece.push({ ...step, from, to, cost: (cost * (to - from)) / items });
      from = to;
    }
    spent += cost;
  }
  return pieces.filter(({ length }) => length > 0);
}

function runPiece(runner: Runner, steps: Step[]): Promise<Fault | undefined> {
  const calls = steps.map(({ routine, from, to, args }) => ({ routine, from, to, args }));
  return runner.handOff('run', calls, costOf(steps));
}

async function runSideBySide(runner: Runner, pieces: Step[][]): Promise<void> {
  const faults: (Fault | undefined)[] = [];
  const waiting = pieces.entries();
  let hasFailed = false;
  const takeTurns = async () => {
    for (const [k, piece] of waiting) {
      if (hasFailed) return;
      try {
        faults[k] = await runPiece(runner, piece);
        if (faults[k]) hasFailed = true;
      } catch (error) {
        hasFailed = true;
        throw error;
      }
    }
  };
  // All must have ended before the memory may be reused, and before the first fault is known.
  const turns = await Promise.allSettled(Array.from({ length: runner.pool.width }, takeTurns));
  for (const turn of turns) if (turn.status === 'rejected') throw turn.reason;
  for (const [k, piece] of pieces.entries()) throwOnFault(piece, faults[k]);
}

async function runAsOne(runner: Runner, steps: Step[]): Promise<void> {
  if (steps.length > 0) throwOnFault(steps, await runPiece(runner, steps));
}

export async function runInPool(runner: Runner, steps: readonly Step[]): Promise<void> {
  const cheap: Step[] = [];
  let cheapCost = 0;
  const takeCheap = () => {
    cheapCost = 0;
    return cheap.splice(0);
  };
  for (const stage of stagesOf(steps)) {
    const pieces = piecesOf(stage, runner.pool.width);
    if (pieces.length <= 1) {
      cheap.push(...stage);
      cheapCost += costOf(stage);
      if (cheapCost >= PIECE_COST) await runAsOne(runner, takeCheap());
      continue;
    }
    // What leads up to a large pass, such as its plan, is seldom worth a hand-off of its own.
    const leading = takeCheap();
    if (!runner.runIfQuick(leading)) await runAsOne(runner, leading);
    await runSideBySide(runner, pieces);
  }
  await runAsOne(runner, cheap);
}
