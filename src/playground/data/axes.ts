// What the service understood of a grid, whatever its format.
import type { Subject } from './call.ts';
import { send } from './client.ts';
import type { Options } from './options.ts';

export const AXES = ['x', 'y'] as const;
export type AxisName = (typeof AXES)[number];
export type Pair<Each> = Record<AxisName, Each>;
export type Role = AxisName | 'z';

export interface Axis {
  /** Rising, whichever way the file has them. */
  nodes: number[];
  min: number;
  /** The last node, or the end of a period that reaches beyond it. */
  max: number;
  isLog: boolean;
  isPeriodic: boolean;
}

export interface Grid extends Pair<Axis> {
  /** The axis that runs slowest in the service's answers. */
  down: AxisName;
  /** The file's own, with their units, or else x, y and z. */
  names: Record<Role, string>;
  isLogZ: boolean;
  /** The least and the greatest of the given values. */
  values: [number, number];
  holes: number;
  /** The λ that was used. */
  smooth: Pair<number>;
  warnings: string[];
}

interface Report extends Pair<number[]> {
  layout: 'xy' | 'yx';
  domain: Pair<[number, number]>;
  names: Record<Role, string | null>;
  holes: number;
  smooth: Pair<number>;
  range: { values: [number, number] };
  warnings: { detail: string }[];
}

/** An option's key for one axis, such as `scaleX`. */
export const keyFor = (option: string, axis: Role) => option + axis.toUpperCase();

function axisOf(name: AxisName, report: Report, options: Options): Axis {
  const [min, max] = report.domain[name];
  return {
    nodes: report[name].toSorted((a, b) => a - b),
    min,
    max,
    isLog: options[keyFor('scale', name)] === 'log',
    isPeriodic: options[keyFor('boundary', name)] === 'periodic' || keyFor('period', name) in options,
  };
}

export async function fetchGrid(subject: Subject, signal: AbortSignal): Promise<Grid> {
  const response = await send({ ...subject, operation: 'inspect', keys: {}, format: 'json' }, signal);
  const report: Report = await response.json();
  const { layout, names, holes, smooth, warnings } = report;
  return {
    x: axisOf('x', report, subject.options),
    y: axisOf('y', report, subject.options),
    down: layout === 'xy' ? 'x' : 'y',
    names: { x: names.x ?? 'x', y: names.y ?? 'y', z: names.z ?? 'z' },
    isLogZ: subject.options.scaleZ === 'log',
    values: report.range.values,
    holes,
    smooth,
    warnings: warnings.map(({ detail }) => detail),
  };
}

/** The file's name beside the letter that the controls and the messages use: `x: rpm`. */
export function titleOf({ names }: Grid, role: Role): string {
  return names[role].toLowerCase().split(' ')[0] === role ? names[role] : `${role}: ${names[role]}`;
}

/** The coordinate at this share of the way along an axis, as it is drawn. */
export function placeAt({ min, max, isLog }: Axis, share: number): number {
  return isLog ? min ** (1 - share) * max ** share : min + share * (max - min);
}
