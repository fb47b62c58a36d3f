// Integrals cell by cell, where they are no product of two axes' weights: around holes, and on a surface fitted in log z.
import { NO_FAULT, scratch } from '../memory';
import { Section, Weights } from '../surface/hermite';
import { enterWholeCell, hasValue, isWhole } from '../surface/holes';
import { Table } from '../surface/table';
import { setMeanWeights } from './mean-weights';
import { loadPatch } from './patch';
import { meanOfPatch } from './patch-mean';
import { Piece } from './piece';
import { isSettled, Regions, uSpan, vSpan } from './regions';
import { LISTS, PATCHES, SPARE, U_PIECE } from './room';
import { Span } from './span';
import { writeTotals } from './totals';

/** The columns of a tile that are weighed at once, to serve all its rows. */
const COLUMNS = 32;

/** The integrals of z and of 1 over a tile's whole cells, in the spans' units, and those spans' scales. */
@unmanaged
class Sums {
  sum: f64;
  measure: f64;
  uScale: f64;
  vScale: f64;

  @inline static at(array: usize, tile: i32): Sums {
    return changetype<Sums>(array + usize(tile) * offsetof<Sums>());
  }
}

/** A piece of a row or a column of cells. The weights of its mean follow it. */
@unmanaged
class Side extends Piece {
  /** Its length in the span's unit. */
  measure: f64;

  @inline get weights(): Weights {
    return changetype<Weights>(changetype<usize>(this) + offsetof<Side>());
  }

  lay(table: Table, span: Span, cell: i32): void {
    this.set(span.axis, span.stretch, cell);
    this.measure = this.length / span.unit;
    setMeanWeights(this.weights, table, span.axis, this);
  }
}

function columnAt(index: i32): Side {
  return changetype<Side>(scratch + LISTS + index * (offsetof<Side>() + offsetof<Weights>()));
}

/** A line along a knot counts if the cell on either side is whole, and then moves into that one. */
function enterBeside(table: Table, u: Side, v: Side): bool {
  if (!u.isOnKnot && !v.isOnKnot) return false;
  const exists = enterWholeCell(table, u, v);
  setMeanWeights(u.weights, table, table.u, u);
  setMeanWeights(v.weights, table, table.v, v);
  return exists;
}

function meanOfCell(table: Table, u: Side, v: Side): f64 {
  if (table.isLog) {
    loadPatch(table, u, v, 1, 0, scratch + PATCHES);
    return meanOfPatch(scratch + PATCHES, u.growth(table.u), v.growth(table.v));
  }
  const section = changetype<Section>(scratch + SPARE);
  section.cut(table.node(u.cell, v.cell), table.rowBytes, v.weights);
  return section.read(u.weights);
}

/** A tile inside a large hole is not worth weighing. */
function isTileEmpty(table: Table): bool {
  for (let i = uSpan().first; i <= uSpan().last + 1; i++)
    for (let j = vSpan().first; j <= vSpan().last + 1; j++) if (hasValue(table.node(i, j))) return false;
  return true;
}

function sumTile(table: Table, sums: Sums): void {
  const u = changetype<Side>(scratch + U_PIECE);
  let sum: f64 = 0;
  let measure: f64 = 0;
  for (let first = vSpan().first; first <= vSpan().last; first += COLUMNS) {
    const columns = min(vSpan().last + 1 - first, COLUMNS);
    for (let k = 0; k < columns; k++) columnAt(k).lay(table, vSpan(), first + k);
    for (let i = uSpan().first; i <= uSpan().last; i++) {
      u.lay(table, uSpan(), i);
      for (let k = 0; k < columns; k++) {
        const v = columnAt(k);
        const area = u.measure * v.measure;
        if (area === 0 || !(isWhole(table, u.cell, v.cell) || enterBeside(table, u, v))) continue;
        sum += area * meanOfCell(table, u, v);
        measure += area;
      }
    }
  }
  sums.sum = sum;
  sums.measure = measure;
}

export function integrateTiles(from: i32, to: i32, regions: Regions, sums: usize): i32 {
  for (let tile = from; tile < to; tile++) {
    regions.enterTile(tile);
    const own = Sums.at(sums, tile);
    own.sum = own.measure = 0;
    own.uScale = uSpan().scale;
    own.vScale = vSpan().scale;
    if (!isTileEmpty(regions.table)) sumTile(regions.table, own);
  }
  return NO_FAULT;
}

/** Faults at a region that overflows. */
export function addTiles(
  from: i32,
  to: i32,
  regions: Regions,
  settled: usize,
  sums: usize,
  integrals: usize,
  areas: usize,
  means: usize,
): i32 {
  for (let k = from; k < to; k++) {
    if (isSettled(settled, k)) continue;
    let sum: f64 = 0;
    let measure: f64 = 0;
    let uScale: f64 = 1;
    let vScale: f64 = 1;
    for (let index = regions.firstTile(k); index < regions.firstTile(k + 1); index++) {
      const tile = Sums.at(sums, index);
      sum += tile.sum;
      measure += tile.measure;
      uScale = tile.uScale;
      vScale = tile.vScale;
    }
    if (!writeTotals(k, sum, measure, uScale, vScale, integrals, areas, means)) return k;
  }
  return NO_FAULT;
}
