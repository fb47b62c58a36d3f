// Replaces z by the values of its smoothing spline along each axis that asks for one.
import { type Axis, type Grid, inLayout } from '../../grid/grid.ts';
import { distinctAxis, spanOf } from '../distinct.ts';
import { type Procedure, run } from '../procedure.ts';
import { checkSeams, closeSeams } from '../seams.ts';
import { chooseStiffnesses } from './choose.ts';
import { Smoother, stiffnessOf } from './smoother.ts';

interface Setting {
  lambda: number;
  stiffness: number;
}

/** A straight line through two nodes, and a constant round one, are as smooth as can be. */
function canBend(axis: Axis): boolean {
  const { nodes, wraps } = distinctAxis(axis);
  return nodes > (wraps ? 1 : 2);
}

function given(axis: Axis, lambda: number): Setting {
  return { lambda, stiffness: stiffnessOf(axis, lambda) };
}

/** A short λ that gives the same surface when it is sent back, unless the axis's unit puts it beyond Float64. */
function chosen(axis: Axis, stiffness: number): Setting {
  const lambda = Number((10 ** (stiffness + 3 * Math.log10(spanOf(axis)))).toPrecision(4));
  const held = Math.min(Math.max(lambda, 1e-308), 1e308);
  return held === lambda ? given(axis, lambda) : { lambda: held, stiffness };
}

function* settle(grid: Grid, smoothers: Smoother[]): Procedure<(axis: Axis) => Setting> {
  const isAuto = ({ axis }: Smoother) => axis.smooth === 'auto';
  // The second pass is repeated most, and one along the rows is the quicker.
  const second = smoothers.filter(isAuto).at(-1);
  const first = smoothers.find((smoother) => smoother !== second);
  const [a, b] = second ? yield* chooseStiffnesses(grid, first, second) : [0, 0];
  return (axis) => {
    if (axis.smooth !== 'auto') return given(axis, axis.smooth);
    return canBend(axis) ? chosen(axis, axis === second?.axis ? b : a) : given(axis, 0);
  };
}

/** Changes z, which has no holes, in place. The axes come back with the λ that were used. */
export function* smooth(grid: Grid): Procedure<Grid> {
  if (grid.x.smooth === 0 && grid.y.smooth === 0) return grid;
  const [u, v] = inLayout(grid.layout, grid.x, grid.y);
  const axes = [u, v].filter((axis) => axis.smooth !== 0 && canBend(axis));
  const smoothers = yield* run((job) => {
    checkSeams(job, grid);
    return axes.map((axis) => new Smoother(job, grid, axis));
  });
  const settingOf = yield* settle(grid, smoothers);
  yield* run((job) => {
    for (const smoother of smoothers) {
      smoother.plan(job, settingOf(smoother.axis).stiffness, job.take(8));
      smoother.pass(job, grid.z.byteOffset, grid.z.byteOffset);
    }
    closeSeams(job, grid);
  });
  const used = (axis: Axis): Axis => ({ ...axis, smooth: settingOf(axis).lambda });
  return { ...grid, x: used(grid.x), y: used(grid.y) };
}
