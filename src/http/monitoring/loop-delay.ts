import { monitorEventLoopDelay } from 'node:perf_hooks';

const RESOLUTION_MS = 10;
const HALF_WINDOW_MS = 30_000;

/** How late the event loop ran in the last 30 to 60 s. Reading changes nothing, so any number of scrapers may. */
export class LoopDelay {
  /** They start afresh in turns, and the first is the older. */
  private readonly windows = [0, 1].map(() => monitorEventLoopDelay({ resolution: RESOLUTION_MS }));
  private readonly timer = setInterval(() => this.windows.reverse()[1]?.reset(), HALF_WINDOW_MS).unref();

  constructor() {
    for (const window of this.windows) window.enable();
  }

  seconds(percentile: number): number {
    // A sample is the time between two ticks of a timer, in nanoseconds.
    return Math.max((this.windows[0]?.percentile(percentile) ?? 0) / 1e9 - RESOLUTION_MS / 1000, 0);
  }

  close(): void {
    clearInterval(this.timer);
    for (const window of this.windows) window.disable();
  }
}
