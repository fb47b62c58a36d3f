// The ways to keep a server busy for a while.
import autocannon from 'autocannon';
import { LeanClient } from './lean-client.ts';
import type { Post } from './requests.ts';

export interface Turn {
  /** Of each good answer, in milliseconds. */
  latencies: number[];
  errors: number;
}

export interface Driver {
  name: string;
  drive(url: string, post: Post, seconds: number): Promise<Turn>;
}

const CONNECTIONS = 32;

export const MANY_AT_ONCE: Driver = {
  name: `autocannon, ${CONNECTIONS} connections`,
  async drive(url, { path, type, body }, seconds) {
    const cannonade = autocannon({
      url: url + path,
      method: 'POST',
      headers: { 'content-type': type },
      body,
      connections: CONNECTIONS,
      duration: seconds,
      // It stops only when it takes a sample.
      sampleInt: 50,
    });
    // Its own percentiles are whole milliseconds.
    const latencies: number[] = [];
    cannonade.on('response', (_client, status, _bytes, ms) => {
      if (status === 200) latencies.push(ms);
    });
    const { errors, non2xx } = await cannonade;
    return { latencies, errors: errors + non2xx };
  },
};

export const ONE_AT_A_TIME: Driver = {
  name: 'one request at a time',
  async drive(url, post, seconds) {
    const client = new LeanClient(url, post);
    const turn: Turn = { latencies: [], errors: 0 };
    const end = performance.now() + 1000 * seconds;
    do {
      const ms = await client.request();
      if (ms === undefined) turn.errors++;
      else turn.latencies.push(ms);
    } while (performance.now() < end);
    client.close();
    return turn;
  },
};
