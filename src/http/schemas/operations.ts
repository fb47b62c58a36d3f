import { type TProperties, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { FORMATS } from '../../formats/index.ts';
import { GridOptions } from '../../grid/options.ts';
import type { Endpoint } from '../../intake/endpoint.ts';
import type { Operation } from '../../operations/operation.ts';
import { problemAnswers, WARNINGS_HEADER } from './answers.ts';
import { contentSchemas, NumberOrNull, requestSchemas, typedLike } from './bodies.ts';
import { TAGS } from './tags.ts';

const HEADERS = {
  'Server-Timing': Type.String({
    description: 'Milliseconds of `solve` and `evaluate`, where each took place.',
  }),
  'Splined-Outputs': Type.String({ description: 'The outputs in order: `dx,dy,dxy`.' }),
  ...WARNINGS_HEADER,
  'Splined-Shape': Type.String({ description: 'The shape of one output: `344,403`.' }),
};

export const OutputArray = Type.Union([Type.Array(Type.Array(NumberOrNull)), Type.Array(NumberOrNull)], {
  $id: 'Output',
  description: 'Nested or flat. null stands for NaN.',
});

function outputs(names: readonly string[]): TProperties {
  return Object.fromEntries(names.map((name) => [name, Type.Optional(Type.Ref('Output#'))]));
}

function contentOf({ gives, example: { answer } }: Operation) {
  const json = (properties: TProperties) => ({
    [FORMATS.json.mediaType]: { schema: Type.Object(properties, { examples: [answer] }) },
  });
  if ('report' in gives) return json(gives.report.properties);
  const algorithm = Type.String({ enum: GridOptions.properties.algorithm.enum });
  return {
    ...contentSchemas(
      (format) => format.answerDescription,
      typedLike({ additionalProperties: Type.Ref('Output#') }),
    ),
    ...json({ ...('algorithm' in answer ? { algorithm } : {}), ...outputs(gives.outputs) }),
  };
}

export function operationSchemas(
  operation: Operation,
  endpoint: Endpoint,
): Record<'post' | 'get', FastifySchema> {
  const { name, summary, description, example } = operation;
  const { querystring, body } = requestSchemas(endpoint, example.request);
  const response = {
    200: { description, headers: HEADERS, content: contentOf(operation) },
    ...problemAnswers(400, 401, 403, 404, 406, 408, 413, 415, 500, 503),
  };
  return {
    post: { operationId: name, summary, tags: [TAGS.compute.name], querystring, body, response },
    get: {
      operationId: `${name}Stored`,
      summary: `${summary}, by id`,
      tags: [TAGS.byId.name],
      querystring,
      response,
    },
  };
}
