// What HTTP lets a request ask for and this service does not do. Node would refuse some of it, with an empty answer.
import type { IncomingMessage } from 'node:http';
import { Problem, quote } from '../../grid/problem.ts';

export function protocolProblem({ headers, httpVersion }: IncomingMessage): Problem | undefined {
  const { host, expect, 'transfer-encoding': coding } = headers;
  if (coding !== undefined && coding.toLowerCase() !== 'chunked') {
    const detail = `Transfer-Encoding is ${quote(coding)}, but only chunked is known. For a compressed body, send "Content-Encoding: gzip".`;
    return new Problem('unknown-transfer-coding', detail);
  }
  if (httpVersion !== '1.1') return undefined;
  if (host === undefined) return new Problem('malformed', 'The Host header is missing. HTTP/1.1 needs it.');
  if (expect === undefined || /\b100-continue\b/i.test(expect)) return undefined;
  return new Problem(
    'unknown-expectation',
    `Expect is ${quote(expect)}, but only 100-continue is known. Leave it out.`,
  );
}
