// What a format of named arrays says of a file, before any of its values are read.
import type { Origin } from '../../grid/origin.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { listed } from '../advice.ts';

export type Role = 'x' | 'y';

/** For each dimension, the one index to read, or undefined for all. */
export type Picks = readonly (number | undefined)[];

export interface Variable {
  name: string;
  shape: number[];
  /** Why it cannot be read as numbers. That matters only if it is needed. */
  fault?: Problem;
  /** Their names, in a format that has them. A dimension's coordinates are the variable of the same name. */
  dimensions?: string[];
  /** The variables that it names as further coordinates. */
  coordinates?: string[];
  unit?: string;
  /** Of a time axis, where it is not the usual one. */
  calendar?: string;
  /** The axis that the file says it is. */
  role?: Role;
  /** Whether it only describes another variable, as the bounds of cells do. */
  isAuxiliary?: boolean;
  /** What to call it, where `name` is not the user's. */
  label?: string | null;
  reference?: Origin['reference'];
  /** Fills `target` with a slice in row order, unpacked, and with NaN for a hole. */
  read(target: Float64Array, picks: Picks): void | Promise<void>;
  /** Its items, if they are texts, and few. */
  words?(): string[] | Promise<string[]>;
}

export interface Dataset {
  /** As a sentence starts with it: "The npz file". */
  subject: string;
  variables: Variable[];
  /** Whether the variables stand in the order in which the user gave them. */
  isOrdered?: boolean;
  /** Whether they are the columns of one table. */
  isTable?: boolean;
  /** MATLAB has no flat lists, so whether a vector is a row or a column says little. */
  hasOnlyMatrices?: boolean;
  /** Whether its writer's users lay a matrix out either way, so that a square one has no default layout. */
  hasNoUsualLayout?: boolean;
}

/** The indices of the dimensions that are not of length 1. */
export function longDimensions({ shape }: Pick<Variable, 'shape'>): number[] {
  return [...shape.keys()].filter((k) => shape[k] !== 1);
}

export function slicedShape({ shape }: Pick<Variable, 'shape'>, picks: Picks): number[] {
  return shape.filter((_, k) => picks[k] === undefined);
}

export function isCoordinate({ name, dimensions }: Variable): boolean {
  return dimensions?.length === 1 && dimensions[0] === name;
}

/** NumPy's names for arrays that were saved without any. */
export function isPositional(name: string): boolean {
  return /^arr_\d+$/.test(name);
}

export function variableNamed({ variables }: Dataset, name: string): Variable | undefined {
  return variables.find((variable) => variable.name === name);
}

/** The variable of that name, or else the only one that has it in capitals or inside a group. */
export function variableCalled(dataset: Dataset, name: string): Variable | undefined {
  const alike = dataset.variables.filter((each) => each.name.replace(/.*[./]/s, '').toLowerCase() === name);
  // Of x, y, X, Y and Z, the last three belong together.
  const areCapitals =
    !variableNamed(dataset, 'z') && ['X', 'Y', 'Z'].every((each) => variableNamed(dataset, each));
  return (
    (areCapitals ? variableNamed(dataset, name.toUpperCase()) : undefined) ??
    variableNamed(dataset, name) ??
    (alike.length === 1 ? alike[0] : undefined)
  );
}

/** Refuses a variable that holds no numbers. `key` is what it was to be. */
export function usable(variable: Variable, key: string): Variable {
  if (!variable.fault) return variable;
  throw new Problem(variable.fault.code, variable.fault.message, pointerTo(key));
}

/** For a message: `"rpm" (5), "eff" (5 × 4)`. */
export function listing(variables: Variable[]): string {
  const withShape = ({ name, shape }: Variable) =>
    quote(name) + (shape.length ? ` (${shape.join(' × ')})` : '');
  return listed(variables.map(withShape)) || 'no arrays';
}

export function noSuchArray({ subject, variables }: Dataset, key: string, name: string): Problem {
  const names = listed(variables.map(({ name }) => quote(name))) || 'no arrays';
  const detail = `${subject} has no array ${quote(name)}. It holds ${names}. Save one by that name, or pick another with ?${key}=NAME.`;
  return new Problem('missing', detail, pointerTo(key));
}

/** The name with its unit, as `Origin.names` has it. */
export function labelOf({ name, label, unit }: Pick<Variable, 'name' | 'label' | 'unit'>): string | null {
  const own = label === undefined && !isPositional(name) ? name : label;
  return [own, unit && `[${unit}]`].filter(Boolean).join(' ') || null;
}

/** For an array that holds something other than numbers. `holds` names that, and a way out if there is one. */
export function notNumbers(name: string, shape: number[], holds: string): Variable {
  return {
    name,
    shape,
    fault: new Problem('not-a-number', `The array ${quote(name)} holds ${holds}`),
    read() {},
  };
}
