// Sends a large grid over and over. It tells its parent when it is under way, and when told to stop, how it went.
import { once } from 'node:events';
import { unclampedGrid } from '../common/plain.ts';
import type { Turn } from './drivers.ts';
import { LeanClient } from './lean-client.ts';
import { GRID_POSTS, type GridFormat } from './requests.ts';

const [url, side, format, count] = process.argv.slice(2);
const post = GRID_POSTS[format as GridFormat](unclampedGrid(Number(side)));
const turn: Turn = { latencies: [], errors: 0 };
let isStopped = false;

async function keepSending(): Promise<void> {
  const client = new LeanClient(url, post);
  do {
    const ms = await client.request();
    if (ms === undefined) turn.errors++;
    else turn.latencies.push(ms);
  } while (!isStopped);
  client.close();
}

const senders = Array.from({ length: Number(count) }, keepSending);
process.send?.('under way');
await Promise.race([once(process, 'message'), once(process, 'disconnect')]);
isStopped = true;
await Promise.all(senders);
if (process.connected) process.send?.(turn, () => process.disconnect());
