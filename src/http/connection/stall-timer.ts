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
  }

  async wait(client: Promise<unknown>): Promise<void> {
    const start = performance.now();
    await this.lease.wait(client, {
      ms: Math.max(this.periodMs - this.waitedMs, 0),
      problem: () => this.stalled(),
    });
    this.waitedMs += performance.now() - start;
  }

  private stalled(): Problem {
    const detail = `The body stalled: ${this.movedBytes} bytes moved in ${this.periodMs / 1000} s, where ${this.leastBytes} or all the rest are needed. Check Content-Length, and send the request again.`;
    return new Problem('stalled', detail);
  }
}
