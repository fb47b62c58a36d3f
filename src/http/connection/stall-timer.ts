import { Problem } from '../../grid/problem.ts';
import type { Lease } from '../../memory/lease.ts';

const LEAST_BYTES = 2 ** 16;
/** So that a trickle cannot hold a large reservation for hours. */
const LEAST_SHARE = 0.01;

/** Waits for a client as long as it moves enough bytes in each period. Time spent on our side does not count. */
export class StallTimer {
  private readonly leastBytes: number;
  private movedBytes = 0;
  private waitedMs = 0;
  /** When the present wait began, or enough last moved in it. */
  private since = 0;

  constructor(
    private readonly lease: Lease,
    private readonly periodMs: number,
    totalBytes: number,
  ) {
    this.leastBytes = Math.max(LEAST_BYTES, Math.ceil(LEAST_SHARE * totalBytes));
  }

  moved(bytes: number): void {
    this.movedBytes += bytes;
    if (this.movedBytes < this.leastBytes) return;
    this.movedBytes = 0;
    this.waitedMs = 0;
    this.since = performance.now();
  }

  /** Bytes may move in the course of it. */
  async wait(client: Promise<unknown>): Promise<void> {
    const leftMs = () => this.periodMs - this.waitedMs - (performance.now() - this.since);
    const check = () => {
      if (leftMs() > 0) timer = setTimeout(check, leftMs());
      else this.lease.cancel(this.stalled());
    };
    this.since = performance.now();
    let timer = setTimeout(check, Math.max(leftMs(), 0));
    try {
      await this.lease.wait(client);
    } finally {
      clearTimeout(timer);
    }
    this.waitedMs += performance.now() - this.since;
  }

  private stalled(): Problem {
    const detail = `The body stalled: ${this.movedBytes} bytes moved in ${this.periodMs / 1000} s, where ${this.leastBytes} or all the rest are needed. Check Content-Length, and send the request again.`;
    return new Problem('stalled', detail);
  }
}
