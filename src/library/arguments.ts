// The library's way into the service's checks.

import type { TObject } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import { describe, optionChecker, unknownKey } from '../grid/check-options.ts';
import type { ArrayName, Fields } from '../grid/fields.ts';
import { fieldsFrom } from '../grid/from-values.ts';
import { Problem } from '../grid/problem.ts';
import type { Workspace } from './workspace.ts';

/** Makes the check of an argument that may hold these arrays and options. `passed` keys are the caller's to check. */
export function argumentReader<Options>(names: readonly ArrayName[], schemas: TObject[], passed: string[]) {
  const anything = Object.fromEntries(passed.map((key) => [key, Type.Unknown()]));
  const schema = Type.Object(Object.assign({}, ...schemas.map(({ properties }) => properties), anything));
  const checkOptions = optionChecker(schema, names);
  const known: string[] = [...names, ...Object.keys(schema.properties)];
  return (workspace: Workspace, argument: unknown): { arrays: Fields['arrays']; options: Options } => {
    if (typeof argument !== 'object' || argument === null || Array.isArray(argument)) {
      throw new Problem(
        'malformed',
        `The argument is ${describe(argument)}. Give an object with keys among ${known.join(', ')}.`,
      );
    }
    const { arrays, options } = fieldsFrom(argument, (count) => workspace.floats(count));
    const stray = Object.keys(arrays).find((name) => !known.includes(name));
    if (stray) throw unknownKey(stray, known);
    return { arrays, options: checkOptions(options) as Options };
  };
}
