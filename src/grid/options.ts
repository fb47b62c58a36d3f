import * as Type from '@sinclair/typebox';
import { Kind, type SchemaOptions, type Static, TypeRegistry } from '@sinclair/typebox';
import type { OUTSIDE_MODES } from '../kernel/routines.ts';

TypeRegistry.Set<{ enum: unknown[] }>('SplinedWord', (schema, value) => schema.enum.includes(value));

/** One of a few words. A union of literals would check the same, but reads badly in OpenAPI. */
export function Word<const Words extends readonly string[]>(words: Words, options: SchemaOptions = {}) {
  return Type.Unsafe<Words[number]>({ [Kind]: 'SplinedWord', type: 'string', enum: words, ...options });
}

export function Words<const Words extends readonly string[]>(words: Words, options: SchemaOptions) {
  return Type.Array(Word(words), { minItems: 1, uniqueItems: true, ...options });
}

export const DERIVATIVES = ['dx', 'dy', 'dxy'] as const;
export const NODE_OUTPUTS = ['z', ...DERIVATIVES] as const;
export const OUTPUTS = ['z', 'dx', 'dy', 'dxx', 'dxy', 'dyy'] as const;
const BOUNDARIES = ['not-a-knot', 'natural', 'periodic'] as const;
const HOLES = ['error', 'skip', 'fill'] as const;
const SCALES = ['linear', 'log'] as const;
const METHODS = ['spline', 'monotone', 'linear'] as const;

export type Derivative = (typeof DERIVATIVES)[number];
export type NodeOutput = (typeof NODE_OUTPUTS)[number];
export type Output = (typeof OUTPUTS)[number];
export type Boundary = (typeof BOUNDARIES)[number];
export type Outside = (typeof OUTSIDE_MODES)[number];

export type Holes = (typeof HOLES)[number];
export type Scale = (typeof SCALES)[number];
export type Method = (typeof METHODS)[number];

const Smooth = (description: string) =>
  Type.Union([Type.Number({ minimum: 0 }), Word(['auto'])], {
    title: '0, a number above 0, or auto',
    description,
  });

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
    nodata: Type.Number({
      title: 'a finite number',
      description: 'A value that marks a hole, such as -9999.',
    }),
    holes: Word(HOLES, {
      description:
        'For nodes without a value: refuse them (`error`, the default), leave their cells out (`skip`), or give them the values that bend least (`fill`).',
    }),
    scaleX: Word(SCALES, { description: '`log` fits in the logarithm of x. Default: `linear`.' }),
    scaleY: Word(SCALES, { description: '`log` fits in the logarithm of y. Default: `linear`.' }),
    scaleZ: Word(SCALES, { description: '`log` fits the logarithm of z. Default: `linear`.' }),
    smooth: Smooth(
      'The λ of a smoothing spline along both axes, or `auto` to choose it from the data. Default: 0, none.',
    ),
    smoothX: Smooth('Overrides `smooth` for x.'),
    smoothY: Smooth('Overrides `smooth` for y.'),
    method: Word(METHODS, {
      description: '`spline` (default), `monotone`, which never overshoots, or `linear`, which is bilinear.',
    }),
  }),
);

export type GridOptions = Static<typeof GridOptions>;
export type Algorithm = NonNullable<GridOptions['algorithm']>;

/** How often each output is differentiated along x and along y. */
export const ORDERS: Record<Output, [x: number, y: number]> = {
  z: [0, 0],
  dx: [1, 0],
  dy: [0, 1],
  dxx: [2, 0],
  dxy: [1, 1],
  dyy: [0, 2],
};
