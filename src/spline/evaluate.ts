import type { Kernel } from '../kernel/kernel.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import { nonFinite } from './check-array.ts';
import { EXPECTED, type Targets } from './check-targets.ts';
import type { Fitted, FittedAxis } from './fit.ts';
import { inLayout } from './grid.ts';
import type { Job } from './job.ts';
import type { EvaluateOptions, Output, Outside } from './options.ts';
import { Problem } from './problem.ts';
import { type GridPlaces, ORDERS, overflow, overflowOnGrid, type Result, shapeOf } from './result.ts';
import { checkUnderflow } from './underflow.ts';

const LOCATE_COST = 40;
const READ_COST = 15;
const RESAMPLE_COST = 3;

export function liesOutside(kernel: Kernel, axis: FittedAxis, coordinate: number | undefined): boolean {
  return kernel.exports.liesOutside(axis.address, coordinate ?? Number.NaN) === 1;
}

export function outsideDomain({ x, y }: Fitted, subject: string, advice: string, pointer: string): Problem {
  const domain = `x from ${x.domain[0]} to ${x.domain[1]}, y from ${y.domain[0]} to ${y.domain[1]}`;
  return new Problem('outside-domain', `${subject} lies outside the domain: ${domain}. ${advice}`, pointer);
}

const OUTSIDE_ADVICE = 'Stay inside it, or set the option outside to nan, clamp, linear or cubic.';

function refusePoint(
  kernel: Kernel,
  surface: Fitted,
  points: Float64Array,
  outside: Outside,
  index: number,
): Problem {
  const bad = [2 * index, 2 * index + 1].find((k) => !Number.isFinite(points[k]));
  if (bad !== undefined) return nonFinite(EXPECTED.points, points, bad);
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
  points: Float64Array,
  names: Output[],
  outside: Outside,
): Result<Output> {
  const { table, layout } = surface;
  const count = points.length / 2;
  const address = job.take(8 * count * names.length);
  const orders = names.reduceRight((packed, name) => {
    const [u, v] = inLayout(layout, ...ORDERS[name]);
    return (packed << 4) | (u << 2) | v;
  }, 0);
  const [uColumn] = inLayout(layout, 0, 1);
  job.add(
    'evaluatePoints',
    [table, points.byteOffset, count, uColumn, OUTSIDE_MODES.indexOf(outside), orders, names.length, address],
    {
      items: count,
      cost: count * (LOCATE_COST + READ_COST * names.length),
      grain: 64,
      refuse: (index) => refusePoint(job.kernel, surface, points, outside, index),
    },
  );
  const outputs = names.map((name, k) => ({ name, address: address + 8 * count * k }));
  return { outputs, shape: [count], places: { kind: 'points', points } };
}

function onGrid(
  job: Job,
  surface: Fitted,
  places: GridPlaces,
  names: Output[],
  outside: Outside,
): Result<Output> {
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
        : nonFinite(EXPECTED[key], values, index);
    job.add('firstRefused', [axis.address, values.byteOffset, mode], {
      items: values.length,
      cost: 4 * values.length,
      refuse,
    });
  }

  const [us, vs] = inLayout(layout, places.x, places.y);
  const size = us.length * vs.length;
  const items = us.length * job.kernel.exports.stripCount(vs.length);
  const cost = RESAMPLE_COST * size + LOCATE_COST * (items + vs.length);
  const outputs = names.map((name) => {
    const address = job.take(8 * size);
    job.add(
      'resample',
      [
        table,
        us.byteOffset,
        us.length,
        vs.byteOffset,
        vs.length,
        mode,
        ...inLayout(layout, ...ORDERS[name]),
        address,
      ],
      { items, cost, refuse: (index) => overflowOnGrid(name, places, index) },
    );
    return { name, address };
  });
  return { outputs, shape: shapeOf(places), places };
}

/** Values and derivatives at scattered points, or on a grid. */
export function evaluate(
  job: Job,
  surface: Fitted,
  targets: Targets,
  options: EvaluateOptions,
): Result<Output> {
  const { outputs = ['z'], outside = 'error' } = options;
  job.phase = 'evaluate';
  // Fitting has checked the slopes, which every output is made of.
  if (outputs.includes('dxx')) checkUnderflow(job, surface.scale, 'dxx', 2, 1);
  if (outputs.includes('dyy')) checkUnderflow(job, surface.scale, 'dyy', 1, 2);
  if ('points' in targets) return atPoints(job, surface, targets.points, outputs, outside);
  return onGrid(
    job,
    surface,
    { kind: 'grid', x: targets.gridX, y: targets.gridY, layout: surface.layout },
    outputs,
    outside,
  );
}
