import { setImmediate } from 'node:timers/promises';

let next: Promise<void> | undefined;

/**
 * Resolves once the event loop has read all that has arrived. A short body is then whole, so nothing waits for it.
 * All who asked share one promise, and so take each later step together, while its code is in the processor's cache.
 */
export function afterArrivals(): Promise<void> {
  next ??= setImmediate().then(() => {
    next = undefined;
  });
  return next;
}
