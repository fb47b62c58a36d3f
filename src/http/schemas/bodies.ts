// Request bodies as OpenAPI describes them. Their arrays are checked in the arena, where the formats leave them.
import { type TSchema, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import type { WrittenFormat } from '../../formats/format.ts';
import { ANSWER_FORMATS, FORMATS } from '../../formats/index.ts';
import type { GRID_ARRAYS } from '../../grid/fields.ts';
import { TARGETS, type TargetName } from '../../grid/targets.ts';
import type { Endpoint } from '../../intake/endpoint.ts';
import { querySchema } from '../../intake/query-keys.ts';
import { FORM_TYPE } from '../request/negotiate.ts';
import { EXAMPLE_GRID, EXAMPLE_TABLE } from './examples.ts';

export const NumberOrNull = Type.Unsafe({ type: ['number', 'null'] });
const Spacing = Type.String({ description: '`linspace(0,10,101)` or `geomspace(1,1e6,61)`' });
const numbers = (description?: string) => Type.Array(Type.Number(), { description });
const tuple = (item: TSchema, length: number, description?: string) =>
  Type.Array(item, { minItems: length, maxItems: length, description });
const axis = () =>
  Type.Union([Type.Array(Type.Number(), { minItems: 2 }), Spacing], {
    description: 'Strictly rising or falling, at any spacing.',
  });
const edges = (along: string, count: string) =>
  tuple(
    Type.Union([numbers(), Type.Number(), Type.Null()]),
    2,
    `Clamps the edges at the first and the last ${along} to the slope ∂z/∂${along}. Each is ${count} numbers, one number for all, or null to leave it to \`boundary\`.`,
  );

const ARRAYS: Record<(typeof GRID_ARRAYS)[number], TSchema> = {
  x: axis(),
  y: axis(),
  z: Type.Union([Type.Array(Type.Array(NumberOrNull)), Type.Array(NumberOrNull)], {
    description: 'The values: nested, or flat in row order. null is a hole.',
  }),
  edgeDx: edges('x', 'ny'),
  edgeDy: edges('y', 'nx'),
  cornerDxy: tuple(
    tuple(Type.Number(), 2),
    2,
    '∂²z/∂x∂y at [first or last x][first or last y], where two clamped edges meet. Estimated if left out.',
  ),
};

function targetSchema(name: TargetName): TSchema {
  const { columns, description } = TARGETS[name];
  if (columns) return Type.Array(tuple(NumberOrNull, columns.length), { description });
  return Type.Union([Type.Array(NumberOrNull), Spacing], { description });
}

export const binary = (description: string, more = {}) =>
  Type.String({ format: 'binary', description, ...more });

/**
 * For a file that may come in place of JSON. A schema's keywords for objects say nothing of a string, but with them a
 * generated client can read the JSON's keys without a cast.
 */
export const typedLike = (keys: object) => ({ allOf: [keys] });

/** OpenAPI's `content`: a schema for each format's media type. */
export function contentSchemas(describe: (format: WrittenFormat) => string, more = {}) {
  const schemaOf = (format: WrittenFormat) =>
    Type.String({
      ...(!format.mediaType.startsWith('text/') && { format: 'binary' }),
      description: describe(format),
      ...more,
    });
  return Object.fromEntries(
    Object.values(ANSWER_FORMATS).map((format) => [format.mediaType, { schema: schemaOf(format) }]),
  );
}

const TITLES = Object.values(FORMATS).map(({ title }) => title);
const UPLOAD = Type.Object({
  file: binary(`One file, gzipped or not, which is known by its content: ${TITLES.join(', ')}.`),
});

/** The query and the bodies of a route. `example` goes with the example grid, and as a query with its table. */
export function requestSchemas(endpoint: Endpoint, example: object): FastifySchema {
  const arrays = {
    ...ARRAYS,
    ...Object.fromEntries(endpoint.targets.map((name) => [name, targetSchema(name)])),
  };
  const tableQuery = Object.entries(example)
    .map(([key, value]) => `${key}=${value}`)
    .join('&');
  const json = Type.Partial(Type.Object({ ...arrays, ...endpoint.options.properties }), {
    additionalProperties: false,
    examples: [{ ...EXAMPLE_GRID, ...example }],
  });
  const hint = tableQuery ? ` The example needs the query ?${tableQuery}.` : '';
  const csv = Type.String({
    description: FORMATS.csv.description + hint,
    examples: [EXAMPLE_TABLE],
  });
  return {
    querystring: { ...querySchema(endpoint), style: 'form', explode: false },
    body: {
      content: {
        ...contentSchemas((format) => format.description),
        [FORMATS.json.mediaType]: { schema: json },
        [FORMATS.csv.mediaType]: { schema: csv },
        [FORM_TYPE]: { schema: UPLOAD },
      },
    },
  };
}
