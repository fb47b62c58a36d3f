import { PARAMETERS } from './signatures.ts';

/** In the order of the kernel's enums. */
export const END_CONDITIONS = ['not-a-knot', 'natural', 'clamped', 'periodic'] as const;
export const OUTSIDE_MODES = ['error', 'nan', 'clamp', 'linear', 'cubic'] as const;

export const NO_FAULT = -1;

/**
 * A routine works on the items from `from` up to `to`. They are independent, so a range can be cut anywhere. It
 * returns the first item at fault, or NO_FAULT.
 */
export type Routine = keyof typeof PARAMETERS;

/** Those after `from` and `to`, by the names that they have in the kernel's source. An array is its address. */
export type Arguments<Name extends Routine> = Record<(typeof PARAMETERS)[Name][number], number | boolean>;

export interface Call {
  routine: Routine;
  from: number;
  to: number;
  args: number[];
}

export function inOrder<Name extends Routine>(routine: Name, named: Arguments<Name>): number[] {
  const names: readonly (keyof Arguments<Name>)[] = PARAMETERS[routine];
  return names.map((name) => +named[name]);
}
