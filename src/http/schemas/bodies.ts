// Request bodies as OpenAPI describes them. Their arrays are checked in the arena, where the formats leave them.
import { type TSchema, Type } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { FORMATS } from '../../formats/index.ts';
import type { GRID_ARRAYS } from '../../grid/fields.ts';
import { TARGETS, type TargetName } from '../../grid/targets.ts';
import type { Endpoint } from '../../intake/endpoint.ts';
import { querySchema } from '../../intake/query-keys.ts';
import { EXAMPLE_GRID, EXAMPLE_TABLE } from './examples.ts';

const numbers = (description?: string) => Type.Array(Type.Number(), { description });
const tuple = (item: TSchema, length: number, description?: string) =>
  Type.Array(item, { minItems: length, maxItems: length, description });
const axis = () =>
  Type.Array(Type.Number(), { minItems: 2, description: 'Strictly rising or falling, at any spacing.' });
const edges = (along: string, count: string) =>
  tuple(
    Type.Union([numbers(), Type.Number(), Type.Null()]),
    2,
    `Clamps the edges at the first and the last ${along} to the slope ∂z/∂${along}. Each is ${count} numbers, one number for all, or null to leave it to \`boundary\`.`,
  );

const ARRAYS: Record<(typeof GRID_ARRAYS)[number], TSchema> = {
  x: axis(),
  y: axis(),
  z: Type.Union([Type.Array(numbers()), numbers()], {
    description: 'The values: nested, or flat in row order.',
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
  if (columns) return Type.Array(tuple(Type.Number(), columns.length), { description });
  return Type.Union(
    [numbers(), Type.String({ description: '`linspace(0,10,101)` or `geomspace(1,1e6,61)`' })],
    { description },
  );
}

export const binary = (description: string) => Type.String({ format: 'binary', description });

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
    description: `A table with y across and x down, or a list with columns x, y, z. With an \`id\`: columns x, y or x0, x1, y0, y1.${hint}`,
    examples: [EXAMPLE_TABLE],
  });
  return {
    querystring: { ...querySchema(endpoint), style: 'form', explode: false },
    body: {
      content: {
        [FORMATS.json.mediaType]: { schema: json },
        [FORMATS.float64.mediaType]: {
          schema: binary(
            'Bare little-endian Float64 arrays, one after another, as `nx`, `ny` and `inputs` describe them.',
          ),
        },
        [FORMATS.npz.mediaType]: {
          schema: binary(
            'What `numpy.savez` or `savez_compressed` writes, with the arrays named as in JSON.',
          ),
        },
        [FORMATS.csv.mediaType]: { schema: csv },
      },
    },
  };
}
