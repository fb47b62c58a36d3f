/** Before a task that the next keystroke, or the next step of a slider, would replace. */
export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs tasks of which only the newest matters, so that a late answer never replaces a newer one. */
export class Latest {
  private controller = new AbortController();

  cancel(): void {
    this.controller.abort();
  }

  async run<Result>(
    task: (signal: AbortSignal) => Promise<Result>,
    done: (result: Result) => void,
    failed: (error: unknown) => void,
  ): Promise<void> {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    try {
      const result = await task(signal);
      if (!signal.aborted) done(result);
    } catch (error) {
      if (!signal.aborted) failed(error);
    }
  }
}
