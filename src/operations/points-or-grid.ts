// The three ways to say where to look: a list of pairs, their two coordinates apart, or the axes of a grid.
import { notANumber } from '../grid/check-array.ts';
import {
  checkGridTarget,
  checkOneWay,
  checkPair,
  checkTarget,
  expectedTarget,
} from '../grid/check-targets.ts';
import { type Fields, withNulls } from '../grid/fields.ts';
import type { GridPlaces, ListPlaces } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import type { TargetName } from '../grid/targets.ts';
import { newFloats, type Procedure } from '../spline/procedure.ts';
import { withNanAdvice } from './refuse-point.ts';

type Coordinate = 'x' | 'y' | 'z';

const POINTS = { x: 'pointsX', y: 'pointsY', z: 'pointsZ' } as const;
const GRID = { x: 'gridX', y: 'gridY', z: 'gridZ' } as const;

function* paired(names: readonly string[], lists: [Float64Array, Float64Array]): Procedure<Float64Array> {
  const [{ length }, second] = lists;
  if (second.length !== length) {
    const detail = `${names[0]} has length ${length}, but ${names[1]} has ${second.length}. Give each point both coordinates.`;
    throw new Problem('wrong-shape', detail, `/${names[1]}`);
  }
  return yield* newFloats(2 * length, (job, address) => {
    for (const [k, list] of lists.entries())
      job.add('spread', { source: list.byteOffset, target: address + 8 * k, stride: 2 }, { items: length });
  });
}

/** A `null` coordinate or point is a NaN, which only `outside=nan` takes. */
function readNulls(given: Fields['arrays'], names: TargetName[], outside: string): Fields['arrays'] {
  const arrays = { ...given };
  for (const name of names) {
    const array = given[name];
    const flaw = array?.flaw;
    const expected = expectedTarget(name);
    if (!flaw || !('found' in flaw) || flaw.found !== 'null') continue;
    if (outside === 'nan') arrays[name] = withNulls(array);
    else if (flaw.path.length === expected.shape.length)
      throw withNanAdvice(notANumber(expected, flaw.path, flaw.found));
  }
  return arrays;
}

/** A grid's layout is the caller's to add. */
export function* pointsOrGrid(
  given: Fields['arrays'],
  columns: [Coordinate, Coordinate],
  outside: string,
): Procedure<ListPlaces | Omit<GridPlaces, 'layout'>> {
  const [first, second] = columns;
  const apart = [POINTS[first], POINTS[second]] as const;
  const axes = [GRID[first], GRID[second]] as const;
  checkOneWay(given, [['points'], apart, axes]);
  const arrays = readNulls(given, ['points', ...apart, ...axes], outside);
  const grid = checkGridTarget(arrays, axes);
  if (grid) return { kind: 'grid', x: grid[0], y: grid[1], labels: columns };
  const lists = checkPair(arrays, apart);
  const values = lists ? yield* paired(apart, lists) : checkTarget(arrays, 'points', columns);
  if (values) return { kind: 'list', columns, values };
  const detail = `points is missing. Say where to look: give it pairs of ${first} and ${second}, or else give both ${axes.join(' and ')}.`;
  throw new Problem('missing', detail, '/points');
}
