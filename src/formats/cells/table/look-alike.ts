// A matrix saved without its axes looks like a table with a number in its corner.
import { checkCoordinates } from '../../../grid/check-axis.ts';
import type { Fields, NumberArray } from '../../../grid/fields.ts';
import { inLayout } from '../../../grid/grid.ts';
import { Problem } from '../../../grid/problem.ts';
import type { Warning } from '../../../grid/warning.ts';
import type { Reading } from '../../format.ts';

export const MATRIX_ADVICE = 'If the file holds values alone, without axes, add ?form=matrix.';

/** Neighbouring cells of a grid are rarely further apart in width than this. */
const STEP_RATIO = 4;
/** The share of the first step that the second, scaled, may leave unexplained. */
const MISFIT = 0.3;

/** Refuses axes that are none with the way out for a matrix, and warns of those that look like its values. */
export function checkDataLikeAxes({ arrays, options }: Fields, corner: number, reading: Reading): Warning[] {
  const { x, y, z } = arrays as Record<'x' | 'y' | 'z', NumberArray>;
  try {
    checkCoordinates('x', x);
    checkCoordinates('y', y);
  } catch (error) {
    if (!(error instanceof Problem) || error.code !== 'invalid-axis') throw error;
    throw new Problem(error.code, `${error.message} ${MATRIX_ADVICE}`, error.pointer);
  }
  const layout = options.layout === 'yx' ? 'yx' : (reading.layout ?? 'xy');
  const [side, top] = inLayout(layout, x.values, y.values);
  const cell = (i: number, j: number) =>
    (i && j ? z.values[(i - 1) * top.length + j - 1] : i ? side[i - 1] : j ? top[j - 1] : corner) as number;
  const line = continues(cell, top.length + 1)
    ? 'row'
    : continues((j, i) => cell(i, j), side.length + 1) && 'column';
  if (!line) return [];
  const detail = `The table has a number in its corner, and its first ${line}, which is read as an axis, continues the values. ${MATRIX_ADVICE} If they are axes, add ?form=table.`;
  return [{ code: 'axes-look-like-data', detail }];
}

/** Whether the step from line 0 to line 1 is, all along, much like the one from line 1 to line 2. */
function continues(at: (line: number, k: number) => number, length: number): boolean {
  let [first, second, both] = [0, 0, 0];
  for (let k = 0; k < length; k++) {
    const [step, next] = [at(1, k) - at(0, k), at(2, k) - at(1, k)];
    if (Number.isNaN(step + next)) continue;
    first += step * step;
    second += next * next;
    both += step * next;
  }
  const ratio = both / second;
  return ratio >= 1 / STEP_RATIO && ratio <= STEP_RATIO && first - ratio * both <= MISFIT ** 2 * first;
}
