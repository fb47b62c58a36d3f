import cors from '@fastify/cors';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { type ServerSettings, withDefaults } from '../config/settings.ts';
import { Problem, quote } from '../grid/problem.ts';
import { OPERATIONS } from '../operations/index.ts';
import { describeLocation } from '../store/open.ts';
import { ANSWER_HEADERS } from './answer/headers.ts';
import { asProblem, sendProblem } from './answer/problems.ts';
import { MAX_HEADER_BYTES, refuseClient } from './connection/client-errors.ts';
import { allowHalfClose } from './connection/half-close.ts';
import { afterEarlierRequests } from './connection/pipelined-requests.ts';
import { createLog, requestIds } from './monitoring/log.ts';
import { Metrics } from './monitoring/metrics.ts';
import { keyChecker } from './request/api-keys.ts';
import { RequestTracker } from './request/tracker.ts';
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
    sendProblem(problem, reply, 3 * stallMs);
  };
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestIds(),
    http: { maxHeaderSize: MAX_HEADER_BYTES, connectionsCheckingInterval: Math.ceil(stallMs / 2) },
    routerOptions: { maxParamLength: MAX_HEADER_BYTES, ignoreTrailingSlash: true },
    // Starting many workers on a busy machine can take longer than the default.
    pluginTimeout: 0,
    return503OnClosing: false,
    forceCloseConnections: true,
    frameworkErrors: refuse,
    clientErrorHandler: refuseClient,
  });
  app.server.headersTimeout = Math.ceil(3 * stallMs);
  allowHalfClose(app.server);
  // With this listener, "100 Continue" waits until the request has been admitted.
  app.server.on('checkContinue', (request, response) => app.server.emit('request', request, response));
  // The routes read their bodies themselves, into the arena.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.setErrorHandler(refuse);
  app.setNotFoundHandler(({ method, url }) => {
    const detail = `There is no route ${method} ${quote(url.split('?', 1)[0] ?? '')}. Grids are sent by POST to ${OPERATIONS.map(({ path }) => path).join(', ')} or /surface; /docs lists all routes.`;
    throw new Problem('unknown-route', detail);
  });
  return app;
}

function addRoutes(app: FastifyInstance, service: Service, tracker: RequestTracker, metrics: Metrics): void {
  const checkKey = keyChecker(service.settings.apiKeys);
  app.register(async (open) => {
    probeRoutes(open, tracker);
    pageRoutes(open);
  });
  app.register(async (guarded) => {
    guarded.addHook('onRequest', ({ headers, routeOptions }, _reply, done) => {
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
    if (reply.raw.socket) done();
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
