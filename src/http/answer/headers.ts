// What an answer's headers tell of it.
import type { FastifyReply } from 'fastify';
import type { Answer } from '../../formats/format.ts';
import { ANSWER_FORMATS, type AnswerFormat } from '../../formats/index.ts';
import type { Warning } from '../../grid/warning.ts';
import type { Work } from '../../pool/work.ts';

export const ANSWER_HEADERS = ['Server-Timing', 'Splined-Outputs', 'Splined-Shape', 'Splined-Warnings'];

/** Of every answer. */
export function commonHeaders(requestId: string): Record<string, string> {
  return { 'X-Request-Id': requestId, 'X-Content-Type-Options': 'nosniff' };
}

/** A solve is all the work from the decoded grid to its checked derivatives. */
export function setServerTiming(reply: FastifyReply, { timings }: Work): void {
  const checking = timings.get('check') ?? 0;
  const metrics = (['solve', 'evaluate'] as const).flatMap((phase) => {
    const ms = timings.get(phase);
    return ms === undefined ? [] : `${phase};dur=${(phase === 'solve' ? ms + checking : ms).toFixed(3)}`;
  });
  if (metrics.length > 0) reply.header('server-timing', metrics.join(', '));
}

export function describeAnswer(reply: FastifyReply, format: AnswerFormat, { outputs, shape }: Answer): void {
  reply.header('content-type', ANSWER_FORMATS[format].mediaType);
  reply.header('splined-outputs', outputs.map(({ name }) => name).join(','));
  reply.header('splined-shape', shape.join(','));
}

export function setWarnings(reply: FastifyReply, warnings: Warning[]): FastifyReply {
  if (warnings.length === 0) return reply;
  return reply.header('splined-warnings', [...new Set(warnings.map(({ code }) => code))].join(','));
}
