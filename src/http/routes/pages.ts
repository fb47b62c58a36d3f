// What a browser is sent: the playground, the API's description, and its viewer.
import { readFile } from 'node:fs/promises';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { builtFile } from '../../kernel/modules.ts';

const schema = { hide: true };

const PLAYGROUND = [
  ['/', 'index.html', 'text/html'],
  ['/playground.js', 'playground.js', 'text/javascript'],
  ['/playground.css', 'playground.css', 'text/css'],
] as const;

/** The page may load and call nothing but this service. */
const POLICY = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'";

/** Swagger UI would put a request's body under all of its parameters, which are optional and many. */
const BODY_FIRST = `
  .swagger-ui .opblock-body > .opblock-section { display: flex; flex-direction: column }
  .swagger-ui .opblock-section-request-body { order: -1 }
  .swagger-ui .parameters-container { max-height: 22rem; overflow-y: auto }`;

export function pageRoutes(app: FastifyInstance): void {
  for (const [url, file, type] of PLAYGROUND) {
    app.get(url, { schema }, (_request, reply) => {
      reply.type(`${type}; charset=utf-8`).header('content-security-policy', POLICY);
      return readFile(builtFile(`playground/${file}`));
    });
  }
  app.get('/openapi.yaml', { schema }, (_request, reply) =>
    reply.type('application/yaml').send(app.swagger({ yaml: true })),
  );
  app.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'splined API', css: [{ filename: 'body-first.css', content: BODY_FIRST }] },
    uiConfig: { layout: 'BaseLayout', tryItOutEnabled: true, defaultModelsExpandDepth: 0 },
  });
}
