// Runs a job's steps in the pool: cheap ones together as one task, and a costly one in pieces side by side.
import type { Fault } from '../kernel/kernel.ts';
import { type Step, throwOnFault } from '../spline/job.ts';
import type { Lease } from './lease.ts';
import type { Pool } from './pool.ts';

/** In nanoseconds. Below this, a second hand-off costs more than a second thread gains. */
const LEAST_SPLIT_COST = 500e3;
/** Pieces are short enough for other requests to get their turn. */
const PIECE_COST = 4e6;

export function costOf(steps: readonly Step[]): number {
  return steps.reduce((sum, { cost }) => sum + cost, 0);
}

/** As many pieces for each thread, so that all end together. */
function pieceSize({ to: items, cost, grain }: Step, width: number): number {
  if (cost < LEAST_SPLIT_COST) return items;
  const pieces = width * Math.ceil(cost / PIECE_COST / width);
  return grain * Math.ceil(items / pieces / grain);
}

async function runTogether(pool: Pool, lease: Lease, steps: Step[]): Promise<void> {
  if (steps.length === 0) return;
  const calls = steps.map(({ routine, from, to, args }) => ({ routine, from, to, args }));
  throwOnFault(steps, await pool.perform('run', calls, costOf(steps), lease));
}

async function runInPieces(pool: Pool, lease: Lease, step: Step, size: number): Promise<void> {
  const { routine, to: items, args } = step;
  const faults: (Fault | undefined)[] = [];
  let started = 0;
  let hasFailed = false;
  const takeTurns = async () => {
    while (started * size < items && !hasFailed) {
      const piece = started++;
      const call = { routine, from: piece * size, to: Math.min((piece + 1) * size, items), args };
      try {
        faults[piece] = await pool.perform('run', [call], (step.cost * size) / items, lease);
        if (faults[piece]) hasFailed = true;
      } catch (error) {
        hasFailed = true;
        throw error;
      }
    }
  };
  // All must have ended before the memory may be reused, and before the first fault is known.
  const turns = await Promise.allSettled(Array.from({ length: pool.width }, takeTurns));
  for (const turn of turns) if (turn.status === 'rejected') throw turn.reason;
  throwOnFault([step], faults.find(Boolean));
}

export async function runInPool(pool: Pool, lease: Lease, steps: readonly Step[]): Promise<void> {
  const cheap: Step[] = [];
  for (const step of steps) {
    const size = pieceSize(step, pool.width);
    if (size >= step.to) {
      cheap.push(step);
      continue;
    }
    await runTogether(pool, lease, cheap.splice(0));
    await runInPieces(pool, lease, step, size);
  }
  await runTogether(pool, lease, cheap);
}
