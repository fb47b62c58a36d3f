// The library without Node's built-ins, for browsers and bundlers too.
export type { Derivative, GridOptions, Output, Outside } from './grid/options.ts';
export type { Origin } from './grid/origin.ts';
export type { Problem, ProblemCode } from './grid/problem.ts';
export type { Warning, WarningCode } from './grid/warning.ts';
export { derivatives } from './library/derivatives.ts';
export { Surface } from './library/surface.ts';
export type * from './library/types.ts';
