import cors from '@fastify/cors';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { containerMemory } from '../config/machine.ts';
import { OVERHEAD_MB, type ServerSettings, withDefaults } from '../config/settings.ts';
import { describeLocation } from '../store/open.ts';
import { ANSWER_HEADERS, commonHeaders } from './answer/headers.ts';
import { asProblem, sendProblem } from './answer/problems.ts';
import { MAX_HEADER_BYTES, refuseClient } from './connection/client-errors.ts';
import { allowHalfClose } from './connection/half-close.ts';
import { serveOtherAddresses } from './connection/other-addresses.ts';
import { afterEarlierRequests } from './connection/pipelined-requests.ts';
import { createLog, requestIds } from './monitoring/log.ts';
import { Metrics } from './monitoring/metrics.ts';
import { keyChecker } from './request/api-keys.ts';
import { protocolProblem } from './request/check-protocol.ts';
import { RequestTracker } from './request/tracker.ts';
import { refuseUnrouted } from './routes/not-found.ts';
import { operationRoutes } from './routes/operations.ts';
import { pageRoutes } from './routes/pages.ts';
import { metricsRoute, probeRoutes } from './routes/status.ts';
import { surfaceRoutes } from './routes/surfaces.ts';
import { useSchemas } from './schemas/index.ts';
import { openService, type Service } from './service.ts';

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

function createApp({ stallSeconds }: ServerSettings, log: FastifyBaseLogger): FastifyInstance {
  const stallMs = 1000 * stallSeconds;
  const refuse = (error: unknown, request: FastifyRequest, reply: FastifyReply) => {
    const problem = asProblem(error, request);
    if (request.visit) request.visit.problem = problem;
    else reply.headers(commonHeaders(request.id));
    reply.headers((error as { headers?: Record<string, string> } | undefined)?.headers ?? {});
    sendProblem(problem, reply, 3 * stallMs);
  };
  const idOf = requestIds();
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: idOf,
    http: {
      maxHeaderSize: MAX_HEADER_BYTES,
      requireHostHeader: false,
      connectionsCheckingInterval: Math.ceil(stallMs / 2),
    },
    routerOptions: { maxParamLength: MAX_HEADER_BYTES, ignoreTrailingSlash: true },
    // Starting many workers on a busy machine can take longer than the default.
    pluginTimeout: 0,
    return503OnClosing: false,
    forceCloseConnections: true,
    frameworkErrors: refuse,
    clientErrorHandler: (error, socket) => refuseClient(error, socket, idOf({ headers: {} }), log),
  });
  app.server.headersTimeout = Math.ceil(3 * stallMs);
  allowHalfClose(app.server);
  // With these listeners, "100 Continue" waits until the request has been admitted, and a 417 is ours to write.
  for (const event of ['checkContinue', 'checkExpectation'])
    app.server.on(event, (request, response) => app.server.emit('request', request, response));
  app.addHook('onListen', async () => serveOtherAddresses(app));
  // The routes read their bodies themselves, into the arena.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.setErrorHandler(refuse);
  app.setNotFoundHandler(refuseUnrouted);
  return app;
}

function addRoutes(app: FastifyInstance, service: Service, tracker: RequestTracker, metrics: Metrics): void {
  const checkKey = keyChecker(service.settings.apiKeys);
  app.register(async (open) => {
    probeRoutes(open, tracker);
    pageRoutes(open);
  });
  app.register(async (guarded) => {
    guarded.addHook('onRequest', ({ headers, routeOptions }, reply, done) => {
      reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept'].flat().join(', '));
      checkKey(headers.authorization);
      if (!routeOptions.config.isProbe) tracker.checkOpen();
      done();
    });
    operationRoutes(guarded, service, tracker);
    surfaceRoutes(guarded, service, tracker);
    metricsRoute(guarded, metrics);
  });
}

function announce(app: FastifyInstance, { workers, memoryMb, store, apiKeys }: ServerSettings): void {
  app.log.info({ workers, memoryMb, store: describeLocation(store) }, 'splined is ready');
  const containerMb = Math.floor(containerMemory() / 2 ** 20);
  if (memoryMb + OVERHEAD_MB > containerMb) {
    app.log.warn(
      `The budget and ${OVERHEAD_MB} MB for Node exceed the container's ${containerMb} MB, so it may be killed under load. Raise its limit, or lower SPLINED_MEMORY_MB.`,
    );
  }
  const isExposed = app
    .addresses()
    .some((bound) => typeof bound !== 'string' && !LOOPBACK.test(bound.address));
  if (isExposed && apiKeys.length === 0) {
    app.log.warn(
      'Listening beyond loopback with no key: anyone who can reach the port can use the service. Set SPLINED_API_KEYS.',
    );
  }
}

/** The service as a Fastify instance that is not yet listening. `close()` lets requests finish, then ends its threads. */
export function createServer(given: Partial<ServerSettings> = {}): FastifyInstance {
  const settings = withDefaults(given);
  const { log, flush } = createLog(settings.logLevel);
  const service = openService(settings, log);
  const metrics = new Metrics(service);
  const tracker = new RequestTracker(service.engine, metrics);
  const app = createApp(settings, log);

  app.decorateRequest('visit');
  app.addHook('onRequest', (request, reply, done) => {
    tracker.arrive(request, reply);
    reply.headers(commonHeaders(request.id));
    const problem = protocolProblem(request.raw);
    if (problem || reply.raw.socket) done(problem);
    else afterEarlierRequests(reply, done);
  });
  if (settings.corsOrigins.length > 0) {
    app.register(cors, {
      origin: settings.corsOrigins,
      methods: ['GET', 'POST', 'DELETE'],
      exposedHeaders: [...ANSWER_HEADERS, 'Location', 'Retry-After', 'X-Request-Id'],
      maxAge: 600,
      strictPreflight: false,
    });
  }
  useSchemas(app);
  addRoutes(app, service, tracker, metrics);

  app.addHook('onReady', () => service.engine.pool.warmUp());
  app.addHook('onListen', async () => announce(app, settings));
  app.addHook('preClose', async () => {
    log.info({ requests: tracker.inFlight }, 'splined is stopping');
    await tracker.drain(1000 * settings.graceSeconds);
    if (tracker.inFlight > 0)
      log.warn({ requests: tracker.inFlight }, 'the grace is over: cutting requests off');
  });
  app.addHook('onClose', async () => {
    metrics.close();
    await Promise.all([service.engine.pool.close(), service.surfaces.store.close()]);
    await flush();
  });
  return app;
}
