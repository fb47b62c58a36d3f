// What a request may hold, whether it comes as a query and a body, or as flags and a file.
import { type Static, Type } from '@sinclair/typebox';
import { GridOptions } from '../grid/options.ts';
import { AskOptions } from '../operations/ask.ts';
import type { Operation } from '../operations/operation.ts';

/** Its `options` may stand in the query or in a JSON body. */
export type Endpoint = Pick<Operation, 'targets' | 'columns' | 'options' | 'workBytes'>;

export const TextOptions = Type.Partial(
  Type.Object({
    table: Type.Boolean({
      description: 'CSV answers: write the one output on a grid as a table, not as a list.',
    }),
    digits: Type.Integer({
      minimum: 1,
      maximum: 17,
      description: 'JSON and CSV answers: round the outputs to this many significant digits.',
    }),
  }),
);

export const IdOption = Type.Partial(
  Type.Object({
    id: Type.String({
      title: "a stored surface's id",
      description: 'A stored surface, in place of a grid and its options.',
    }),
  }),
);

export type RequestOptions = GridOptions & AskOptions & Static<typeof TextOptions> & Static<typeof IdOption>;

/** An operation with the options that all of them have. */
export function endpointOf(operation: Operation, hasStore: boolean): Endpoint {
  const parts = [
    operation.options,
    ...(hasStore ? [IdOption] : []),
    GridOptions,
    AskOptions,
    ...('outputs' in operation.gives ? [TextOptions] : []),
  ];
  return {
    ...operation,
    options: Type.Object(Object.assign({}, ...parts.map(({ properties }) => properties))),
  };
}

export const STORE: Endpoint = {
  targets: [],
  options: Type.Object({ ...GridOptions.properties, ...AskOptions.properties }),
  workBytes: 44,
};
