// The slopes of many lines along one axis.
import { type Axis, type Edge, ends, farEnd, type Grid } from '../grid/grid.ts';
import type { Problem } from '../grid/problem.ts';
import { END_CONDITIONS } from '../kernel/routines.ts';
import type { Job } from './job.ts';
import { overflow } from './overflow.ts';

const PLAN_COST = 12;
const SWEEP_COST = 2.5;
const RUNS_COST = 12;
/** Narrower strips of columns would waste most of each page that they touch. */
const COLUMN_GRAIN = 64;
/** So many lines with holes share the room in which their runs are planned. */
const GROUP_LINES = 32;

/** Lines that are the rows, or the columns, of the array at `values`. */
interface Lines {
  count: number;
  of: 'rows' | 'columns';
  values: number;
  /** Every line's slope at its first node, then at its last. It is read only at a clamped end. */
  given: number;
  /** Explains an overflow beside holes, at an index of `values`. */
  refuse?: (index: number) => Problem;
}

/** An axis's system, factorised once for all lines. */
export class Plan {
  readonly address: number;
  readonly nodes: number;

  constructor(
    private readonly job: Job,
    private readonly grid: Grid,
    private readonly axis: Axis,
  ) {
    const { coordinates, boundary, edges } = axis;
    const condition = (edge: Edge) => END_CONDITIONS.indexOf(edge === null ? boundary : 'clamped');
    this.nodes = coordinates.length;
    this.address = job.take(job.kernel.exports.planBytes(this.nodes, Number(boundary === 'periodic')));
    job.add(
      'makePlan',
      {
        plan: this.address,
        axis: coordinates.byteOffset,
        nodes: this.nodes,
        first: condition(edges[0]),
        last: condition(edges[1]),
        gap: farEnd(axis) - ends(coordinates)[1],
        reduced: grid.algorithm === 'reduced',
      },
      { cost: PLAN_COST * this.nodes },
    );
  }

  /** The address of the slopes, which are laid out as the values are. */
  sweep({ count, of, values, given, refuse = () => overflow('dxy on a clamped edge') }: Lines): number {
    const { job, nodes } = this;
    const slopes = job.take(8 * count * nodes);
    const [lineStride, nodeStride, grain] = of === 'rows' ? [nodes, 1, 4] : [1, count, COLUMN_GRAIN];
    const lines = { plan: this.address, values, slopes, given, lineCount: count, lineStride, nodeStride };
    if (this.grid.holes !== 'skip') {
      job.add('sweep', lines, { items: count, cost: SWEEP_COST * count * nodes, grain });
      return slopes;
    }
    const items = Math.ceil(count / GROUP_LINES);
    const atHole = END_CONDITIONS.indexOf(this.axis.boundary === 'natural' ? 'natural' : 'not-a-knot');
    const room = job.take(items * job.kernel.exports.runsBytes(nodes));
    job.add(
      'sweepRuns',
      { ...lines, atHole, groupLines: GROUP_LINES, room },
      { items, cost: RUNS_COST * count * nodes, refuse },
    );
    return slopes;
  }
}
