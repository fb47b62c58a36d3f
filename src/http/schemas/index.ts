// Puts the route schemas to their two uses: checking queries, and describing the API.
import swagger from '@fastify/swagger';
import type { TObject } from '@sinclair/typebox';
import type { FastifyInstance } from 'fastify';
import { VERSION } from '../../config/version.ts';
import { queryChecker } from '../../intake/query.ts';
import { ProblemDocument } from './answers.ts';
import { shareRepeats } from './components.ts';
import { OutputArray } from './operations.ts';
import { StoredSurface } from './surfaces.ts';
import { TAGS } from './tags.ts';

const DESCRIPTION =
  'Smooth bicubic spline surfaces through tables on uneven grids. A file is known by its content or its `Content-Type`, and `Accept` picks the format of the answer. An option may stand in the query or in a JSON body.';

export function useSchemas(app: FastifyInstance): void {
  // Fastify's own validator and serializer would coerce values. A body is checked once it is in the arena.
  app.setValidatorCompiler<TObject>(({ schema, httpPart }) => {
    if (httpPart !== 'querystring') return () => true;
    const check = queryChecker(schema);
    return (query) => {
      try {
        return { value: check(query) };
      } catch (error) {
        return { error: error as Error };
      }
    };
  });
  app.setSerializerCompiler(() => JSON.stringify);
  app.addSchema(ProblemDocument).addSchema(StoredSurface).addSchema(OutputArray);
  app.register(swagger, {
    refResolver: { buildLocalReference: (schema) => String(schema.$id) },
    transformObject: (given) =>
      'openapiObject' in given ? shareRepeats(given.openapiObject) : given.swaggerObject,
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'splined',
        version: VERSION,
        description: DESCRIPTION,
        license: { name: 'MIT', identifier: 'MIT' },
      },
      components: {
        securitySchemes: {
          key: { type: 'http', scheme: 'bearer', description: 'Only if the service has `SPLINED_API_KEYS`.' },
        },
      },
      servers: [{ url: '/', description: 'This service' }],
      tags: Object.values(TAGS),
      security: [{}, { key: [] }],
    },
  });
}
