// On `localhost` Fastify makes a further, plain server for each further address.
import type { Server } from 'node:http';
import type { FastifyInstance } from 'fastify';

/** Hands their connections to the first server, which has our listeners and time limits. */
export function serveOtherAddresses(app: FastifyInstance): void {
  const key = Object.getOwnPropertySymbols(app).find(
    ({ description }) => description === 'fastify.serverBindings',
  );
  const others: Server[] = key ? Reflect.get(app, key) : [];
  for (const other of others)
    other
      .removeAllListeners('connection')
      .on('connection', (socket) => app.server.emit('connection', socket));
}
