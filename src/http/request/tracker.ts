// Each request from its arrival to its end, however that comes: its work, its log line, and the wait for it at shutdown.
import { setImmediate } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Problem } from '../../grid/problem.ts';
import { Cramped } from '../../memory/refusals.ts';
import type { Engine } from '../../pool/engine.ts';
import type { Work } from '../../pool/work.ts';
import { asProblem, PROBLEMS } from '../answer/problems.ts';
import type { Metrics } from '../monitoring/metrics.ts';
import type { BodyBuffer } from './body-buffer.ts';

/** nginx's status for a client that left before its answer was complete. */
const HUNG_UP = 499;

export interface Visit {
  start: number;
  isOver: boolean;
  work?: Work;
  /** Once all of it has arrived. */
  body?: BodyBuffer;
  problem?: Problem;
}

declare module 'fastify' {
  interface FastifyRequest {
    visit: Visit;
  }
  interface FastifyContextConfig {
    /** Asked for so often that it is logged only at the debug level. */
    isProbe?: boolean;
  }
}

/** Readies a cramped request to be handled once more, from its body. Any other failure stands. */
async function makeRoom({ visit, method }: FastifyRequest, error: unknown): Promise<void> {
  if (!(error instanceof Cramped) || (method === 'POST' && !visit.body)) throw error;
  // A refit that failed on its behalf gives back its memory in the meantime.
  await setImmediate();
  if (visit.isOver) throw error;
  await visit.body?.compact();
}

/** For a failure that the client cannot be told of. A fault of ours is logged even when the request's line is out. */
function noteLate({ visit, log }: FastifyRequest, problem: Problem): void {
  visit.problem = problem;
  if (visit.isOver && PROBLEMS[problem.code][0] === 500) log.error({ err: problem }, 'request failed');
}

export class RequestTracker {
  inFlight = 0;
  isDraining = false;
  private onIdle = () => {};

  constructor(
    private readonly engine: Engine,
    private readonly metrics: Metrics,
  ) {}

  arrive(request: FastifyRequest, reply: FastifyReply): void {
    request.visit = { start: performance.now(), isOver: false };
    this.inFlight++;
    // A pipelined response that still waits for the socket is not told when that closes.
    const socket = reply.raw.socket ? undefined : request.raw.socket;
    const depart = () => {
      socket?.off('close', depart);
      if (!request.visit.isOver) this.depart(request, reply);
    };
    socket?.setMaxListeners(0).on('close', depart);
    reply.raw.on('close', depart);
  }

  checkOpen(): void {
    if (this.isDraining)
      throw new Problem('shutting-down', 'The service is stopping. Try again, or try another replica.');
  }

  /** Runs a handler with memory of its own, which is given back when the handler has ended. */
  async serve<T>(reply: FastifyReply, handle: (work: Work) => Promise<T>): Promise<T | undefined> {
    const { request } = reply;
    const work = this.engine.begin();
    request.visit.work = work;
    if (request.visit.isOver) work.abandon();
    try {
      try {
        return await handle(work);
      } catch (error) {
        await makeRoom(request, error);
        return await handle(work);
      }
    } catch (error) {
      if (!reply.sent && !request.visit.isOver && !request.raw.socket.destroyed) throw error;
      // Nobody is left to tell. Node's errors of a broken connection have a code, and are not faults of ours.
      const isHangUp = !(error instanceof Problem) && error instanceof Error && 'code' in error;
      if (!isHangUp) noteLate(request, asProblem(error, request));
      reply.hijack();
      return undefined;
    } finally {
      work.lease.release();
    }
  }

  /** Turns new work away, and resolves when the rest has ended or the grace is over. */
  async drain(graceMs: number): Promise<void> {
    this.isDraining = true;
    if (this.inFlight === 0) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, graceMs);
      this.onIdle = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private depart(request: FastifyRequest, reply: FastifyReply): void {
    const { visit } = request;
    const { problem, work } = visit;
    visit.isOver = true;
    const isWhole = reply.raw.writableEnded;
    if (!isWhole) work?.abandon();
    const status = problem ? PROBLEMS[problem.code][0] : isWhole ? reply.statusCode : HUNG_UP;
    const ms = performance.now() - visit.start;
    const { url: route, config } = request.routeOptions;
    this.metrics.record(request.method, route, status, ms, work?.timings);

    // The query and the headers stay out of the log: they may be huge, or hold a key.
    const line = {
      method: request.method,
      route,
      status,
      ms: Math.round(100 * ms) / 100,
      code: problem?.code,
    };
    if (status === 500) request.log.error({ ...line, err: problem }, 'request failed');
    else if (status < 400 && config.isProbe) request.log.debug(line, 'request');
    else request.log.info(line, 'request');
    if (--this.inFlight === 0) this.onIdle();
  }
}
