import { expect, onTestFinished, test, vi } from 'vitest';
import { showProgress } from '../../src/cli/progress.ts';

test.each([true, false])(
  'progress shows after a second, and is wiped, if stderr is a terminal: %s',
  (isTTY) => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [work, written] = [{}, []];
    const progress = showProgress(work, { isTTY, write: (text) => written.push(text) });
    work.onProgress('solve', 0.425);
    vi.advanceTimersByTime(999);
    expect(written).toEqual([]);
    vi.advanceTimersByTime(1);
    progress.stop();
    vi.advanceTimersByTime(1000);
    expect(written).toEqual(isTTY ? ['\r\x1b[Ksplined: fitting, 42% (1 s)', '\r\x1b[K'] : []);
  },
);
