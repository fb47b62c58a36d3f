// Finding a table's holes, and refusing the values that its options do not allow.
import { type Grid, inLayout, repeatsFirstLine } from '../grid/grid.ts';
import { adviceForMarker, notAValue, refusedNode } from '../grid/holes.ts';
import { Problem } from '../grid/problem.ts';
import { type Procedure, run } from './procedure.ts';
import { shareSeamHoles } from './seams.ts';
import { Survey, type Tally } from './survey.ts';

function notPositive(grid: Grid, index: number): Problem {
  const value = grid.z[index] ?? 0;
  const rest =
    `is ${value}, but a log scale needs values above 0. Set ?scaleZ=linear, or to keep the surface within the values, ` +
    `?scaleZ=linear&method=monotone. ${adviceForMarker(grid, value)}`;
  return refusedNode('invalid-option', grid, index, rest);
}

/** Leaves NaN in every hole, and tells of the values as they were given. */
export function* markHoles(grid: Grid): Procedure<Tally> {
  const allowsHoles = grid.holes !== 'error';
  const survey = yield* run((job) => new Survey(job, grid.z, grid.nodata, allowsHoles));
  const refused = survey.find(
    ({ least, greatest, holes }) =>
      least === -Infinity || greatest === Infinity || (holes > 0 && !allowsHoles),
  );
  if (refused !== undefined) throw notAValue(grid, refused);
  const low = grid.scaleZ === 'log' ? survey.find(({ least }) => least <= 0) : undefined;
  if (low !== undefined) throw notPositive(grid, low);
  return survey.total();
}

/** Counts the holes that are left once the two lines of each seam have shared their values. */
export function* mendSeams(grid: Grid, holes: number): Procedure<number> {
  if (holes === 0 || ![grid.x, grid.y].some(repeatsFirstLine)) return holes;
  const survey = yield* run((job) => {
    shareSeamHoles(job, grid);
    return new Survey(job, grid.z);
  });
  return survey.total().holes;
}

/** Refuses a grid with skipped holes on which the surface would exist nowhere. */
export function* checkWholeCell(grid: Grid): Procedure<void> {
  const [u, v] = inLayout(grid.layout, grid.x, grid.y);
  const refuse = () => {
    const detail =
      'No cell has a value at all four of its corners, so with the holes skipped there is no surface. Set ?holes=fill.';
    return new Problem('incomplete-grid', detail, '/z');
  };
  yield* run((job) =>
    job.add(
      'needWholeCell',
      {
        values: grid.z.byteOffset,
        rows: u.coordinates.length,
        columns: v.coordinates.length,
        uWraps: u.period !== undefined,
        vWraps: v.period !== undefined,
      },
      { cost: grid.z.length, refuse },
    ),
  );
}
