// The value and the derivatives at every node, in the user's units, each laid out as z is.
import { type Grid, givenCoordinates, inLayout } from '../grid/grid.ts';
import { DERIVATIVES, NODE_OUTPUTS, type NodeOutput, ORDERS } from '../grid/options.ts';
import { type GridPlaces, shapeOf } from '../grid/places.ts';
import type { Fitted } from './fit.ts';
import type { Job } from './job.ts';
import { overflowOnGrid } from './overflow.ts';
import { LOG_COST } from './scales.ts';
import { type Solved, solve } from './solve.ts';
import { checkUnderflow, measureScale } from './underflow.ts';

const UNPACK_COST = 4;

export interface NodePlanes {
  /** Addresses. Only those that were asked for are sure to be there. */
  planes: Record<NodeOutput, number>;
  places: GridPlaces;
  range?: Solved['range'];
}

type Logs = Record<'x' | 'y' | 'z', boolean>;

/** Leaving the logarithms takes all four planes. */
function inUserUnits(
  job: Job,
  places: GridPlaces,
  logs: Logs,
  wanted: readonly NodeOutput[],
  planesOf: (names: readonly NodeOutput[]) => Omit<NodePlanes, 'places'>,
): NodePlanes {
  const hasLogs = logs.x || logs.y || logs.z;
  const { planes, range } = planesOf(hasLogs ? NODE_OUTPUTS : wanted);
  if (!hasLogs) return { planes, places, range };
  const { layout } = places;
  const [rows, columns] = shapeOf(places);
  const [us, vs] = inLayout(layout, places.x.byteOffset, places.y.byteOffset);
  const [uIsLog, vIsLog] = inLayout(layout, logs.x, logs.y);
  const [du, dv] = inLayout(layout, planes.dx, planes.dy);
  job.add(
    'planesFromLogs',
    { columns, us, vs, uIsLog, vIsLog, isLog: logs.z, z: planes.z, du, dv, duv: planes.dxy },
    {
      items: rows,
      cost: LOG_COST * rows * columns,
      refuse: (index) => overflowOnGrid('A derivative', places, index),
    },
  );
  return { planes, places, range };
}

/** Solves a shaped grid. Its z becomes the plane of values. */
export function solvedPlanes(job: Job, grid: Grid, wanted: readonly NodeOutput[]): NodePlanes {
  const { x, y, z, layout } = grid;
  const places: GridPlaces = { kind: 'grid', x: givenCoordinates(x), y: givenCoordinates(y), layout };
  const logs = { x: x.scale === 'log', y: y.scale === 'log', z: grid.scaleZ === 'log' };
  return inUserUnits(job, places, logs, wanted, (outputs) => {
    const names = outputs.filter((name) => name !== 'z');
    job.phase = 'solve';
    const scale = measureScale(job, grid, job.take(8));
    // The limiter weighs each derivative against the others.
    for (const name of grid.method === 'monotone' ? DERIVATIVES : names)
      checkUnderflow(job, scale, name, ...ORDERS[name]);
    const { planes, range } = solve(job, grid, names);
    return { planes: Object.assign(planes, { z: z.byteOffset }), range };
  });
}

/** Copies them out of a fitted surface. */
export function unpackedPlanes(job: Job, surface: Fitted, wanted: readonly NodeOutput[]): NodePlanes {
  const { kernel, table, x, y, layout } = surface;
  const places: GridPlaces = {
    kind: 'grid',
    x: kernel.floats(x.coordinates, x.nodes),
    y: kernel.floats(y.coordinates, y.nodes),
    layout,
  };
  const [rows, columns] = shapeOf(places);
  const logs = { x: x.isLog, y: y.isLog, z: surface.findings.scaleZ === 'log' };
  job.phase = 'evaluate';
  return inUserUnits(job, places, logs, wanted, (names) => {
    const planes = { z: 0, dx: 0, dy: 0, dxy: 0 };
    for (const name of names) {
      planes[name] = job.take(8 * rows * columns);
      const [uOrder, vOrder] = inLayout(layout, ...ORDERS[name]);
      const extent = { items: rows, cost: UNPACK_COST * rows * columns };
      job.add('unpack', { table, uOrder, vOrder, plane: planes[name] }, extent);
    }
    return { planes };
  });
}
