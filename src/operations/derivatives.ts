import { Type } from '@sinclair/typebox';
import { type Grid, inLayout } from '../grid/grid.ts';
import { DERIVATIVES, type Derivative, ORDERS, Words } from '../grid/options.ts';
import { type GridPlaces, shapeOf } from '../grid/places.ts';
import { checkValues } from '../spline/check-values.ts';
import { type Fitted, isFitted } from '../spline/fit.ts';
import { type Job, SCAN_COST } from '../spline/job.ts';
import { overflowOnGrid } from '../spline/overflow.ts';
import { run } from '../spline/procedure.ts';
import { shape } from '../spline/shape.ts';
import { solve } from '../spline/solve.ts';
import { checkUnderflow, measureScale } from '../spline/underflow.ts';
import { type Numbers, operation } from './operation.ts';

const UNPACK_COST = 4;

function solveAndCheck(job: Job, grid: Grid, names: readonly Derivative[]): Numbers {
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
      job.add('firstNonFinite', { values: planes[name] }, { items, cost: SCAN_COST * items, refuse });
    }
  });
  return { outputs: names.map((name) => ({ name, address: planes[name] })), places };
}

function unpack(job: Job, { table, x, y, layout }: Fitted, names: readonly Derivative[]): Numbers {
  const { kernel } = job;
  const places: GridPlaces = {
    kind: 'grid',
    x: kernel.floats(x.coordinates, x.nodes),
    y: kernel.floats(y.coordinates, y.nodes),
    layout,
  };
  const [rows] = shapeOf(places);
  const size = x.nodes * y.nodes;
  job.phase = 'evaluate';
  const outputs = names.map((name) => {
    const address = job.take(8 * size);
    const [uOrder, vOrder] = inLayout(layout, ...ORDERS[name]);
    job.add(
      'unpack',
      { table, uOrder, vOrder, plane: address },
      {
        items: rows,
        cost: UNPACK_COST * size,
      },
    );
    return { name, address };
  });
  return { outputs, places };
}

export const derivatives = operation({
  name: 'derivatives',
  path: '/derivatives',
  summary: 'The derivatives at every node',
  description: 'Each output is laid out as z is.',
  targets: [],
  options: Type.Partial(
    Type.Object({
      outputs: Words(DERIVATIVES, {
        description: 'The arrays to answer with, in this order. Default: `dx,dy,dxy`.',
      }),
    }),
  ),
  gives: { outputs: DERIVATIVES, byDefault: DERIVATIVES },
  workBytes: 24,
  example: {
    request: { outputs: ['dx', 'dy'] },
    answer: {
      algorithm: 'reduced',
      dx: [
        [0, 2],
        [2, 4],
        [6, 8],
      ],
      dy: [
        [1, 1],
        [2, 2],
        [4, 4],
      ],
    },
  },
  *answer(source, _arrays, { outputs = DERIVATIVES }) {
    const { algorithm, origin } = source;
    if (isFitted(source))
      return { ...(yield* run((job) => unpack(job, source, outputs))), algorithm, warnings: source.warnings };
    const grid = yield* shape(source);
    yield* run((job) => checkValues(job, grid));
    const numbers = yield* run((job) => solveAndCheck(job, grid, outputs));
    return { ...numbers, algorithm, flat: origin.isFlat, warnings: origin.warnings ?? [] };
  },
});
