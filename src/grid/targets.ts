// The arrays that say where to look. An operation picks from these, and formats know them only by their shape.
import type { Limit } from './limits.ts';

export interface Target {
  /** Of a list of rows, unless the operation names them otherwise. Without any, it is a flat list of coordinates. */
  columns?: readonly string[];
  /** Whether leaving it out means something, which an empty list does not. */
  isOptional?: boolean;
  limit: Limit;
  description: string;
}

const coordinates = (description: string): Target => ({ limit: 'points', description });

const BY_NAME = {
  points: { columns: ['x', 'y'], limit: 'points', description: 'Pairs of coordinates, in any order.' },
  pointsX: coordinates('The x of each point, in place of `points`.'),
  pointsY: coordinates('The y of each point, in place of `points`.'),
  pointsZ: coordinates('The z of each point, in place of `points`.'),
  gridX: coordinates('The x coordinates of a grid to answer on.'),
  gridY: coordinates('The y coordinates of a grid to answer on.'),
  gridZ: coordinates('The z values of a grid to answer on.'),
  regions: {
    columns: ['x0', 'x1', 'y0', 'y1'],
    isOptional: true,
    limit: 'regions',
    description: 'Rectangles [x0, x1, y0, y1]. Default: the whole domain.',
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof BY_NAME;

export const TARGETS: Record<TargetName, Target> = BY_NAME;

export const TARGET_ARRAYS = Object.keys(TARGETS) as TargetName[];

export function isTargetName(key: string): key is TargetName {
  return Object.hasOwn(TARGETS, key);
}

/** The numbers in a row, if the array is a list of rows. */
export function rowLengthOf(name: string): number | undefined {
  return isTargetName(name) ? TARGETS[name].columns?.length : undefined;
}

/** The one list of rows that a request may bring. */
export interface RowList extends Omit<Target, 'description'> {
  name: TargetName;
  columns: readonly string[];
}
