// Where along one axis a surface has given values.
import { sizeOf } from '../grid/fields.ts';
import { inLayout } from '../grid/grid.ts';
import type { Outside } from '../grid/options.ts';
import { type Places, shapeOf } from '../grid/places.ts';
import type { Problem } from '../grid/problem.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import type { Fitted } from './fit.ts';
import type { Job } from './job.ts';

/** In nanoseconds. */
const LOOK_UP_COST = 200;
const CELL_COST = 10;
const BOUND_COST = 5;
/** So many blocks are passed over in the time that it takes to walk a cell. */
const BLOCKS_A_CELL = 8;
/** More solutions than any line has. */
const HIGHEST_RANK = 2 ** 30;

export interface LookUps {
  unknown: 'x' | 'y';
  /** Pairs of the known coordinate and z, or a grid with a row for each known coordinate. */
  places: Places;
  root: number;
  outside: Outside;
  refuse(index: number): Problem;
}

/** Gives the addresses of the solutions and of their counts. */
export function findRoots(job: Job, surface: Fitted, { unknown, places, root, outside, refuse }: LookUps) {
  const { table } = surface;
  const shape = shapeOf(places);
  const items = sizeOf(shape);
  const { cells } = surface[unknown];
  const strips = surface[unknown === 'x' ? 'y' : 'x'].cells;
  const isAlongU = inLayout(surface.layout, 'x', 'y')[0] === unknown;
  job.phase = 'evaluate';

  // Bounds on blocks of cells let a look-up pass over most of its line. A few look-ups are quicker without.
  const isBounded = CELL_COST * items > BOUND_COST * strips;
  const blockCells = isBounded ? Math.max(Math.ceil(Math.sqrt(cells / BLOCKS_A_CELL)), 4) : cells;
  const blocks = strips * Math.ceil(cells / blockCells);
  const line = { table, isAlongU, blockCells, bounds: isBounded ? job.take(16 * blocks) : 0 };
  if (isBounded) job.add('boundStrips', line, { items: blocks, cost: BOUND_COST * cells * strips });

  const [knowns, levels] =
    places.kind === 'list' ? [places.values, places.values.subarray(1)] : [places.x, places.y];
  const outputs = { solutions: job.take(8 * items), counts: job.take(8 * items) };
  // On rough ground, no block can be passed over.
  const walked = isBounded ? cells / 2 : cells;
  job.add(
    'invert',
    {
      ...line,
      knowns: knowns.byteOffset,
      levels: levels.byteOffset,
      columns: shape[1] ?? 0,
      outside: OUTSIDE_MODES.indexOf(outside),
      root: Math.sign(root) * Math.min(Math.abs(root), HIGHEST_RANK),
      ...outputs,
    },
    { items, cost: items * (LOOK_UP_COST + CELL_COST * walked), refuse },
  );
  return outputs;
}
