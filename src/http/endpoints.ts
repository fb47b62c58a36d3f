// The four routes that take arrays, and what each of them accepts.
import { type Static, type TObject, Type } from '@sinclair/typebox';
import type { Route } from '../formats/format.ts';
import type { ArrayName } from '../spline/fields.ts';
import { DerivativeOptions, EvaluateOptions, GridOptions } from '../spline/options.ts';

export interface Endpoint<Options extends TObject = TObject> {
  route: Route;
  /** Its arrays besides the grid's. */
  targets: ArrayName[];
  /** They may stand in the query or in a JSON body. */
  options: Options;
  /** A guess at the memory that the work takes for each number in the body. */
  workBytes: number;
}

const ComputeOptions = Type.Partial(
  Type.Object({
    id: Type.String({
      title: "a stored surface's id",
      description: 'A stored surface, in place of a grid and its options.',
    }),
    table: Type.Boolean({
      description: 'CSV answers: send the one output on a grid as a table, not as a list.',
    }),
  }),
);

export type ComputeOptions = Static<typeof ComputeOptions> & GridOptions;

export const DERIVATIVES = {
  route: 'derivatives',
  targets: [],
  options: Type.Composite([GridOptions, DerivativeOptions, ComputeOptions]),
  workBytes: 24,
} satisfies Endpoint;

export const EVALUATE = {
  route: 'evaluate',
  targets: ['points', 'gridX', 'gridY'],
  options: Type.Composite([GridOptions, EvaluateOptions, ComputeOptions]),
  workBytes: 56,
} satisfies Endpoint;

export const INTEGRATE = {
  route: 'integrate',
  targets: ['regions'],
  options: Type.Composite([GridOptions, ComputeOptions]),
  workBytes: 62,
} satisfies Endpoint;

export const STORE = { route: 'store', targets: [], options: GridOptions, workBytes: 32 } satisfies Endpoint;
