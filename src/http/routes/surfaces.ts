import type { FastifyInstance } from 'fastify';
import { checkGrid } from '../../spline/check-grid.ts';
import { listSurfaces } from '../../store/catalogue.ts';
import { checkId } from '../../store/id.ts';
import { STORE } from '../endpoints.ts';
import { intakeFor } from '../intake.ts';
import { requestFormat } from '../negotiate.ts';
import {
  DEFAULT_PAGE,
  DELETE_SCHEMA,
  DESCRIBE_SCHEMA,
  LIST_SCHEMA,
  type ListQuery,
  STORE_SCHEMA,
} from '../schemas/surfaces.ts';
import { setServerTiming } from '../send.ts';
import type { Service } from '../service.ts';
import type { Traffic } from '../traffic.ts';

interface ById {
  Params: { id: string };
}

export function surfaceRoutes(app: FastifyInstance, service: Service, traffic: Traffic): void {
  const { surfaces } = service;
  const readIntake = intakeFor(service, STORE);

  app.post('/surface', { schema: STORE_SCHEMA }, ({ headers }, reply) =>
    traffic.serve(reply, async (work) => {
      const { arrays, options } = await readIntake(reply, work, requestFormat(headers));
      const { id, summary, isNew } = await surfaces.save(checkGrid(arrays, options), work);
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

  // Opened in a browser, these would be refused as faulty ids.
  for (const url of ['/surface/evaluate', '/surface/integrate']) {
    app.get(url, { schema: { hide: true } }, (_request, reply) => reply.callNotFound());
  }

  app.get<ById>('/surface/:id', { schema: DESCRIBE_SCHEMA }, ({ params: { id } }, reply) =>
    traffic.serve(reply, async (work) => ({ id, ...(await surfaces.open(checkId(id), work)).summary })),
  );

  app.delete<ById>('/surface/:id', { schema: DELETE_SCHEMA }, async ({ params: { id } }, reply) => {
    await surfaces.delete(checkId(id));
    return reply.code(204).send();
  });
}
