import * as Type from '@sinclair/typebox';
import { nonFinite } from '../grid/check-array.ts';
import { checkTarget, expectedTarget } from '../grid/check-targets.ts';
import { inLayout } from '../grid/grid.ts';
import type { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { liesOutside, outsideDomain } from '../spline/domain.ts';
import type { Fitted } from '../spline/fit.ts';
import type { Job } from '../spline/job.ts';
import { overflow } from '../spline/overflow.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { run } from '../spline/procedure.ts';
import { checkUnderflow } from '../spline/underflow.ts';
import { type Numbers, operation } from './operation.ts';

/** About as many terms as an interval has on a long axis. */
const TYPICAL_TERMS = 48;
const TERM_COST = 60;
const PRODUCT_COST = 6;

function refuseRegion(kernel: Kernel, surface: Fitted, regions: Float64Array, index: number): Problem {
  const region = Array.from(regions.subarray(4 * index, 4 * index + 4));
  const subject = `regions[${index}], [${region.join(', ')}],`;
  const pointer = `/regions/${index}`;
  if (region.some((bound, k) => liesOutside(kernel, k < 2 ? surface.x : surface.y, bound))) {
    return outsideDomain(
      surface,
      subject,
      'Cut it down to the domain; its order is [x0, x1, y0, y1].',
      pointer,
    );
  }
  return overflow(`The integral over ${subject}`, pointer);
}

/** The integral over each region, or over the whole domain, of a surface that was fitted for it. */
function overRegions(job: Job, surface: Fitted, given: Float64Array | undefined): Numbers {
  const regions = given ?? job.kernel.floats(surface.domain, 4);
  const count = regions.length / 4;
  const address = job.take(8 * count);
  const xTerms = Math.min(surface.x.cells, TYPICAL_TERMS);
  const yTerms = Math.min(surface.y.cells, TYPICAL_TERMS);
  job.phase = 'evaluate';
  job.add(
    'firstNonFinite',
    { values: regions.byteOffset },
    {
      items: regions.length,
      refuse: (index) => nonFinite(expectedTarget('regions'), regions, index),
    },
  );
  checkUnderflow(job, surface.scale, 'The integral', 'integral', 'integral');
  job.add(
    'integrate',
    {
      table: surface.table,
      regions: regions.byteOffset,
      uColumn: inLayout(surface.layout, 0, 2)[0],
      output: address,
    },
    {
      items: count,
      cost: count * (TERM_COST * (xTerms + yTerms) + PRODUCT_COST * xTerms * yTerms),
      refuse: (index) => refuseRegion(job.kernel, surface, regions, index),
    },
  );
  return {
    outputs: [{ name: 'integral', address }],
    places: { kind: 'list', columns: ['x0', 'x1', 'y0', 'y1'], values: regions },
  };
}

export const integrate = operation({
  name: 'integrate',
  path: '/surface/integrate',
  summary: 'Exact integrals over rectangles',
  description: 'One integral for each region.',
  targets: ['regions'],
  options: Type.Object({}),
  gives: { outputs: ['integral'], byDefault: ['integral'] },
  workBytes: 62,
  example: { request: { regions: [[0, 3, 0, 1]] }, answer: { integral: [12.75] } },
  *answer(source, arrays) {
    const regions = checkTarget(arrays, 'regions');
    const surface = yield* surfaceOf(source, 'integrate');
    return { ...(yield* run((job) => overRegions(job, surface, regions))), warnings: surface.warnings };
  },
});
