// The surface on a grid, axis by axis: each row of the result cuts the cells that it needs once, then reads the cuts.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Section, Weights } from './hermite';
import { Outside, Place } from './place';
import { NODE_BYTES, Table } from './table';

/** Columns of the result are taken so many at a time: their weights then fit the scratch space. */
const STRIP: i32 = 512;
const SLOT_BYTES: usize = 48;

export function stripCount(columns: i32): i32 {
  return (columns + STRIP - 1) / STRIP;
}

/** A column of the result. Its weights follow it. */
@unmanaged
class Column {
  cut: Cut;
  blank: i32;

  @inline static at(index: i32): Column {
    return changetype<Column>(scratch + (2 + index) * SLOT_BYTES);
  }

  @inline get weights(): Weights {
    return changetype<Weights>(changetype<usize>(this) + offsetof<Column>());
  }
}

/** A cell that neighbouring columns share. */
@unmanaged
class Cut extends Section {
  cellOffset: usize;

  @inline static at(index: i32): Cut {
    return changetype<Cut>(scratch + (2 + STRIP + index) * SLOT_BYTES);
  }
}

/** Returns the number of cuts. */
function prepareStrip(table: Table, vs: usize, count: i32, order: i32, outside: Outside): i32 {
  const place = changetype<Place>(scratch);
  let cuts = 0;
  for (let k = 0, cell = -1; k < count; k++) {
    const column = Column.at(k);
    column.blank = place.locate(table.v, floatAt(vs, k), outside);
    column.weights.set(place, order);
    if (place.cell !== cell) {
      cell = place.cell;
      Cut.at(cuts++).cellOffset = cell * NODE_BYTES;
    }
    column.cut = Cut.at(cuts - 1);
  }
  return cuts;
}

/** Returns the first column that overflows, or NO_FAULT. */
function resampleRow(
  table: Table,
  at: f64,
  order: i32,
  outside: Outside,
  cuts: i32,
  count: i32,
  output: usize,
): i32 {
  const place = changetype<Place>(scratch);
  const u = changetype<Weights>(scratch + SLOT_BYTES);
  const rowIsBlank = place.locate(table.u, at, outside);
  u.set(place, order);
  const row = table.node(place.cell, 0);
  const rowBytes = table.rowBytes;
  for (let k = 0; k < cuts; k++) {
    const cut = Cut.at(k);
    cut.cut(row + cut.cellOffset, rowBytes, u);
  }
  for (let k = 0; k < count; k++) {
    const column = Column.at(k);
    let value = column.cut.read(column.weights);
    if (rowIsBlank | column.blank) value = NaN;
    else if (!isFinite(value)) return k;
    setFloat(output, k, value);
  }
  return NO_FAULT;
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
  for (let item = from; item < to; ) {
    const firstColumn = (item / rows) * STRIP;
    const count = min(STRIP, columns - firstColumn);
    const cuts = prepareStrip(table, vs + (usize(firstColumn) << 3), count, vOrder, outside);
    for (let row = item % rows; row < rows && item < to; row++, item++) {
      const first = row * columns + firstColumn;
      const fault = resampleRow(
        table,
        floatAt(us, row),
        uOrder,
        outside,
        cuts,
        count,
        output + (usize(first) << 3),
      );
      if (fault !== NO_FAULT) return first + fault;
    }
  }
  return NO_FAULT;
}
