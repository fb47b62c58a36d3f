import { type Fitted, isFitted } from './fit.ts';
import { type Grid, inLayout } from './grid.ts';
import { type Job, SCAN_COST } from './job.ts';
import { DERIVATIVES, type Derivative, type DerivativeOptions } from './options.ts';
import { type GridPlaces, ORDERS, overflowOnGrid, type Result, shapeOf } from './result.ts';
import { solve } from './solve.ts';
import { checkUnderflow, measureScale } from './underflow.ts';

const UNPACK_COST = 4;

function solveAndCheck(job: Job, grid: Grid, names: readonly Derivative[]): Result<Derivative> {
  const places: GridPlaces = {
    kind: 'grid',
    x: grid.x.coordinates,
    y: grid.y.coordinates,
    layout: grid.layout,
  };
  const planes = solve(job, grid, names);
  const items = grid.z.length;
  job.phase = 'check';
  const scale = measureScale(job, grid, job.take(8));
  for (const name of names) checkUnderflow(job, scale, name, ...ORDERS[name]);
  job.sideBySide(() => {
    for (const name of names) {
      const refuse = (index: number) => overflowOnGrid(name, places, index);
      job.add('firstNonFinite', [planes[name]], { items, cost: SCAN_COST * items, refuse });
    }
  });
  return { outputs: names.map((name) => ({ name, address: planes[name] })), shape: shapeOf(places), places };
}

function unpack(job: Job, { table, x, y, layout }: Fitted, names: readonly Derivative[]): Result<Derivative> {
  const { kernel } = job;
  const places: GridPlaces = {
    kind: 'grid',
    x: kernel.floats(x.coordinates, x.nodes),
    y: kernel.floats(y.coordinates, y.nodes),
    layout,
  };
  const shape = shapeOf(places);
  const size = x.nodes * y.nodes;
  job.phase = 'evaluate';
  const outputs = names.map((name) => {
    const address = job.take(8 * size);
    job.add('unpack', [table, ...inLayout(layout, ...ORDERS[name]), address], {
      items: shape[0],
      cost: UNPACK_COST * size,
    });
    return { name, address };
  });
  return { outputs, shape, places };
}

/** The derivatives at every node. */
export function derive(job: Job, source: Grid | Fitted, { outputs }: DerivativeOptions): Result<Derivative> {
  const names = outputs ?? DERIVATIVES;
  return isFitted(source) ? unpack(job, source, names) : solveAndCheck(job, source, names);
}
