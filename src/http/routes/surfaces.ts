import type { IncomingHttpHeaders } from 'node:http';
import type { FastifyInstance } from 'fastify';
import Negotiator from 'negotiator';
import { FORMATS } from '../../formats/index.ts';
import { checkGrid } from '../../grid/check-grid.ts';
import { STORE } from '../../intake/endpoint.ts';
import { listSurfaces, readStored } from '../../store/catalogue.ts';
import { checkId } from '../../store/id.ts';
import { setServerTiming, setWarnings } from '../answer/headers.ts';
import { sendFile } from '../answer/send.ts';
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
import { isOperationPath } from './not-found.ts';

interface ById {
  Params: { id: string };
}

/** Any other Accept gets JSON. */
function wantsFile(headers: IncomingHttpHeaders): boolean {
  const [json, npz] = [FORMATS.json.mediaType, FORMATS.npz.mediaType];
  return new Negotiator({ headers }).mediaType([json, npz]) === npz;
}

export function surfaceRoutes(app: FastifyInstance, service: Service, tracker: RequestTracker): void {
  const { surfaces, settings } = service;
  const readRequest = requestReader(service, STORE);

  app.post('/surface', { schema: STORE_SCHEMA }, (_request, reply) =>
    tracker.serve(reply, async (work) => {
      const { arrays, options, origin } = await readRequest(reply, work);
      const grid = work.timed('check', () => checkGrid(arrays, options, origin));
      const { id, summary, fitted, isNew } = await surfaces.save(grid, options, work);
      setServerTiming(setWarnings(reply, fitted.warnings), work);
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

  app.get<ById>('/surface/:id', { schema: DESCRIBE_SCHEMA }, ({ params, headers }, reply) =>
    tracker.serve(reply, async (work) => {
      const id = checkId(params.id);
      if (!wantsFile(headers)) {
        const { summary, fitted } = await surfaces.open(id, work);
        setWarnings(reply, fitted.warnings);
        return { id, ...summary };
      }
      const { file } = await readStored(surfaces.store, id, work);
      reply.type(FORMATS.npz.mediaType).header('content-disposition', `attachment; filename="${id}.npz"`);
      await sendFile(reply, work, file, 3000 * settings.stallSeconds);
      return undefined;
    }),
  );

  app.delete<ById>('/surface/:id', { schema: DELETE_SCHEMA }, async ({ params: { id } }, reply) => {
    if (isOperationPath(`/surface/${id}`)) return reply.callNotFound();
    await surfaces.delete(checkId(id));
    return reply.code(204).send();
  });
}
