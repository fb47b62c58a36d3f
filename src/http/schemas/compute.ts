import { type TProperties, type TSchema, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { FORMATS } from '../../formats/index.ts';
import { DERIVATIVES as DERIVATIVE_NAMES, GridOptions } from '../../spline/options.ts';
import { ORDERS } from '../../spline/result.ts';
import { DERIVATIVES, EVALUATE, INTEGRATE } from '../endpoints.ts';
import { problemAnswers } from './answers.ts';
import { binary, requestSchemas } from './bodies.ts';

const tags = ['Compute'];

const HEADERS = {
  'Server-Timing': Type.String({
    description: 'Milliseconds of `solve` and `evaluate`, where each took place.',
  }),
  'Splined-Outputs': Type.String({ description: 'The outputs in order: `dx,dy,dxy`.' }),
  'Splined-Shape': Type.String({ description: 'The shape of one output: `344,403`.' }),
};

function outputs(names: readonly string[], number: TSchema): TProperties {
  const flatOrNested = Type.Union([Type.Array(Type.Array(number)), Type.Array(number)]);
  return Object.fromEntries(names.map((name) => [name, Type.Optional(flatOrNested)]));
}

function answers(description: string, json: TSchema) {
  const content = {
    [FORMATS.json.mediaType]: { schema: json },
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
  ...requestSchemas(DERIVATIVES, { boundary: 'natural' }),
  response: answers(
    'Each output is laid out as z is.',
    Type.Object({
      algorithm: Type.String({ enum: GridOptions.properties.algorithm.enum }),
      ...outputs(DERIVATIVE_NAMES, Type.Number()),
    }),
  ),
};

export const EVALUATE_SCHEMA: FastifySchema = {
  operationId: 'evaluate',
  summary: 'Values and derivatives anywhere',
  tags,
  ...requestSchemas(EVALUATE, {
    points: [
      [0.5, 1],
      [2, 0.25],
    ],
    outputs: ['z', 'dx'],
  }),
  response: answers(
    'Each output has a number for each point, or is nested by `layout` for a grid. With `outside=nan`, null stands for NaN.',
    Type.Object(outputs(Object.keys(ORDERS), Type.Union([Type.Number(), Type.Null()]))),
  ),
};

export const INTEGRATE_SCHEMA: FastifySchema = {
  operationId: 'integrate',
  summary: 'Exact integrals over rectangles',
  tags,
  ...requestSchemas(INTEGRATE, { regions: [[0, 1, 0, 2]] }),
  response: answers('One integral for each region.', Type.Object({ integral: Type.Array(Type.Number()) })),
};
