import { Type } from '@sinclair/typebox';
import { nonFinite } from '../grid/check-array.ts';
import { expectedTarget } from '../grid/check-targets.ts';
import { inLayout } from '../grid/grid.ts';
import { ORDERS, OUTPUTS, type Output, type Outside, Word, Words } from '../grid/options.ts';
import type { GridPlaces, ListPlaces } from '../grid/places.ts';
import type { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import { liesOutside, outsideDomain } from '../spline/domain.ts';
import type { Fitted } from '../spline/fit.ts';
import type { Job } from '../spline/job.ts';
import { overflow, overflowOnGrid } from '../spline/overflow.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { run } from '../spline/procedure.ts';
import { checkUnderflow } from '../spline/underflow.ts';
import { type Numbers, operation } from './operation.ts';
import { pointsOrGrid } from './points-or-grid.ts';

const BY_DEFAULT = ['z'] as const;

const LOCATE_COST = 40;
const READ_COST = 15;
const RESAMPLE_COST = 3;

const OUTSIDE_ADVICE = 'Stay inside it, or set the option outside to nan, clamp, linear or cubic.';

function refusePoint(
  kernel: Kernel,
  surface: Fitted,
  points: Float64Array,
  outside: Outside,
  index: number,
): Problem {
  const bad = [2 * index, 2 * index + 1].find((k) => !Number.isFinite(points[k]));
  if (bad !== undefined) return nonFinite(expectedTarget('points'), points, bad);
  const [x, y] = points.subarray(2 * index);
  const subject = `points[${index}], (${x}, ${y}),`;
  const pointer = `/points/${index}`;
  const isOutside = liesOutside(kernel, surface.x, x) || liesOutside(kernel, surface.y, y);
  if (outside === 'error' && isOutside) return outsideDomain(surface, subject, OUTSIDE_ADVICE, pointer);
  return overflow(`The surface at ${subject}`, pointer);
}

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
      refuse: (index) => refusePoint(job.kernel, surface, points, outside, index),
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
  for (const [key, axis] of [
    ['gridX', surface.x],
    ['gridY', surface.y],
  ] as const) {
    const values = places[axis.name];
    const refuse = (index: number) =>
      Number.isFinite(values[index])
        ? outsideDomain(surface, `${key}[${index}], ${values[index]},`, OUTSIDE_ADVICE, `/${key}/${index}`)
        : nonFinite(expectedTarget(key), values, index);
    job.add(
      'firstRefused',
      { axis: axis.address, coordinates: values.byteOffset, outside: mode },
      {
        items: values.length,
        cost: 4 * values.length,
        refuse,
      },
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
          'For a point beyond the grid: refuse it (`error`, the default), give NaN (`nan`), give the nearest edge point’s value (`clamp`), continue the tangent (`linear`), or continue the edge cell’s cubic (`cubic`).',
      }),
    }),
  ),
  gives: { outputs: OUTPUTS, byDefault: BY_DEFAULT },
  workBytes: 56,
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
    const where = yield* pointsOrGrid(arrays, ['x', 'y']);
    const surface = yield* surfaceOf(source, 'evaluate');
    const numbers = yield* run((job) => {
      job.phase = 'evaluate';
      // Fitting has checked the slopes, which every output is made of.
      if (outputs.includes('dxx')) checkUnderflow(job, surface.scale, 'dxx', 2, 1);
      if (outputs.includes('dyy')) checkUnderflow(job, surface.scale, 'dyy', 1, 2);
      if (where.kind === 'list') return atPoints(job, surface, where, outputs, outside);
      return onGrid(job, surface, { ...where, layout: surface.layout }, outputs, outside);
    });
    return { ...numbers, warnings: surface.warnings };
  },
});
