import { type Static, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { FORMATS } from '../../formats/index.ts';
import { STORE } from '../../intake/endpoint.ts';
import { ID_PATTERN } from '../../store/id.ts';
import { answerOf, problemAnswers, WARNINGS_HEADER } from './answers.ts';
import { binary, requestSchemas, typedLike } from './bodies.ts';
import { EXAMPLE_SURFACE } from './examples.ts';
import { TAGS } from './tags.ts';

export const DEFAULT_PAGE = 100;

const tags = [TAGS.stored.name];
const Id = Type.String({ pattern: ID_PATTERN.source, description: 'A SHA-256 of the grid and its options.' });
const Range = Type.Array(Type.Number(), { minItems: 2, maxItems: 2, description: '[min, max]' });
const params = Type.Object({ id: Id });

export const StoredSurface = Type.Object(
  { id: Id, nx: Type.Integer(), ny: Type.Integer(), domain: Type.Object({ x: Range, y: Range }) },
  { $id: 'Surface', examples: [EXAMPLE_SURFACE] },
);
const Surface = Type.Ref('Surface#');

const ListQuery = Type.Partial(
  Type.Object({
    limit: Type.Integer({
      minimum: 1,
      maximum: 1000,
      description: `The most surfaces to list. Default: ${DEFAULT_PAGE}.`,
    }),
    after: Type.String({ description: 'The `next` of the page before.' }),
  }),
);
export type ListQuery = Static<typeof ListQuery>;

const headers = { Location: Type.String({ description: '`/surface/{id}`' }), ...WARNINGS_HEADER };

export const STORE_SCHEMA: FastifySchema = {
  operationId: 'storeSurface',
  summary: 'Store a grid, to use it by id',
  tags,
  ...requestSchemas(STORE, {}),
  response: {
    200: { ...answerOf('It was stored already.', Surface), headers },
    201: { ...answerOf('It is stored, and synced.', Surface), headers },
    ...problemAnswers(400, 401, 403, 408, 413, 415, 500, 503, 507),
  },
};

export const LIST_SCHEMA: FastifySchema = {
  operationId: 'listSurfaces',
  summary: 'List the stored surfaces, in order of id',
  tags,
  querystring: ListQuery,
  response: {
    200: answerOf(
      'One page.',
      Type.Object(
        {
          surfaces: Type.Array(Type.Union([Surface, Type.Object({ id: Id, damaged: Type.Literal(true) })])),
          next: Type.Union([Id, Type.Null()], {
            description: 'Give it as `after` for the next page. null on the last.',
          }),
        },
        { examples: [{ surfaces: [EXAMPLE_SURFACE], next: null }] },
      ),
    ),
    ...problemAnswers(400, 401, 503),
  },
};

export const DESCRIBE_SCHEMA: FastifySchema = {
  operationId: 'describeSurface',
  summary: "A stored surface's size and domain, or its file",
  tags,
  params,
  response: {
    200: {
      description: 'The surface. With `Accept: application/x-npz`, its file, which `POST /surface` restores.',
      headers: WARNINGS_HEADER,
      content: {
        [FORMATS.json.mediaType]: { schema: Surface },
        [FORMATS.npz.mediaType]: {
          schema: binary(
            'The stored file.',
            typedLike({ properties: StoredSurface.properties, required: StoredSurface.required }),
          ),
        },
      },
    },
    ...problemAnswers(400, 401, 404, 413, 500, 503),
  },
};

export const DELETE_SCHEMA: FastifySchema = {
  operationId: 'deleteSurface',
  summary: 'Delete a stored surface',
  tags,
  params,
  response: { 204: Type.Null({ description: 'It is deleted.' }), ...problemAnswers(400, 401, 404, 503) },
};
