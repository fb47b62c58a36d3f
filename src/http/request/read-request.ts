// From an HTTP request to its arrays and checked options.
import type { FastifyReply } from 'fastify';
import { Problem } from '../../grid/problem.ts';
import type { Endpoint } from '../../intake/endpoint.ts';
import { checkNoGrid, type Intake, intakeFor } from '../../intake/intake.ts';
import { leastNodeBytes } from '../../intake/least-memory.ts';
import { sortQuery } from '../../intake/query.ts';
import type { Work } from '../../pool/work.ts';
import { checkId } from '../../store/id.ts';
import type { Service } from '../service.ts';
import { admitBody } from './admit.ts';
import { FORM_TYPE, mediaTypeOf, statedFormat } from './negotiate.ts';
import { checkOrigin } from './origin.ts';

function checkAlone(id: unknown, ...others: object[]): void {
  if (typeof id !== 'string') return;
  checkId(id);
  for (const other of others) checkNoGrid(other);
}

function noGrid(method: string): Problem {
  if (method === 'POST')
    return new Problem('missing', 'The body is empty. Send a grid: with curl, --data-binary @FILE.');
  const detail = `id is missing. ${method} reads a stored surface: store the grid with POST /surface, or POST it to this route.`;
  return new Problem('missing', detail, '/id');
}

export function requestReader(service: Service, endpoint: Endpoint) {
  const readIntake = intakeFor(endpoint);
  return async (reply: FastifyReply, work: Work): Promise<Intake> => {
    const { headers, method } = reply.request;
    const checked = reply.request.query as Record<string, unknown>;
    const stated = statedFormat(headers, checked);
    if (!stated) checkOrigin(headers, service.settings.corsOrigins);
    checkAlone(checked.id, checked);
    const query = sortQuery(checked, endpoint);
    // Until the content is known, memory is reserved as for text.
    const format = stated ?? 'csv';
    const nodeBytes = leastNodeBytes(endpoint, query.options);
    const body = await admitBody(service, reply, work, { nodeBytes, format, reading: query.reading });
    if (body.bytes === 0 && checked.id === undefined) throw noGrid(method);
    const formType = mediaTypeOf(headers) === FORM_TYPE ? headers['content-type'] : undefined;
    const intake = await readIntake(query, { ...body, formType }, stated, work);
    checkAlone(intake.options.id, intake.arrays, intake.options);
    return intake;
  };
}
