// Between two lines as they lie in their planes, and one line of pairs. Along a row, two nodes are copied at a time.
// A copy out tells whether the sum of its slopes is finite. If so they all are, and so are their lines' values.
import { NO_FAULT } from '../memory';
import { firstNonFinite } from '../scan';
import { pairOf, SLOPE_V, Table } from '../surface/table';
import { Lines } from './lines';
import { PAIR_BYTES } from './plan';

function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

function isFiniteSum(sum: v128): bool {
  return isFinite(f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
}

/** Also widens `range` to the first line's values: two candidates for the least, then two for the greatest. */
export function copyIn(
  first: usize,
  second: usize,
  stride: usize,
  pair: usize,
  count: i32,
  range: usize,
): void {
  const end = pair + count * PAIR_BYTES;
  let least = v128.load(range);
  let greatest = v128.load(range, 16);
  for (const last = stride === 8 ? end - PAIR_BYTES : 0; pair < last; pair += 32, first += 16, second += 16) {
    const a = v128.load(first);
    const b = v128.load(second);
    least = f64x2.pmin(least, a);
    greatest = f64x2.pmax(greatest, a);
    v128.store(pair, inline.always(firstLanes(a, b)));
    v128.store(pair, inline.always(secondLanes(a, b)), PAIR_BYTES);
  }
  for (; pair < end; pair += PAIR_BYTES, first += stride, second += stride) {
    least = f64x2.pmin(least, v128.load64_splat(first));
    greatest = f64x2.pmax(greatest, v128.load64_splat(first));
    v128.store(pair, pairOf(first, second));
  }
  v128.store(range, least);
  v128.store(range, greatest, 16);
}

/** Each line's slope at its last node lies `lineCount` numbers after that at its first. */
export function copyGiven(lines: Lines, first: usize, second: usize, lineCount: i32): void {
  const toLast = usize(lineCount) << 3;
  for (let k = 0; k < lines.pairs; k++, first += 8, second += 8) {
    v128.store(lines.slope(k, 0), pairOf(first, second));
    v128.store(lines.slope(k, lines.plan.nodes - 1), pairOf(first + toLast, second + toLast));
  }
}

export function copyToPlanes(slope: usize, count: i32, first: usize, second: usize, stride: usize): bool {
  const end = slope + count * PAIR_BYTES;
  let sum = f64x2.splat(0);
  for (
    const last = stride === 8 ? end - PAIR_BYTES : 0;
    slope < last;
    slope += 32, first += 16, second += 16
  ) {
    const a = v128.load(slope);
    const b = v128.load(slope, PAIR_BYTES);
    sum = f64x2.add(sum, f64x2.add(a, b));
    v128.store(first, inline.always(firstLanes(a, b)));
    v128.store(second, inline.always(secondLanes(a, b)));
  }
  for (; slope < end; slope += PAIR_BYTES, first += stride, second += stride) {
    const pair = v128.load(slope);
    sum = f64x2.add(sum, pair);
    v128.store64_lane(first, pair, 0);
    v128.store64_lane(second, pair, 1);
  }
  return inline.always(isFiniteSum(sum));
}

/** `count` nodes of each pair, from node `from` on, go to a row of the table each, from `row` and `column` on. */
export function copyToTable(lines: Lines, from: i32, count: i32, table: Table, row: i32, column: i32): bool {
  const step = table.givenStep;
  const toSlopes = lines.slopes - lines.values;
  let sum = f64x2.splat(0);
  for (let k = 0; k < lines.pairs; k++) {
    let node = table.givenNode(row + k, column);
    for (
      let value = lines.value(k, from), end = value + count * PAIR_BYTES;
      value < end;
      value += PAIR_BYTES
    ) {
      const slopes = v128.load(value + toSlopes);
      sum = f64x2.add(sum, slopes);
      v128.store(node, v128.load(value));
      v128.store(node, slopes, SLOPE_V);
      node += step;
    }
  }
  return inline.always(isFiniteSum(sum));
}

/**
 * The place of a value that is not finite, or else of such a slope, counting two values and then two slopes a node.
 * There is none if only the sum overflowed.
 */
export function firstFlaw(value: usize, slope: usize, count: i32): i32 {
  let k = firstNonFinite(0, 2 * count, value);
  if (k !== NO_FAULT) return 4 * (k >> 1) + (k & 1);
  k = firstNonFinite(0, 2 * count, slope);
  return k === NO_FAULT ? k : 4 * (k >> 1) + (k & 1) + 2;
}
