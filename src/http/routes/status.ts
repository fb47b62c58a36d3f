import { Type } from '@sinclair/typebox';
import type { FastifyInstance } from 'fastify';
import type { Metrics } from '../monitoring/metrics.ts';
import type { RequestTracker } from '../request/tracker.ts';
import { answerOf, problemAnswers } from '../schemas/answers.ts';
import { TAGS } from '../schemas/tags.ts';

const config = { isProbe: true };
const tags = [TAGS.operations.name];
const OK = { status: 'ok' };
const Ok = Type.Object({ status: Type.String({ enum: [OK.status] }) });

export function probeRoutes(app: FastifyInstance, tracker: RequestTracker): void {
  const health = {
    operationId: 'health',
    summary: 'Whether the process is alive',
    response: { 200: answerOf('It is.', Ok), ...problemAnswers(408) },
  };
  app.get('/health', { config, schema: { ...health, tags, security: [] } }, () => OK);

  const response = { 200: answerOf('It does.', Ok), ...problemAnswers(408, 503) };
  const ready = { operationId: 'ready', summary: 'Whether the service takes work', response };
  app.get('/ready', { config, schema: { ...ready, tags, security: [] } }, () => {
    tracker.checkOpen();
    return OK;
  });
}

export function metricsRoute(app: FastifyInstance, { registry }: Metrics): void {
  const response = { 200: answerOf('Prometheus text.', Type.String(), 'text/plain'), ...problemAnswers(401) };
  const schema = { operationId: 'metrics', summary: 'Metrics for Prometheus', tags, response };
  app.get('/metrics', { config, schema }, (_request, reply) => {
    reply.type(registry.contentType);
    return registry.metrics();
  });
}
