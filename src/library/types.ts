// What the library takes and gives. The types of an operation's method follow from the operation.
import type { Static, TSchema } from '@sinclair/typebox';
import type { Derivative, GridOptions, NodeOutput, Outside } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import type { AskOptions } from '../operations/ask.ts';
import type { AnyOperation } from '../operations/index.ts';

export type Numbers = ArrayLike<number>;
/** Nested, or one flat typed array in row order. */
export type Rows = ArrayLike<ArrayLike<number | null>> | Numbers;
/** A `null` in place of a point needs `outside: 'nan'`. */
type Points = Rows | ArrayLike<ArrayLike<number | null> | null>;
/** Numbers, or a text such as `linspace(0,10,101)` or `geomspace(1,1e6,61)`. */
export type Coordinates = Numbers | string;

export interface GridArgument extends GridOptions, AskOptions {
  x: Coordinates;
  y: Coordinates;
  /** Nested, or flat in row order. NaN and null are holes. */
  z: Rows | ArrayLike<number | null>;
  edgeDx?: ArrayLike<Numbers | number | null>;
  edgeDy?: ArrayLike<Numbers | number | null>;
  cornerDxy?: ArrayLike<Numbers>;
  /** What `readGrid` learnt from a file besides the numbers. */
  origin?: Origin;
}

export interface SurfaceArgument extends GridArgument {
  /** For `at` and `evaluate`, unless a call says otherwise. */
  outside?: Outside;
}

export type OperationName = AnyOperation['name'];

type Named<Name extends OperationName> = Extract<AnyOperation, { name: Name }>;
type Gives<Name extends OperationName, Key extends string> =
  Named<Name>['gives'] extends Record<Key, readonly (infer Output extends string)[]> ? Output : never;

/** The arrays that an operation can answer with. */
export type OutputOf<Name extends OperationName> = Gives<Name, 'outputs'>;

export type Argument<Name extends OperationName, Output extends string = OutputOf<Name>> = {
  [Target in Named<Name>['targets'][number]]?: Target extends 'points'
    ? Points
    : Target extends 'regions'
      ? Rows
      : Coordinates;
} & Omit<Static<Named<Name>['options']>, 'outputs'> &
  AskOptions & {
    outputs?: readonly Output[];
    /** Arrays to write the outputs into, in place of new ones. */
    into?: { [Key in NoInfer<Output>]?: Float64Array };
  };

/** One flat array for each output, in row order. */
export type Outputs<Output extends string> = Record<Output, Float64Array>;

export type ReportOf<Name extends OperationName> = Named<Name>['gives'] extends {
  report: infer Schema extends TSchema;
}
  ? Static<Schema>
  : never;

/** It answers with the unknown, and never with the other coordinate. */
type Invert = <Unknown extends 'x' | 'y', Output extends Unknown | 'count' = Unknown | 'count'>(
  argument: Argument<'invert', Output> & { unknown: Unknown },
) => Outputs<Output>;

export type Methods = { invert: Invert } & {
  [Name in Exclude<OperationName, 'invert'>]: [OutputOf<Name>] extends [never]
    ? (argument?: AskOptions) => ReportOf<Name>
    : <Output extends OutputOf<Name> = Gives<Name, 'byDefault'> & OutputOf<Name>>(
        argument?: Argument<Name, Output>,
      ) => Outputs<Output>;
};

export type DerivativesArgument<Output extends NodeOutput = Derivative> = GridArgument &
  Argument<'derivatives', Output>;
