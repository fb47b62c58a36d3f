import { nonFinite } from '../grid/check-array.ts';
import { expectedValues } from '../grid/check-grid.ts';
import type { Grid } from '../grid/grid.ts';
import { type Job, SCAN_COST } from './job.ts';
import { checkSeams } from './seams.ts';

/** The checks that must look at every number in z. */
export function checkValues(job: Job, grid: Grid): void {
  const { x, y, z, layout } = grid;
  job.phase = 'check';
  // Where holes are skipped, shaping has looked at every number already.
  if (grid.holes !== 'skip')
    job.add(
      'firstNonFinite',
      { values: z.byteOffset },
      {
        items: z.length,
        cost: SCAN_COST * z.length,
        refuse: (index) => nonFinite(expectedValues(layout, x.coordinates, y.coordinates), z, index),
      },
    );
  checkSeams(job, grid);
}
