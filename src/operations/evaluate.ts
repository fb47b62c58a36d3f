import * as Type from '@sinclair/typebox';
import { inLayout } from '../grid/grid.ts';
import { ORDERS, OUTPUTS, type Output, type Outside, Word, Words } from '../grid/options.ts';
import type { GridPlaces, ListPlaces } from '../grid/places.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import type { Fitted } from '../spline/fit.ts';
import type { Job } from '../spline/job.ts';
import { isOverflow, overflowOnGrid } from '../spline/overflow.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { run } from '../spline/procedure.ts';
import { checkOutput, narrowCellFor } from './check-output.ts';
import { type Numbers, operation } from './operation.ts';
import { pointsOrGrid } from './points-or-grid.ts';
import { refuseLine, refusePoint } from './refuse-point.ts';

const BY_DEFAULT = ['z'] as const;

const LOCATE_COST = 40;
const READ_COST = 15;
const RESAMPLE_COST = 3;

function atPoints(
  job: Job,
  surface: Fitted,
  places: ListPlaces,
  names: readonly Output[],
  outside: Outside,
): Numbers {
  const { table, layout } = surface;
  const points = places.values;
  const count = points.length / 2;
  const address = job.take(8 * count * names.length);
  const orders = names.reduceRight((packed, name) => {
    const [u, v] = inLayout(layout, ...ORDERS[name]);
    return (packed << 4) | (u << 2) | v;
  }, 0);
  const [uColumn] = inLayout(layout, 0, 1);
  job.add(
    'evaluatePoints',
    {
      table,
      points: points.byteOffset,
      pointCount: count,
      uColumn,
      outside: OUTSIDE_MODES.indexOf(outside),
      orders,
      outputCount: names.length,
      outputs: address,
    },
    {
      items: count,
      cost: count * (LOCATE_COST + READ_COST * names.length),
      grain: 64,
      refuse: (index) => refusePoint(surface, points, outside, index),
    },
  );
  const outputs = names.map((name, k) => ({ name, address: address + 8 * count * k }));
  return { outputs, places };
}

function onGrid(
  job: Job,
  surface: Fitted,
  places: GridPlaces,
  names: readonly Output[],
  outside: Outside,
): Numbers {
  const { table, layout } = surface;
  const mode = OUTSIDE_MODES.indexOf(outside);
  for (const axis of [surface.x, surface.y]) {
    const values = places[axis.name];
    const refuse = (index: number) => refuseLine(surface, axis, values, outside, index);
    job.add(
      'firstRefused',
      { axis: axis.address, coordinates: values.byteOffset, outside: mode },
      { items: values.length, cost: LOCATE_COST * values.length, refuse },
    );
  }

  const [us, vs] = inLayout(layout, places.x, places.y);
  const size = us.length * vs.length;
  const items = us.length * job.kernel.exports.stripCount(vs.length);
  const cost = RESAMPLE_COST * size + LOCATE_COST * (items + vs.length);
  const outputs = names.map((name) => {
    const address = job.take(8 * size);
    const [uOrder, vOrder] = inLayout(layout, ...ORDERS[name]);
    job.add(
      'resample',
      {
        table,
        us: us.byteOffset,
        rows: us.length,
        vs: vs.byteOffset,
        columns: vs.length,
        outside: mode,
        uOrder,
        vOrder,
        output: address,
      },
      { items, cost, refuse: (index) => overflowOnGrid(name, places, index) },
    );
    return { name, address };
  });
  return { outputs, places };
}

export const evaluate = operation({
  name: 'evaluate',
  path: '/surface/evaluate',
  summary: 'Values and derivatives anywhere',
  description: 'Each output has a number for each point, or is nested by `layout` for a grid.',
  targets: ['points', 'pointsX', 'pointsY', 'gridX', 'gridY'],
  options: Type.Partial(
    Type.Object({
      outputs: Words(OUTPUTS, { description: 'The arrays to answer with, in this order. Default: `z`.' }),
      outside: Word(OUTSIDE_MODES, {
        description:
          'For a point beyond the grid: refuse it (`error`, the default), give NaN (`nan`, which also takes a NaN or `null` coordinate), give the nearest edge point’s value (`clamp`), continue the tangent (`linear`), or continue the edge cell’s cubic (`cubic`).',
      }),
    }),
  ),
  gives: { outputs: OUTPUTS, byDefault: BY_DEFAULT },
  workBytes: 32,
  example: {
    request: {
      points: [
        [0.5, 1],
        [2, 0.25],
      ],
      outputs: ['z', 'dx'],
    },
    answer: { z: [1.75, 4.75], dx: [2, 4.25] },
  },
  *answer(source, arrays, options) {
    const outputs: readonly Output[] = options.outputs ?? BY_DEFAULT;
    const { outside = 'error' } = options;
    const where = yield* pointsOrGrid(arrays, ['x', 'y'], outside);
    const surface = yield* surfaceOf(source, 'evaluate');
    try {
      const numbers = yield* run((job) => {
        job.phase = 'evaluate';
        for (const output of outputs) checkOutput(job, surface, output);
        if (where.kind === 'list') return atPoints(job, surface, where, outputs, outside);
        return onGrid(job, surface, { ...where, layout: surface.layout }, outputs, outside);
      });
      return Object.assign(numbers, { warnings: surface.warnings });
    } catch (error) {
      throw (isOverflow(error) && narrowCellFor(surface, outputs)) || error;
    }
  },
});
