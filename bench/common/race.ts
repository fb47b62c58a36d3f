// Contestants take turns, so that a change in the machine's speed falls on all alike.
import type { Pace } from './benchmark.ts';
import { median } from './statistics.ts';

export interface Contestant {
  name: string;
  /** Does the work this many times, and tells the milliseconds that it took. */
  run(repeats: number): number | Promise<number>;
}

export type Timing = {
  name: string;
  /** The median of the rounds, for doing the work once. */
  ms: number;
  least: number;
  most: number;
  rounds: number;
};

/** V8 optimises a WebAssembly function in the background, and only later calls get the faster code. */
const WARM_UP_TURNS = 6;
/** A contestant whose turns overrun sits out the rest once it has had this many times its share. */
const PATIENCE = 5;

export function onThisThread(name: string, work: () => void): Contestant {
  return {
    name,
    run(repeats) {
      const start = performance.now();
      for (let k = 0; k < repeats; k++) work();
      return performance.now() - start;
    },
  };
}

/** Tells how many repeats fill a turn. */
async function warmUp(contestant: Contestant, turnMs: number): Promise<number> {
  let repeats = 1;
  for (let spent = 0; spent < WARM_UP_TURNS * turnMs; ) {
    const ms = await contestant.run(repeats);
    spent += ms;
    repeats = Math.min(Math.ceil((repeats * turnMs) / ms), 10 * repeats);
  }
  return repeats;
}

/** The timings, in the contestants' order. */
export async function race(contestants: Contestant[], { rounds, seconds }: Pace): Promise<Timing[]> {
  const turnMs = 1000 * seconds;
  const lanes: { contestant: Contestant; repeats: number; spent: number; times: number[] }[] = [];
  for (const contestant of contestants) {
    lanes.push({ contestant, repeats: await warmUp(contestant, turnMs), spent: 0, times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    // Nobody always runs in the wake of the same other.
    for (const lane of round % 2 ? lanes.toReversed() : lanes) {
      if (round >= 3 && lane.spent > PATIENCE * rounds * turnMs) continue;
      const ms = await lane.contestant.run(lane.repeats);
      lane.spent += ms;
      lane.times.push(ms / lane.repeats);
    }
  }
  return lanes.map(({ contestant: { name }, times }) => ({
    name,
    ms: median(times),
    least: Math.min(...times),
    most: Math.max(...times),
    rounds: times.length,
  }));
}
