// The order of the passes. `u` runs down the rows of z and `v` along them, whichever of x and y each is.
import { type Axis, type Grid, givenCoordinates, inLayout } from '../grid/grid.ts';
import { DERIVATIVES, type Derivative } from '../grid/options.ts';
import { edgeRows, edgeTwists } from './edges.ts';
import type { Job } from './job.ts';
import { limit } from './limit.ts';
import { Plan } from './lines.ts';
import { overflowOnGrid } from './overflow.ts';
import { closeSeams } from './seams.ts';

/** Addresses. 0 stands for a plane that was not needed. */
export type Planes = Record<Derivative, number>;

/** Adds the steps that leave the wanted derivatives of a checked grid in memory, each laid out as z is. */
export function solve(job: Job, grid: Grid, asked: readonly Derivative[]): Planes {
  const wanted = grid.method === 'monotone' ? DERIVATIVES : asked;
  const { x, y, z, layout } = grid;
  const [u, v] = inLayout(layout, x, y);
  const places = { kind: 'grid', x: givenCoordinates(x), y: givenCoordinates(y), layout } as const;
  job.phase = 'solve';
  closeSeams(job, grid);

  const prepare = (axis: Axis) => {
    const name = `d${axis.name}` as const;
    return { axis, name, edges: edgeRows(job, grid, axis), plan: new Plan(job, grid, axis) };
  };
  const sweep = ({ axis, plan }: typeof first, name: Derivative, values: number, given: number) =>
    plan.sweep({
      count: z.length / plan.nodes,
      of: axis === v ? 'rows' : 'columns',
      values,
      given,
      refuse: (index) => overflowOnGrid(name, places, index),
    });
  // Around holes the order of the passes changes dxy, so there it must not depend on the layout.
  const first = prepare(grid.holes === 'skip' ? y : v);
  const second = prepare(grid.holes === 'skip' ? x : u);
  const planes: Planes = { dx: 0, dy: 0, dxy: 0 };
  const wantsDxy = wanted.includes('dxy');
  const twists = wantsDxy ? edgeTwists(job, grid, second, first, first.plan) : 0;
  if (wantsDxy || wanted.includes(first.name))
    planes[first.name] = sweep(first, first.name, z.byteOffset, first.edges);
  job.sideBySide(() => {
    if (wanted.includes(second.name))
      planes[second.name] = sweep(second, second.name, z.byteOffset, second.edges);
    if (wantsDxy) planes.dxy = sweep(second, 'dxy', planes[first.name], twists);
  });
  if (grid.method === 'monotone') limit(job, grid, planes);
  return planes;
}
