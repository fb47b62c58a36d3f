// Runs one of the Node servers on a free loopback port. A baseline answers each POST with what was last PUT to it.
import { once } from 'node:events';
import { createServer as createBareServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import Fastify from 'fastify';
import { createServer } from '#dist/src/http/server.js';
import { WORKERS } from '../common/benchmark.ts';

const LOOPBACK = { host: '127.0.0.1', port: 0 };

function splined(): Promise<string> {
  return createServer({ logLevel: 'warn', workers: WORKERS, store: process.env.SPLINED_STORE }).listen(
    LOOPBACK,
  );
}

/** Parses the body, and prints a ready result. */
function fastify(): Promise<string> {
  let result: unknown;
  const app = Fastify({ logger: { level: 'warn' } });
  app.put('/', ({ body }, reply) => {
    result = body;
    reply.send();
  });
  for (const route of ['/derivatives', '/surface/evaluate']) {
    app.post(route, (_request, reply) => {
      reply.send(result);
    });
  }
  return app.listen(LOOPBACK);
}

/** Drops the body, and sends ready bytes. */
async function bare(): Promise<string> {
  let answer: Buffer = Buffer.alloc(0);
  const server = createBareServer({ keepAliveTimeout: 0 }, async (request, response) => {
    if (request.method === 'PUT') {
      answer = await buffer(request);
      response.end();
    } else request.resume().on('end', () => response.end(answer));
  });
  await once(server.listen(LOOPBACK), 'listening');
  return `http://${LOOPBACK.host}:${(server.address() as AddressInfo).port}`;
}

const SERVERS = { splined, fastify, bare };
console.log(`listening at ${await SERVERS[process.argv[2] as keyof typeof SERVERS]()}`);
