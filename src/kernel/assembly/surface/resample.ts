// The surface on a grid, axis by axis. Each row of the table that is needed is cut along v once, at all the columns of
// the result. A row of the result is then a weighted sum of two such cuts, with neighbouring columns as the SIMD lanes.
import { add, mul, sub } from '../lanes';
import { fill, floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Weights } from './hermite';
import { BLANK, Outside, Place } from './place';
import { finished, isUnscaled, READ_BYTES } from './read';
import { NODE_BYTES, Table } from './table';

/** As many columns at a time as fit the scratch space, with their weights and two cuts: long runs of memory are quicker. */
const STRIP: i32 = 2048;
const SLOT_BYTES: usize = 48;

export function stripCount(columns: i32): i32 {
  return (columns + STRIP - 1) / STRIP;
}

/** A column of the result. Its weights follow it. */
@unmanaged
class Column {
  cellOffset: usize;
  state: i32;

  @inline static at(index: i32): Column {
    return changetype<Column>(scratch + READ_BYTES + index * SLOT_BYTES);
  }

  @inline get weights(): Weights {
    return changetype<Weights>(changetype<usize>(this) + 8);
  }
}

/** A row of the table at two neighbouring columns: z, as anchor plus change, and its slope along u. */
@unmanaged
class Cut {
  anchor: v128;
  change: v128;
  slope: v128;

  /** There is room for one odd row and one even one. */
  @inline static firstOf(row: i32): Cut {
    return changetype<Cut>(Column.at(STRIP + (row & 1) * (STRIP / 2)));
  }

  @inline get next(): Cut {
    return changetype<Cut>(changetype<usize>(this) + SLOT_BYTES);
  }
}

/** An odd count is made even by repeating the last column. Returns BLANK if any column is. */
function prepareStrip(table: Table, vs: usize, count: i32, order: i32, outside: Outside): i32 {
  const place = changetype<Place>(scratch);
  let states = 0;
  for (let k = 0; k < count + (count & 1); k++) {
    const column = Column.at(k);
    column.state = place.locate(table.v, floatAt(vs, min(k, count - 1)), outside);
    column.cellOffset = place.cell * NODE_BYTES;
    column.weights.setFor(table, place, order);
    states |= column.state;
  }
  return states;
}

function cutRow(table: Table, row: i32, count: i32): void {
  const nodes = table.node(row, 0);
  let cut = Cut.firstOf(row);
  for (let k = 0; k < count; k += 2, cut = cut.next) {
    const left = Column.at(k);
    const right = changetype<Column>(changetype<usize>(left) + SLOT_BYTES);
    const leftAnchor = left.weights.anchor(nodes + left.cellOffset);
    const leftChange = left.weights.change(nodes + left.cellOffset);
    const rightAnchor = right.weights.anchor(nodes + right.cellOffset);
    const rightChange = right.weights.change(nodes + right.cellOffset);
    cut.anchor = v128.shuffle<f64>(leftAnchor, rightAnchor, 0, 2);
    cut.change = v128.shuffle<f64>(leftChange, rightChange, 0, 2);
    cut.slope = v128.shuffle<f64>(add(leftAnchor, leftChange), add(rightAnchor, rightChange), 1, 3);
  }
}

/** The cubic along u between the cuts of a cell's two rows. Returns the sum, which is finite if every value is. */
function joinCuts(cell: i32, u: Weights, count: i32, output: usize): f64 {
  const value0 = f64x2.splat(u.value0);
  const value1 = f64x2.splat(u.value1);
  const slope0 = f64x2.splat(u.slope0);
  const slope1 = f64x2.splat(u.slope1);
  const riseWeight = f64x2.splat(u.rise);
  let first = Cut.firstOf(cell);
  let second = Cut.firstOf(cell + 1);
  let sum = f64x2.splat(0);
  for (let left = count; left > 0; left -= 2, output += 16, first = first.next, second = second.next) {
    const rise = add(sub(second.anchor, first.anchor), sub(second.change, first.change));
    const nearer = add(
      mul(value0, add(first.anchor, first.change)),
      mul(value1, add(second.anchor, second.change)),
    );
    const slopes = add(mul(slope0, first.slope), mul(slope1, second.slope));
    const values = add(nearer, add(slopes, mul(riseWeight, rise)));
    sum = add(sum, values);
    if (left > 1) v128.store(output, values);
    else v128.store64_lane(output, values, 0);
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** An item is one row of one strip, strip by strip. No coordinate may be refused. Faults at an index of `output`. */
export function resample(
  from: i32,
  to: i32,
  table: Table,
  us: usize,
  rows: i32,
  vs: usize,
  columns: i32,
  outside: Outside,
  uOrder: i32,
  vOrder: i32,
  output: usize,
): i32 {
  const place = changetype<Place>(scratch);
  const u = changetype<Weights>(scratch + SLOT_BYTES);
  for (let item = from; item < to; ) {
    const firstColumn = (item / rows) * STRIP;
    const count = min(STRIP, columns - firstColumn);
    const strip = vs + (usize(firstColumn) << 3);
    const hasBlanks = prepareStrip(table, strip, count, vOrder, outside) === BLANK;
    for (let row = item % rows, lastCell = -2; row < rows && item < to; row++, item++) {
      const first = row * columns + firstColumn;
      const target = output + (usize(first) << 3);
      const atU = floatAt(us, row);
      if (place.locate(table.u, atU, outside) === BLANK) {
        fill(0, count, target, NaN);
        continue;
      }
      u.setFor(table, place, uOrder);
      const cell = place.cell;
      for (let k = cell; k <= cell + 1; k++)
        if (k !== lastCell && k !== lastCell + 1) cutRow(table, k, count);
      lastCell = cell;

      const isDone = isFinite(joinCuts(cell, u, count, target)) && isUnscaled(table, uOrder, vOrder);
      if (isDone && !hasBlanks) continue;
      for (let k = 0; k < count; k++) {
        if (Column.at(k).state === BLANK) {
          setFloat(target, k, NaN);
        } else if (!isDone) {
          const value = finished(floatAt(target, k), table, atU, floatAt(strip, k), outside, uOrder, vOrder);
          if (value === Infinity) return first + k;
          setFloat(target, k, value);
        }
      }
    }
  }
  return NO_FAULT;
}
