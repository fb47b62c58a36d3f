import { setImmediate } from 'node:timers/promises';
import type { Lease } from '../memory/lease.ts';

/** The longest that a task holds the event loop before it gives way. */
const TURN_MS = 2;

/** What a task gets from the thread that runs it. */
export interface Turn {
  /** A worker's own. */
  scratch?: number;
  giveWay(): Promise<void>;
}

export function turnOnEventLoop(lease: Lease): Turn {
  let end = performance.now() + TURN_MS;
  const giveWay = async () => {
    if (performance.now() < end) return;
    await lease.wait(setImmediate());
    end = performance.now() + TURN_MS;
  };
  return { giveWay };
}
