import { Kind, type SchemaOptions, type Static, Type, TypeRegistry } from '@sinclair/typebox';
import { OUTSIDE_MODES } from '../kernel/routines.ts';

TypeRegistry.Set<{ enum: unknown[] }>('SplinedWord', (schema, value) => schema.enum.includes(value));

/** One of a few words. A union of literals would check the same, but reads badly in OpenAPI. */
export function Word<const Words extends readonly string[]>(words: Words, options: SchemaOptions = {}) {
  return Type.Unsafe<Words[number]>({ [Kind]: 'SplinedWord', type: 'string', enum: words, ...options });
}

export function Words<const Words extends readonly string[]>(words: Words, options: SchemaOptions) {
  return Type.Array(Word(words), { minItems: 1, uniqueItems: true, ...options });
}

export const DERIVATIVES = ['dx', 'dy', 'dxy'] as const;
const OUTPUTS = ['z', 'dx', 'dy', 'dxx', 'dxy', 'dyy'] as const;
const BOUNDARIES = ['not-a-knot', 'natural', 'periodic'] as const;

export type Derivative = (typeof DERIVATIVES)[number];
export type Output = (typeof OUTPUTS)[number];
export type Boundary = (typeof BOUNDARIES)[number];
export type Outside = (typeof OUTSIDE_MODES)[number];

const Period = (axis: string) =>
  Type.Number({
    exclusiveMinimum: 0,
    description: `Makes ${axis} periodic when the last line does not repeat the first. At least the span of ${axis}.`,
  });

export const GridOptions = Type.Partial(
  Type.Object({
    algorithm: Word(['reduced', 'full'], { description: 'The solver. Default: `reduced`.' }),
    boundary: Word(BOUNDARIES, {
      description: 'The condition at every edge without slopes. Default: `not-a-knot`.',
    }),
    boundaryX: Word(BOUNDARIES, { description: 'Overrides `boundary` for x.' }),
    boundaryY: Word(BOUNDARIES, { description: 'Overrides `boundary` for y.' }),
    periodX: Period('x'),
    periodY: Period('y'),
    layout: Word(['xy', 'yx'], {
      description:
        '`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]` does, as in images. Answers follow it.',
    }),
  }),
);

export const DerivativeOptions = Type.Partial(
  Type.Object({
    outputs: Words(DERIVATIVES, { description: 'The arrays to send, in this order. Default: all three.' }),
  }),
);

export const EvaluateOptions = Type.Partial(
  Type.Object({
    outputs: Words(OUTPUTS, { description: 'The arrays to send, in this order. Default: `z`.' }),
    outside: Word(OUTSIDE_MODES, {
      description:
        'For a point beyond the grid: refuse it (`error`, the default), give NaN, give the nearest edge point’s value, continue the tangent, or continue the edge cell’s cubic.',
    }),
  }),
);

export type GridOptions = Static<typeof GridOptions>;
export type DerivativeOptions = Static<typeof DerivativeOptions>;
export type EvaluateOptions = Static<typeof EvaluateOptions>;
export type Algorithm = NonNullable<GridOptions['algorithm']>;
