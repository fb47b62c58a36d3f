// Whether a surface's units leave an output its digits.
import { ORDERS, type Output } from '../grid/options.ts';
import type { Problem } from '../grid/problem.ts';
import type { Fitted } from '../spline/fit.ts';
import type { Job } from '../spline/job.ts';
import { checkUnderflow, narrowCell } from '../spline/underflow.ts';

/** Fitting has checked the slopes, which all other outputs are made of. A bilinear surface has none until it is read. */
export function checkOutput(job: Job, { scale, findings }: Fitted, output: Output): void {
  if (findings.method === 'linear' && output !== 'z') checkUnderflow(job, scale, output, ...ORDERS[output]);
  else if (output === 'dxx') checkUnderflow(job, scale, output, 2, 1);
  else if (output === 'dyy') checkUnderflow(job, scale, output, 1, 2);
}

/** The cause of an overflow among these outputs, if it is an underflow. */
export function narrowCellFor({ scale }: Fitted, outputs: readonly Output[]): Problem | undefined {
  const order = (axis: 0 | 1) => Math.max(...outputs.map((output) => ORDERS[output][axis]));
  return narrowCell('x', scale.x, order(0)) ?? narrowCell('y', scale.y, order(1));
}
