import type { FastifyInstance } from 'fastify';
import { checkGrid } from '../../grid/check-grid.ts';
import { STORE } from '../../intake/endpoint.ts';
import { listSurfaces } from '../../store/catalogue.ts';
import { checkId } from '../../store/id.ts';
import { setServerTiming } from '../answer/headers.ts';
import { requestReader } from '../request/read-request.ts';
import type { RequestTracker } from '../request/tracker.ts';
import {
  DEFAULT_PAGE,
  DELETE_SCHEMA,
  DESCRIBE_SCHEMA,
  LIST_SCHEMA,
  type ListQuery,
  STORE_SCHEMA,
} from '../schemas/surfaces.ts';
import type { Service } from '../service.ts';

interface ById {
  Params: { id: string };
}

export function surfaceRoutes(app: FastifyInstance, service: Service, tracker: RequestTracker): void {
  const { surfaces } = service;
  const readRequest = requestReader(service, STORE);

  app.post('/surface', { schema: STORE_SCHEMA }, (_request, reply) =>
    tracker.serve(reply, async (work) => {
      const { arrays, options, origin } = await readRequest(reply, work);
      const { id, summary, isNew } = await surfaces.save(checkGrid(arrays, options, origin), work);
      setServerTiming(reply, work);
      reply.code(isNew ? 201 : 200).header('location', `/surface/${id}`);
      return { id, ...summary };
    }),
  );

  app.get<{ Querystring: ListQuery }>(
    '/surface',
    { schema: LIST_SCHEMA },
    ({ query: { limit = DEFAULT_PAGE, after } }) =>
      listSurfaces(surfaces.store, limit, after === undefined ? after : checkId(after, '/after')),
  );

  app.get<ById>('/surface/:id', { schema: DESCRIBE_SCHEMA }, ({ params: { id } }, reply) =>
    tracker.serve(reply, async (work) => ({ id, ...(await surfaces.open(checkId(id), work)).summary })),
  );

  app.delete<ById>('/surface/:id', { schema: DELETE_SCHEMA }, async ({ params: { id } }, reply) => {
    await surfaces.delete(checkId(id));
    return reply.code(204).send();
  });
}
