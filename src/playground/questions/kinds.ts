// The questions that the page can ask: the controls of each, and how they become a call.
import { type Control, type Controls, menu } from '../controls.ts';
import { type Axis, type AxisName, type Grid, titleOf } from '../data/axes.ts';
import type { Question } from '../data/call.ts';
import { FIELDS } from '../data/mesh.ts';
import type { Options } from '../data/options.ts';
import { firstPoint } from '../data/point.ts';
import { roundTicks } from '../plots/scales.ts';
import { readCoordinates, readList, readPoints } from './numbers.ts';

export interface Kind {
  title: string;
  hint: string;
  controls: Controls;
  /** What the fields that are left empty stand for. */
  examples(grid: Grid): Options;
  ask(values: Options, grid: Grid): Question;
}

const list = (label: string): Control => ({ label, rows: 2 });
const OUTSIDE = { '': 'refuse', nan: 'leave empty', clamp: 'hold the edge' };
const EXTENDING = menu('Outside the table', { ...OUTSIDE, linear: 'go on straight', cubic: 'go on curved' });

const endsOf = (grid: Grid, axis: AxisName) => `${grid[axis].min}, ${grid[axis].max}`;
const coordinates = (text: string | undefined, grid: Grid, axis: AxisName) =>
  readCoordinates(text ?? '', titleOf(grid, axis), grid[axis].isLog);

function boundsOf(text: string | undefined, grid: Grid, axis: AxisName): number[] {
  const bounds = readList(text ?? '', titleOf(grid, axis));
  if (bounds.length > 2)
    throw new Error(`${titleOf(grid, axis)}: give the two ends of a range, or one value.`);
  return [Math.min(...bounds), Math.max(...bounds)];
}

/** A few round breakpoints within an axis. */
function roundSteps({ min, max, isLog }: Axis): string {
  const steps = roundTicks([min, max], 5, isLog);
  if (steps.length < 2) return `${min}, ${max}`;
  return isLog ? steps.join(', ') : `${steps[0]} to ${steps.at(-1)} in ${steps.length}`;
}

const resample: Kind = {
  title: 'Resample',
  hint: 'Type or paste your breakpoints, or write “0 to 100 by 10” or “0 to 100 in 11”.',
  controls: {
    gridX: list('New x'),
    gridY: list('New y'),
    outputs: menu('Values', FIELDS),
    outside: EXTENDING,
  },
  examples: ({ x, y }) => ({ gridX: roundSteps(x), gridY: roundSteps(y) }),
  ask: ({ gridX, gridY, outputs = 'z', outside }, grid) => ({
    operation: 'evaluate',
    keys: {
      gridX: coordinates(gridX, grid, 'x'),
      gridY: coordinates(gridY, grid, 'y'),
      outputs: [outputs],
      table: true,
      ...(outside && { outside }),
    },
  }),
};

const points: Kind = {
  title: 'Points',
  hint: 'One point on each line, x and then y. Two columns of a spreadsheet can be pasted.',
  controls: {
    points: { label: 'Points', rows: 4 },
    outputs: menu('Values', {
      z: 'z',
      'z,dx,dy': 'z and its slopes',
      [Object.keys(FIELDS).join()]: 'z and all derivatives',
    }),
    outside: EXTENDING,
  },
  examples: (grid) => ({ points: Object.values(firstPoint(grid)).join(', ') }),
  ask: ({ points = '', outputs = 'z', outside }, { names }) => ({
    operation: 'evaluate',
    keys: { points: readPoints(points, names), outputs: outputs.split(','), ...(outside && { outside }) },
  }),
};

const inverse = (unknown: AxisName, known: AxisName, knownKey: string): Kind => ({
  title: `Find ${unknown}`,
  hint: `The ${unknown} at which the surface has each value. “Solutions” counts how many there are.`,
  controls: {
    [knownKey]: list(`At ${known}`),
    gridZ: list('Where z is'),
    root: {
      label: 'Solution',
      choices: [
        ['', 'lowest'],
        ['2', 'second'],
        ['3', 'third'],
        ['-1', 'highest'],
      ],
    },
    outside: menu('Outside the table', OUTSIDE),
  },
  examples: (grid) => ({
    [knownKey]: String(firstPoint(grid)[known]),
    gridZ: String(Number((grid.values[0] / 2 + grid.values[1] / 2).toPrecision(3))),
  }),
  ask: ({ [knownKey]: places, gridZ = '', root, outside }, grid) => ({
    operation: 'invert',
    keys: {
      unknown,
      [knownKey]: coordinates(places, grid, known),
      gridZ: readCoordinates(gridZ, titleOf(grid, 'z'), grid.isLogZ),
      outputs: [unknown, 'count'],
      ...(root && { root: Number(root) }),
      ...(outside && { outside }),
    },
  }),
});

const extrema: Kind = {
  title: 'Extrema',
  hint: 'The least and the greatest value, also between the nodes. One number in place of a range searches along a line.',
  controls: { rangeX: list('Range of x'), rangeY: list('Range of y') },
  examples: (grid) => ({ rangeX: endsOf(grid, 'x'), rangeY: endsOf(grid, 'y') }),
  ask: ({ rangeX, rangeY }, grid) => ({
    operation: 'extrema',
    keys: {
      regions: [[...boundsOf(rangeX, grid, 'x'), ...boundsOf(rangeY, grid, 'y')]],
      outputs: ['min', 'minX', 'minY', 'max', 'maxX', 'maxY'],
    },
  }),
};

const integral: Kind = {
  title: 'Integral',
  hint: 'Over the rectangle between these bounds. More than two bounds give a row for each cell between them.',
  controls: {
    gridX: list('Bounds of x'),
    gridY: list('Bounds of y'),
    outside: menu('Outside the table', { '': 'refuse', clip: 'count nothing', clamp: 'hold the edge' }),
  },
  examples: (grid) => ({ gridX: endsOf(grid, 'x'), gridY: endsOf(grid, 'y') }),
  ask: ({ gridX, gridY, outside }, grid) => ({
    operation: 'integrate',
    keys: {
      gridX: coordinates(gridX, grid, 'x'),
      gridY: coordinates(gridY, grid, 'y'),
      outputs: ['integral', 'area', 'mean'],
      ...(outside && { outside }),
    },
  }),
};

const nodes: Kind = {
  title: 'At the nodes',
  hint: 'On the table’s own grid. z is the table after filling and smoothing.',
  controls: {
    outputs: menu('Values', {
      'dx,dy,dxy': 'all derivatives',
      z: FIELDS.z,
      dx: FIELDS.dx,
      dy: FIELDS.dy,
      dxy: FIELDS.dxy,
    }),
  },
  examples: () => ({}),
  ask: ({ outputs = 'z' }) => ({
    operation: 'derivatives',
    keys: { outputs: outputs.split(','), ...(!outputs.includes(',') && { table: true }) },
  }),
};

export const KINDS = [
  resample,
  points,
  inverse('x', 'y', 'gridY'),
  inverse('y', 'x', 'gridX'),
  extrema,
  integral,
  nodes,
];
