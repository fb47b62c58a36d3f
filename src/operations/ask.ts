// The one way from a door to an operation.

import type { Static } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import type { Fields } from '../grid/fields.ts';
import { Problem } from '../grid/problem.ts';
import type { Warning } from '../grid/warning.ts';
import type { Fitted } from '../spline/fit.ts';
import type { Source } from '../spline/pipeline.ts';
import type { Procedure } from '../spline/procedure.ts';
import { warningsWithOvershoot } from '../spline/warnings/overshoot.ts';
import type { Operation, Result } from './operation.ts';

/** Those of every operation. They are no part of the surface, so they may stand beside a stored one's id. */
export const AskOptions = Type.Partial(
  Type.Object({ strict: Type.Boolean({ description: 'Refuse a grid that would raise a warning.' }) }),
);

export type AskOptions = Static<typeof AskOptions>;

function refuseWarned([warning]: Warning[]): void {
  if (warning) throw new Problem(warning.code, warning.detail, warning.pointer);
}

/** For a surface that is made to be kept, and is not yet asked anything. */
export function* checkStrictly(surface: Fitted, { strict }: AskOptions): Procedure<void> {
  if (strict) refuseWarned(yield* warningsWithOvershoot(surface));
}

export function* ask(
  operation: Operation,
  source: Source,
  arrays: Fields['arrays'],
  options: AskOptions,
): Procedure<Result> {
  if (!options.strict) return yield* operation.answer(source, arrays, options);
  const result = yield* operation.answer({ ...source, isStrict: true }, arrays, options);
  refuseWarned(result.warnings);
  return result;
}
