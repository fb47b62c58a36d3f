import type { Static, TSchema } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import { GridOptions, Word } from '../grid/options.ts';
import { WARNING_CODES } from '../grid/warning.ts';
import { wholeExtrema } from '../spline/extrema.ts';
import type { FittedAxis } from '../spline/fit-axis.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { warningsWithOvershoot } from '../spline/warnings/overshoot.ts';
import { operation } from './operation.ts';

const Range = Type.Unsafe<[min: number, max: number]>(
  Type.Array(Type.Number(), { minItems: 2, maxItems: 2 }),
);
const TextOrNull = (description?: string) =>
  Type.Unsafe<string | null>({ type: ['string', 'null'], description });
const ByAxis = <Schema extends TSchema>(schema: Schema, description: string) =>
  Type.Object({ x: schema, y: schema }, { description });

const Report = Type.Object({
  format: TextOrNull('The format that the file turned out to have. null for a stored surface.'),
  nx: Type.Integer(),
  ny: Type.Integer(),
  x: Type.Array(Type.Number()),
  y: Type.Array(Type.Number()),
  layout: Word(['xy', 'yx'], { description: GridOptions.properties.layout.description }),
  domain: ByAxis(Range, 'Where the surface is defined.'),
  names: Type.Object(
    { x: TextOrNull(), y: TextOrNull(), z: TextOrNull() },
    { description: 'The file’s own names, with their units. A stored surface has none.' },
  ),
  holes: Type.Integer({ description: 'The nodes that came without a value.' }),
  smooth: ByAxis(Type.Number(), 'The λ that was used, which `auto` may have chosen.'),
  range: Type.Object(
    { values: Range, surface: Range },
    { description: 'The least and the greatest of the given values, and of the whole surface.' },
  ),
  warnings: Type.Array(
    Type.Object({ code: Word(WARNING_CODES), detail: Type.String(), pointer: Type.Optional(Type.String()) }),
  ),
});

const NO_NAMES = { x: null, y: null, z: null };

export const inspect = operation({
  name: 'inspect',
  path: '/surface/inspect',
  summary: 'What was understood of a grid',
  description: 'Always JSON.',
  targets: [],
  options: Type.Object({}),
  gives: { report: Report },
  workBytes: 32,
  example: {
    request: {},
    answer: {
      format: 'json',
      nx: 3,
      ny: 2,
      x: [0, 1, 3],
      y: [0, 2],
      layout: 'xy',
      domain: { x: [0, 3], y: [0, 2] },
      names: NO_NAMES,
      holes: 0,
      smooth: { x: 0, y: 0 },
      range: { values: [0, 17], surface: [0, 17] },
      warnings: [],
    },
  },
  *answer(source) {
    const surface = yield* surfaceOf(source, 'evaluate');
    const { kernel, x, y, layout, origin, findings } = surface;
    const { min, max } = yield* wholeExtrema(surface);
    const warnings = yield* warningsWithOvershoot(surface);
    const listed = ({ coordinates, nodes }: FittedAxis) => Array.from(kernel.floats(coordinates, nodes));
    // Copies, since the library hands the report to its caller.
    const report: Static<typeof Report> = {
      format: origin.format ?? null,
      nx: x.nodes,
      ny: y.nodes,
      x: listed(x),
      y: listed(y),
      layout,
      domain: { x: [...x.domain], y: [...y.domain] },
      names: { ...NO_NAMES, ...origin.names },
      holes: findings.holes,
      smooth: { ...findings.smooth },
      range: { values: [findings.least, findings.greatest], surface: [min, max] },
      warnings,
    };
    return { report, warnings };
  },
});
