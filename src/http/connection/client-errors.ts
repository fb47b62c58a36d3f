// Faults that Node finds before there is a request to route.
import type { Socket } from 'node:net';
import type { FastifyBaseLogger } from 'fastify';
import { Problem } from '../../grid/problem.ts';
import { commonHeaders } from '../answer/headers.ts';
import { documentOf, PROBLEM_TYPE } from '../answer/problems.ts';
import { SILENCE_MS } from '../answer/refuse-during-upload.ts';

/** Room for a few thousand coordinates in gridX and gridY. */
export const MAX_HEADER_BYTES = 2 ** 17;

function explain({ code, message }: NodeJS.ErrnoException): Problem {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    return new Problem('stalled', 'The headers stalled. Send the request again.');
  if (code !== 'HPE_HEADER_OVERFLOW')
    return new Problem('malformed', `The request is not valid HTTP. ${message}.`);
  const detail = `The query and the headers are past the limit of ${MAX_HEADER_BYTES} bytes. Put long arrays into a JSON or npz body.`;
  return new Problem('too-large', detail);
}

export function refuseClient(
  error: NodeJS.ErrnoException,
  socket: Socket,
  requestId: string,
  log: FastifyBaseLogger,
): void {
  const isInHeaders = ['HPE_HEADER_OVERFLOW', 'HPE_INVALID_TRANSFER_ENCODING'].includes(error.code ?? '');
  // Node reports it again for each further chunk.
  if (isInHeaders && socket.writableEnded) return;
  // Writing now could land in the middle of an answer that is going out.
  const isAnswering = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent;
  if (socket.writable && !isAnswering) {
    const document = documentOf(explain(error));
    const body = JSON.stringify(document);
    const head = [
      `HTTP/1.1 ${document.status} ${document.title}`,
      `Content-Type: ${PROBLEM_TYPE}`,
      `Content-Length: ${Buffer.byteLength(body)}`,
      ...Object.entries(commonHeaders(requestId)).map((header) => header.join(': ')),
      'Connection: close',
    ];
    log.debug({ reqId: requestId, status: document.status, cause: error.code }, 'request refused unread');
    socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  }
  // A client that is still sending would lose the answer to a reset.
  if (isInHeaders) {
    socket.end();
    setTimeout(() => socket.destroy(), SILENCE_MS).unref();
  } else socket.destroy();
}
