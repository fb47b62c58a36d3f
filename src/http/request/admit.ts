// From a request's headers to its body in the arena. Nothing is read before there is room for it.
import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Reading } from '../../formats/format.ts';
import { FORMATS, type FormatName } from '../../formats/index.ts';
import { enforceLimit } from '../../grid/limits.ts';
import type { Block } from '../../kernel/block.ts';
import type { Work } from '../../pool/work.ts';
import { StallTimer } from '../connection/stall-timer.ts';
import type { Service } from '../service.ts';
import { BodyBuffer } from './body-buffer.ts';
import { isGzipped } from './negotiate.ts';
import { receiveGzipped, receivePlain } from './receive.ts';

/** Covers plans and the like on a small grid. */
const BASE_BYTES = 4096;
/** A number's three derivatives as text, up to what one worker prints at a time. */
const TEXT_BYTES_A_NUMBER = 84;
const TEXT_BYTES_A_WORKER = 2 ** 20;
/** CSV may well be a list, with three numbers for a node. */
const LIST_COLUMNS = 3;
/** A point's share of one output. */
const POINT_BYTES = 4;

export interface Arrival {
  /** The least that the work takes for each node. */
  nodeBytes: number;
  format: FormatName;
  reading: Reading;
}

/** A guess at all that follows a body of `length` bytes. A request that needs more asks for it when it knows. */
function furtherBytes({ nodeBytes, format, reading }: Arrival, length: number, threads: number): number {
  const numbers = length / FORMATS[format].bytesANumber;
  const { nx = numbers / (format === 'csv' ? LIST_COLUMNS : 1), ny = 1 } = reading;
  const nodes = reading.wanted.includes('z') ? Math.min(nx * ny, numbers) : 0;
  const decoded = format === 'float64' ? 0 : 8 * numbers;
  const text = Math.min(TEXT_BYTES_A_NUMBER * numbers, TEXT_BYTES_A_WORKER * threads);
  return (
    BASE_BYTES +
    decoded +
    nodeBytes * nodes +
    POINT_BYTES * (numbers - nodes) +
    text +
    64 * Math.sqrt(16 * nodes)
  );
}

/** A Float64 grid's size stands in the query, even when the body's length is not known. */
function checkDeclaredGrid({ nodeBytes, format, reading }: Arrival, length: number, { arena }: Work): void {
  const { nx, ny, wanted } = reading;
  if (format !== 'float64' || !nx || !ny || !wanted.includes('z')) return;
  const nodes = nx * ny;
  enforceLimit('nodes', nodes, `A grid of ${nx} × ${ny}`, '/z');
  arena.checkFits(Math.max(length, 8 * nodes) + nodeBytes * nodes);
}

function declaredLength({ headers, complete }: IncomingMessage): number | undefined {
  if (headers['transfer-encoding'] !== undefined) return undefined;
  if (headers['content-length'] !== undefined) return Number(headers['content-length']);
  // On the wire, that means no body. Fastify's `inject`, whose requests lack `complete`, may still bring a stream.
  return complete === undefined ? undefined : 0;
}

export async function admitBody(
  { engine, settings }: Service,
  reply: FastifyReply,
  work: Work,
  arrival: Arrival,
): Promise<Block> {
  const { raw: request, visit } = reply.request;
  if (visit.body) return visit.body.close();
  const { headers } = request;
  const gzipped = isGzipped(headers);
  const sent = declaredLength(request);
  const length = gzipped ? undefined : sent;
  enforceLimit('body', sent ?? 0, 'The body');
  if (length) FORMATS[arrival.format].checkLength?.(length, arrival.reading);
  checkDeclaredGrid(arrival, length ?? 0, work);

  // A guess must not turn away what would fit, nor take the whole arena and empty the cache for nothing.
  const mostGuessed = Math.max(engine.arena.zones.capacity / 2 - (length ?? 0), 0);
  const body = new BodyBuffer(work, length);
  await body.admit(Math.min(furtherBytes(arrival, length ?? 0, engine.pool.width + 1), mostGuessed));
  if (headers.expect?.toLowerCase() === '100-continue' && request.httpVersion === '1.1')
    reply.raw.writeContinue();

  const start = performance.now();
  const stallTimer = new StallTimer(work.lease, 1000 * settings.stallSeconds, sent ?? 0);
  if (sent !== 0) await (gzipped ? receiveGzipped : receivePlain)(request, body, stallTimer);
  work.spent('receive', start);
  visit.body = body;
  return body.close();
}
