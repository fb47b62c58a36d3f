// Finding a table's holes, and the range of its values.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';

function markHoles(values: usize, count: i32, marker: f64, rounded: f64, target: usize): void {
  for (let k = 0; k < count; k++) {
    const value = floatAt(values, k);
    setFloat(target, k, value === marker || value === rounded ? NaN : value);
  }
}

/** Stores the least, the greatest and the count of NaNs. `pmin` and `pmax` pass over a NaN in their second place. */
function summarise(values: usize, count: i32, summary: usize): void {
  let lows = f64x2.splat(Infinity);
  let highs = f64x2.splat(-Infinity);
  let nans = i64x2.splat(0);
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    const first = v128.load(values + (usize(k) << 3));
    const second = v128.load(values + (usize(k) << 3), 16);
    lows = f64x2.pmin(f64x2.pmin(lows, first), second);
    highs = f64x2.pmax(f64x2.pmax(highs, first), second);
    nans = i64x2.sub(nans, i64x2.add(f64x2.ne(first, first), f64x2.ne(second, second)));
  }
  let least = min(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1));
  let greatest = max(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1));
  let holes = i64x2.extract_lane(nans, 0) + i64x2.extract_lane(nans, 1);
  for (; k < count; k++) {
    const value = floatAt(values, k);
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    if (F64.isNaN(value)) holes++;
  }
  setFloat(summary, 0, least);
  setFloat(summary, 1, greatest);
  setFloat(summary, 2, f64(holes));
}

/**
 * An item is a block, which must fit the scratch space. A value that equals `marker` or `rounded` counts as a hole,
 * and with `overwrites` it becomes NaN. A `marker` of NaN stands for none.
 */
export function survey(
  from: i32,
  to: i32,
  values: usize,
  count: i32,
  blockLength: i32,
  marker: f64,
  rounded: f64,
  overwrites: bool,
  summaries: usize,
): i32 {
  for (let block = from; block < to; block++) {
    const length = min(blockLength, count - block * blockLength);
    const given = values + (usize(block * blockLength) << 3);
    const marked = overwrites || F64.isNaN(marker) ? given : scratch;
    if (!F64.isNaN(marker)) markHoles(given, length, marker, rounded, marked);
    summarise(marked, length, summaries + 24 * usize(block));
  }
  return NO_FAULT;
}
