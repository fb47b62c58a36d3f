// Large requests in the background. Their client is a process of its own, so it cannot stall this one.
import { fork } from 'node:child_process';
import { on } from 'node:events';
import type { Turn } from './drivers.ts';
import type { GridFormat } from './requests.ts';

interface Load {
  side: number;
  format: GridFormat;
  connections: number;
}

/** Runs `action` while the large requests go on, and tells how both went. */
export async function besideBigClient<T>(
  url: string,
  { side, format, connections }: Load,
  action: () => Promise<T>,
) {
  const child = fork(new URL('big-client.ts', import.meta.url), [url, side, format, connections].map(String));
  const messages = on(child, 'message');
  child.on('close', () => messages.return?.());
  const nextMessage = async () => {
    const { done, value } = await messages.next();
    if (done) throw new Error('The client of the large requests ended early.');
    return value[0];
  };
  await nextMessage();
  const result = await action().finally(() => child.send('stop'));
  const big: Turn = await nextMessage();
  return { result, big };
}
