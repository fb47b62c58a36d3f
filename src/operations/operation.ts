// What an operation says of itself. Its route, its OpenAPI entry, its subcommand and its method follow from this.
import type { Static, TObject } from '@sinclair/typebox';
import type { Fields } from '../grid/fields.ts';
import type { Places } from '../grid/places.ts';
import { type RowList, TARGETS, type TargetName } from '../grid/targets.ts';
import type { Warning } from '../grid/warning.ts';
import type { Source } from '../spline/pipeline.ts';
import type { Procedure } from '../spline/procedure.ts';

/** Arrays of one shape, which lie in the kernel's memory. */
export interface Numbers {
  outputs: { name: string; address: number }[];
  places: Places;
  /** The solver that ran, for an answer that names it. */
  algorithm?: string;
  /** Whether JSON leaves the rows of a grid unnested. */
  flat?: boolean;
}

/** Facts that are JSON in every format. */
export interface Report {
  report: object;
}

export type Result = (Numbers | Report) & { warnings: Warning[] };

export interface Operation<Options extends TObject = TObject> {
  /** Of the subcommand and the library's method. */
  name: string;
  path: string;
  summary: string;
  /** How the answer is laid out. */
  description: string;
  /** The arrays that it takes besides the grid's. */
  targets: readonly TargetName[];
  /** The columns of its list of rows, where they depend on the options, which are not yet checked. */
  columns?(options: Record<string, unknown>): readonly string[] | undefined;
  options: Options;
  /** The arrays that it can answer with and those that it does by default, or else the schema of its report. */
  gives: { outputs: readonly string[]; byDefault: readonly string[] } | { report: TObject };
  /** The least that its fitted surface takes for each node, or 0 if it fits none. The solve's planes come on top. */
  workBytes: number;
  /** Beside the example grid, which samples z = x² + xy + y at x = 0, 1, 3 and y = 0, 2. */
  example: { request: object; answer: object };
  /** Checks the request, and only then computes. */
  answer(source: Source, arrays: Fields['arrays'], options: Static<Options>): Procedure<Result>;
}

/** Keeps the literal types, from which the library's methods take theirs. */
export function operation<
  Options extends TObject,
  const Name extends string,
  const Targets extends readonly TargetName[],
  const Gives extends Operation['gives'],
>(given: Operation<Options> & { name: Name; targets: Targets; gives: Gives }) {
  return given;
}

export function rowListOf(
  { targets, columns }: Pick<Operation, 'targets' | 'columns'>,
  options: Record<string, unknown>,
): RowList | undefined {
  const name = targets.find((target) => TARGETS[target].columns);
  if (!name) return undefined;
  const { limit, isOptional, columns: usual = [] } = TARGETS[name];
  return { name, limit, isOptional, columns: columns?.(options) ?? usual };
}
