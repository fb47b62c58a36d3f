import type { Kernel } from '../kernel/kernel.ts';
import { nonFinite } from './check-array.ts';
import { EXPECTED } from './check-targets.ts';
import { liesOutside, outsideDomain } from './evaluate.ts';
import type { Fitted } from './fit.ts';
import { inLayout } from './grid.ts';
import type { Job } from './job.ts';
import type { Problem } from './problem.ts';
import { overflow, type Result } from './result.ts';
import { checkUnderflow } from './underflow.ts';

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
export function integrate(job: Job, surface: Fitted, given: Float64Array | undefined): Result<'integral'> {
  const regions = given ?? job.kernel.floats(surface.domain, 4);
  const count = regions.length / 4;
  const address = job.take(8 * count);
  const xTerms = Math.min(surface.x.cells, TYPICAL_TERMS);
  const yTerms = Math.min(surface.y.cells, TYPICAL_TERMS);
  job.phase = 'evaluate';
  job.add('firstNonFinite', [regions.byteOffset], {
    items: regions.length,
    refuse: (index) => nonFinite(EXPECTED.regions, regions, index),
  });
  checkUnderflow(job, surface.scale, 'The integral', 'integral', 'integral');
  job.add('integrate', [surface.table, regions.byteOffset, inLayout(surface.layout, 0, 2)[0], address], {
    items: count,
    cost: count * (TERM_COST * (xTerms + yTerms) + PRODUCT_COST * xTerms * yTerms),
    refuse: (index) => refuseRegion(job.kernel, surface, regions, index),
  });
  return { outputs: [{ name: 'integral', address }], shape: [count], places: { kind: 'regions', regions } };
}
