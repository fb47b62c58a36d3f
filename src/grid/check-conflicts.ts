// Options that cannot go together.
import { type Axis, edgeName, type Grid, isClamped } from './grid.ts';
import type { GridOptions } from './options.ts';
import { Problem } from './problem.ts';

function conflict(key: string, detail: string): Problem {
  return new Problem('conflict', detail, `/${key}`);
}

function checkPeriodic(axis: Axis): void {
  const { name } = axis;
  const scale = `scale${name.toUpperCase()}`;
  if (isClamped(axis)) {
    const detail = `${name} is periodic, so it cannot be clamped. Leave ${edgeName(axis)} out, or give ${name} another boundary.`;
    throw conflict(edgeName(axis), detail);
  }
  if (axis.scale === 'log') {
    const detail = `${name} is periodic, so it cannot be on a log scale. Set ?${scale}=linear, or give ${name} another boundary.`;
    throw conflict(scale, detail);
  }
}

function checkSmoothed(axis: Axis, { holes }: Grid, options: GridOptions): void {
  const { name } = axis;
  const suffix = name === 'x' ? 'X' : 'Y';
  const key = options[`smooth${suffix}`] === undefined ? 'smooth' : `smooth${suffix}`;
  if (holes === 'skip') {
    const detail = `Smoothing needs a value at every node, so it cannot go with skipped holes. Set ?holes=fill, or leave ${key} out.`;
    throw conflict(key, detail);
  }
  const ends = `${name} is smoothed, so its ends are natural or periodic, and cannot be`;
  const unsmoothed = `leave ${name} unsmoothed with ?smooth${suffix}=0`;
  if (isClamped(axis)) throw conflict(key, `${ends} clamped. Leave ${edgeName(axis)} out, or ${unsmoothed}.`);
  if (axis.boundary === 'not-a-knot')
    throw conflict(key, `${ends} not-a-knot. Set ?boundary${suffix}=natural, or ${unsmoothed}.`);
}

export function checkConflicts(grid: Grid, options: GridOptions): void {
  for (const axis of [grid.x, grid.y]) {
    if (axis.boundary === 'periodic') checkPeriodic(axis);
    if (axis.smooth !== 0) checkSmoothed(axis, grid, options);
  }
}
