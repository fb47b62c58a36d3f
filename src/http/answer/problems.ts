// Errors as RFC 9457 problem documents.
import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Problem, type ProblemCode } from '../../grid/problem.ts';
import { ENCODINGS, encodingOf, unsupportedFormat } from '../request/negotiate.ts';
import { refuseDuringUpload, wouldBeCutOff } from './refuse-during-upload.ts';

export const PROBLEM_TYPE = 'application/problem+json';

export const PROBLEMS: Record<ProblemCode, [status: number, meaning: string]> = {
  malformed: [400, 'the body cannot be read in its format'],
  ambiguous: [400, 'the file can be read in two ways'],
  'unknown-key': [400, 'a key that the route does not know'],
  'invalid-option': [400, 'an option has a value that it cannot take'],
  conflict: [400, 'two parts of the request contradict each other'],
  missing: [400, 'something that is needed is not there'],
  'not-a-number': [400, 'null, text, NaN or an infinity where a number belongs'],
  'wrong-shape': [400, 'an array has the wrong length or depth'],
  'invalid-axis': [400, 'an axis is too short, or does not run one way'],
  'incomplete-grid': [400, 'a list lacks or repeats a node'],
  'not-periodic': [400, 'the last line of a periodic axis does not repeat the first'],
  'outside-domain': [400, 'a point or region lies beyond the grid'],
  overflow: [400, 'a result, or a step on the way, is too large or too small for Float64'],
  'nodata-suspected': [400, 'with `strict`: a value looks like a marker for a hole'],
  overshoot: [400, 'with `strict`: the surface swings far beyond the values'],
  'close-nodes': [400, 'with `strict`: two nodes nearly coincide'],
  'axes-look-like-data': [400, 'with `strict`: the table may be a matrix without axes'],
  'constant-values': [400, 'with `strict`: z is constant while an ignored column varies'],
  unauthorized: [401, 'no valid key'],
  'foreign-origin': [403, 'a page of another origin sent a body without a format’s own type'],
  'unknown-route': [404, 'no such route'],
  'unknown-surface': [404, 'no surface has that id'],
  'wrong-method': [405, 'the route takes other methods, which Allow lists'],
  'not-acceptable': [406, 'Accept names no format that can hold the answer'],
  stalled: [408, 'the request stopped arriving'],
  'precondition-failed': [412, 'a page’s file does not meet the request’s If- header'],
  'too-large': [413, 'past a limit'],
  'unsupported-format': [415, 'an unknown Content-Type, Content-Encoding or kind of file'],
  'unsatisfiable-range': [416, 'Range lies beyond a page’s file'],
  'unknown-expectation': [417, 'Expect is not `100-continue`'],
  internal: [500, 'a fault in the service'],
  'worker-died': [500, 'a worker thread died; the request can be sent again'],
  'damaged-surface': [500, 'the stored file does not match its id'],
  'unknown-transfer-coding': [501, 'Transfer-Encoding is not `chunked` alone'],
  busy: [503, 'the memory budget is in use'],
  'shutting-down': [503, 'the service is stopping'],
  'store-unavailable': [503, 'the store is out of reach'],
  'store-full': [507, 'the store is full'],
};

export function documentOf({ code, message, pointer, choices }: Problem) {
  const [status] = PROBLEMS[code];
  return { status, title: STATUS_CODES[status], detail: message, code, pointer, choices };
}

export function asProblem(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  const { code, statusCode = 500, message } = (error ?? {}) as Partial<FastifyError>;
  if (code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') return unsupportedFormat(request.headers['content-type']);
  if (statusCode === 412)
    return new Problem(
      'precondition-failed',
      'The file does not meet the request’s If- header. Ask without it.',
    );
  if (statusCode === 416)
    return new Problem('unsatisfiable-range', 'Range lies beyond the end of the file. Ask without it.');
  if (statusCode < 500) return new Problem('malformed', `The request cannot be read: ${message}`);
  const detail = `The service failed, through no fault of the request. Its log has the cause under the request id ${request.id}.`;
  return new Problem('internal', detail, undefined, { cause: error });
}

export function sendProblem(problem: Problem, reply: FastifyReply, lingerMs: number): void {
  const document = documentOf(problem);
  const body = Buffer.from(JSON.stringify(document));
  reply.code(document.status).type(PROBLEM_TYPE);
  if (document.status === 503) reply.header('retry-after', '1');
  if (document.status === 401) reply.header('www-authenticate', 'Bearer realm="splined"');
  if (document.status === 415 && !ENCODINGS.includes(encodingOf(reply.request.headers)))
    reply.header('accept-encoding', ENCODINGS.join(', '));
  if (document.status === 408 || wouldBeCutOff(reply.request.raw)) refuseDuringUpload(reply, body, lingerMs);
  else reply.send(body);
}
