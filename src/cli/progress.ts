// One line on a terminal that tells how far long work has come.
import type { Stage, Work } from '../pool/work.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

const DOING: Partial<Record<Stage, string>> = {
  decode: 'reading',
  check: 'preparing',
  solve: 'fitting',
  evaluate: 'computing',
  send: 'writing',
};

interface Screen {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Nothing shows before the work has begun, since someone may be typing the table. */
export function showProgress(work: Pick<Work, 'onProgress'>, screen: Screen) {
  const start = performance.now();
  let doing: string | undefined;
  let isDrawn = false;
  work.onProgress = (stage, share) => {
    doing = `${DOING[stage] ?? stage}${share > 0 ? `, ${Math.floor(100 * share)}%` : ''}`;
  };
  const draw = () => {
    const ms = performance.now() - start;
    if (ms < QUIET_MS || !doing) return;
    screen.write(`${ERASE_LINE}splined: ${doing} (${Math.floor(ms / 1000)} s)`);
    isDrawn = true;
  };
  const timer = screen.isTTY ? setInterval(draw, REDRAW_MS).unref() : undefined;
  const clear = () => {
    if (isDrawn) screen.write(ERASE_LINE);
    isDrawn = false;
  };
  const stop = () => {
    clearInterval(timer);
    clear();
  };
  return { clear, stop };
}
