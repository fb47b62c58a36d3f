// Smoothing along one axis, as steps of a job.
import type { Axis, Grid } from '../../grid/grid.ts';
import { type DistinctAxis, distinctAxis, spanOf, strideOf } from '../distinct.ts';
import type { Job } from '../job.ts';
import { overflow } from '../overflow.ts';

const PLAN_COST = 30;
const SMOOTH_COST = 3;
const MOST_NODES_IN_SCRATCH = 8000;

/** Beyond these a stiffness changes nothing in Float64, and the plan might overflow. */
const [LEAST_STIFFNESS, MOST_STIFFNESS] = [-200, 20];

/** A stiffness is log₁₀(λ / span³), which does not depend on the axis's unit. */
export function stiffnessOf(axis: Axis, lambda: number): number {
  return Math.log10(lambda) - 3 * Math.log10(spanOf(axis));
}

/** Where to leave each line's sum of squared differences from the target, each times `scale`. The target is only read. */
interface Comparison {
  scale: number;
  squares: number;
}

export class Smoother {
  readonly lines: number;
  private readonly across: Axis;
  private readonly distinct: DistinctAxis;
  private readonly address: number;
  private readonly work: number;

  constructor(
    job: Job,
    private readonly grid: Grid,
    readonly axis: Axis,
  ) {
    this.across = axis === grid.x ? grid.y : grid.x;
    this.lines = distinctAxis(this.across).nodes;
    this.distinct = distinctAxis(axis);
    this.address = job.take(job.kernel.exports.smoothingPlanBytes(this.distinct.nodes));
    const { nodes } = this.distinct;
    this.work = nodes > MOST_NODES_IN_SCRATCH ? job.take(32 * nodes * Math.ceil(this.lines / 4)) : 0;
  }

  /** Sets the stiffness of the passes that follow. `freedom` receives 1 - tr S / nodes. */
  plan(job: Job, stiffness: number, freedom: number): void {
    const looseness = 10 ** -Math.min(Math.max(stiffness, LEAST_STIFFNESS), MOST_STIFFNESS);
    job.add(
      'planSmoothing',
      { plan: this.address, ...this.distinct, looseness, freedom },
      { cost: PLAN_COST * this.distinct.nodes },
    );
  }

  pass(job: Job, source: number, target: number, comparison: Comparison = { scale: 0, squares: 0 }): void {
    const { grid, axis, lines, work } = this;
    const { nodes } = this.distinct;
    const [lineStride, nodeStride] = [strideOf(grid, this.across), strideOf(grid, axis)];
    job.add(
      'smoothLines',
      { plan: this.address, lines, nodes, lineStride, nodeStride, source, target, work, ...comparison },
      {
        items: Math.ceil(lines / 4),
        cost: SMOOTH_COST * lines * nodes,
        grain: lineStride === 1 ? 2 : 1,
        refuse: () => overflow(`Smoothing along ${axis.name}`, '/z'),
      },
    );
  }
}
