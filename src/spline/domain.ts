import { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Fitted } from './fit.ts';
import type { FittedAxis } from './fit-axis.ts';

export function liesOutside(kernel: Kernel, axis: FittedAxis, coordinate: number | undefined): boolean {
  return kernel.exports.liesOutside(axis.address, coordinate ?? Number.NaN) === 1;
}

export function outsideDomain({ x, y }: Fitted, subject: string, advice: string, pointer: string): Problem {
  const domain = `x from ${x.domain[0]} to ${x.domain[1]}, y from ${y.domain[0]} to ${y.domain[1]}`;
  return new Problem('outside-domain', `${subject} lies outside the domain: ${domain}. ${advice}`, pointer);
}
