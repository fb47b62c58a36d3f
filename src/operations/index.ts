import { derivatives } from './derivatives.ts';
import { evaluate } from './evaluate.ts';
import { extrema } from './extrema.ts';
import { inspect } from './inspect.ts';
import { integrate } from './integrate.ts';
import { invert } from './invert.ts';
import type { Operation } from './operation.ts';

const LIST = [evaluate, derivatives, integrate, invert, extrema, inspect] as const;

export type AnyOperation = (typeof LIST)[number];

/** All that a surface can be asked, through any door. */
export const OPERATIONS: readonly Operation[] = LIST;
