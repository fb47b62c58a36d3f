import { type TProperties, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { FORMATS } from '../../formats/index.ts';
import { DERIVATIVES as DERIVATIVE_NAMES, GridOptions } from '../../spline/options.ts';
import { ORDERS } from '../../spline/result.ts';
import { DERIVATIVES, EVALUATE, INTEGRATE } from '../endpoints.ts';
import { problemAnswers } from './answers.ts';
import { binary, requestSchemas } from './bodies.ts';
import { EXAMPLES } from './examples.ts';

const tags = ['Compute'];

const NumberOrNull = Type.Unsafe({ type: ['number', 'null'] });

const HEADERS = {
  'Server-Timing': Type.String({
    description: 'Milliseconds of `solve` and `evaluate`, where each took place.',
  }),
  'Splined-Outputs': Type.String({ description: 'The outputs in order: `dx,dy,dxy`.' }),
  'Splined-Shape': Type.String({ description: 'The shape of one output: `344,403`.' }),
};

export const OutputArray = Type.Union([Type.Array(Type.Array(NumberOrNull)), Type.Array(NumberOrNull)], {
  $id: 'Output',
  description: 'Nested or flat. Only `outside=nan` gives null, which stands for NaN.',
});

function outputs(names: readonly string[]): TProperties {
  return Object.fromEntries(names.map((name) => [name, Type.Optional(Type.Ref('Output#'))]));
}

function answers(description: string, properties: TProperties, example: object) {
  const content = {
    [FORMATS.json.mediaType]: { schema: Type.Object(properties, { examples: [example] }) },
    [FORMATS.float64.mediaType]: {
      schema: binary('The outputs one after another, as little-endian Float64 in row order.'),
    },
    [FORMATS.npz.mediaType]: { schema: binary('One Float64 array for each output.') },
    [FORMATS.csv.mediaType]: {
      schema: Type.String({ description: 'A list with a header: the coordinates, then the outputs.' }),
    },
  };
  return {
    200: { description, headers: HEADERS, content },
    ...problemAnswers(400, 401, 404, 406, 408, 413, 415, 500, 503),
  };
}

export const DERIVATIVES_SCHEMA: FastifySchema = {
  operationId: 'derivatives',
  summary: 'The derivatives at every node',
  tags,
  ...requestSchemas(DERIVATIVES, EXAMPLES.derivatives.request),
  response: answers(
    'Each output is laid out as z is.',
    {
      algorithm: Type.String({ enum: GridOptions.properties.algorithm.enum }),
      ...outputs(DERIVATIVE_NAMES),
    },
    EXAMPLES.derivatives.answer,
  ),
};

export const EVALUATE_SCHEMA: FastifySchema = {
  operationId: 'evaluate',
  summary: 'Values and derivatives anywhere',
  tags,
  ...requestSchemas(EVALUATE, EXAMPLES.evaluate.request, '?gridX=0.5,2&gridY=1'),
  response: answers(
    'Each output has a number for each point, or is nested by `layout` for a grid.',
    outputs(Object.keys(ORDERS)),
    EXAMPLES.evaluate.answer,
  ),
};

export const INTEGRATE_SCHEMA: FastifySchema = {
  operationId: 'integrate',
  summary: 'Exact integrals over rectangles',
  tags,
  ...requestSchemas(INTEGRATE, EXAMPLES.integrate.request),
  response: answers(
    'One integral for each region.',
    { integral: Type.Array(Type.Number()) },
    EXAMPLES.integrate.answer,
  ),
};
