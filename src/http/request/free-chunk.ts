import { MessageChannel } from 'node:worker_threads';

/** What is transferred to a closed port is dropped. Node 20 has no other way to free a buffer. */
const { port1: drain } = new MessageChannel();
drain.close();

/** Empties a chunk that owns its memory. Left to the collector, a large body's chunks set off full collections. */
export function freeChunk({ buffer, length }: Buffer): void {
  if (buffer instanceof ArrayBuffer && buffer.byteLength === length) drain.postMessage(null, [buffer]);
}
