// The lines that a pass solves.
import type { Problem } from '../grid/problem.ts';
import type { Plan } from './plan.ts';

/** The lines of one array. */
export interface Lines {
  values: number;
  /** Every line's slope at its first node, then at its last, or 0 if neither end is clamped. */
  given: number;
  /** Explains a slope that is not finite, by its index. */
  refuse(index: number): Problem;
}

/** How the lines lie in their array. */
export interface Shape {
  count: number;
  of: 'rows' | 'columns';
}

export function stridesOf({ nodes }: Plan, { count, of }: Shape): [line: number, node: number] {
  return of === 'rows' ? [nodes, 1] : [1, count];
}
