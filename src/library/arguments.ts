// What the library's functions take, and its way into the service's checks.
import type { Static, TObject } from '@sinclair/typebox';
import { describe, optionChecker, unknownKey } from '../spline/check-options.ts';
import { type ArrayName, type Fields, isArrayName } from '../spline/fields.ts';
import { fieldsFrom } from '../spline/from-values.ts';
import type { GridOptions, Output, Outside } from '../spline/options.ts';
import { Problem } from '../spline/problem.ts';
import type { Workspace } from './workspace.ts';

type Numbers = ArrayLike<number>;
type Rows = ArrayLike<Numbers>;
type Edges = ArrayLike<Numbers | number | null>;

export interface GridArgument extends GridOptions {
  x: Numbers;
  y: Numbers;
  /** Nested, or flat in row order. */
  z: Rows | Numbers;
  edgeDx?: Edges;
  edgeDy?: Edges;
  cornerDxy?: Rows;
}

export type EvaluateArgument<Name extends Output> = (
  | { points: Rows | Numbers }
  | { gridX: Numbers; gridY: Numbers }
) & {
  outputs?: readonly Name[];
  outside?: Outside;
};

export interface IntegrateArgument {
  regions?: Rows | Numbers;
}

const ROW_LENGTHS = [
  ['points', 2],
  ['regions', 4],
] as const;

/** A typed array cannot be nested, so there a flat run of points or regions stands for its rows. */
function nestTypedArrays(argument: object, arrays: Fields['arrays']): void {
  for (const [name, length] of ROW_LENGTHS) {
    const array = arrays[name];
    if (!array || !ArrayBuffer.isView(Reflect.get(argument, name))) continue;
    if (array.values.length % length === 0) array.shape = [array.values.length / length, length];
  }
}

/** Compiles the check of an argument that may hold these arrays and options. */
export function argumentReader<Schema extends TObject>(names: readonly ArrayName[], schema: Schema) {
  const checkOptions = optionChecker(schema, names);
  const known = [...names, ...Object.keys(schema.properties)];
  return (workspace: Workspace, argument: unknown): { arrays: Fields['arrays']; options: Static<Schema> } => {
    if (typeof argument !== 'object' || argument === null || Array.isArray(argument)) {
      throw new Problem(
        'malformed',
        `The argument is ${describe(argument)}. Give an object with keys among ${known.join(', ')}.`,
      );
    }
    const { arrays, options } = fieldsFrom(argument, (count) => workspace.floats(count));
    const stray = Object.keys(arrays).find((name) => isArrayName(name) && !names.includes(name));
    if (stray) throw unknownKey(stray, known);
    nestTypedArrays(argument, arrays);
    return { arrays, options: checkOptions(options) };
  };
}
