// An operation's result as the caller's own values.
import { describe } from '../grid/check-options.ts';
import { sizeOf } from '../grid/fields.ts';
import { shapeOf } from '../grid/places.ts';
import { Problem, pointerTo } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Result } from '../operations/operation.ts';
import { warningsInKeys } from './wording.ts';

function checkInto(into: unknown, names: string[], size: number): Record<string, Float64Array | undefined> {
  if (typeof into !== 'object' || into === null || Array.isArray(into) || ArrayBuffer.isView(into)) {
    const detail = `into is ${describe(into)}. Give an object with a Float64Array for any of ${names.join(', ')}.`;
    throw new Problem('invalid-option', detail, '/into');
  }
  const arrays: Float64Array[] = [];
  for (const [name, array] of Object.entries(into)) {
    const refuse = (code: Problem['code'], fault: string) =>
      new Problem(code, `into.${name} ${fault}`, pointerTo('into', name));
    if (array === undefined) continue;
    if (!names.includes(name))
      throw refuse(
        'conflict',
        `is not among the outputs, ${names.join(', ')}. Leave it out, or name it in outputs.`,
      );
    if (!(array instanceof Float64Array) || array.length !== size)
      throw refuse('wrong-shape', `must be a Float64Array of ${size} numbers.`);
    if (arrays.some((other) => overlap(array, other)))
      throw refuse('conflict', 'overlaps another output. Give each its own array.');
    arrays.push(array);
  }
  return into as Record<string, Float64Array>;
}

function overlap(a: Float64Array, b: Float64Array): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** The outputs are copied to the arrays in `into`, or else to new ones. A refusal leaves those arrays as they were. */
export function copyOut(kernel: Kernel, result: Result, into: unknown = {}): object {
  if ('report' in result) return { ...result.report, warnings: warningsInKeys(result.warnings) };
  const size = sizeOf(shapeOf(result.places));
  const given = checkInto(
    into,
    result.outputs.map(({ name }) => name),
    size,
  );
  const copies: Record<string, Float64Array> = {};
  for (const { name, address } of result.outputs) {
    const values = kernel.floats(address, size);
    given[name]?.set(values);
    // Unlike `slice`, the constructor does not clear the new array first.
    copies[name] = given[name] ?? new Float64Array(values);
  }
  return copies;
}
