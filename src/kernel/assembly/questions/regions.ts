// The rectangles of a request, and their tiles: parts of bounded work, which let even one rectangle be shared out.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { liesOutside } from '../surface/place';
import { Table } from '../surface/table';
import { U_SPAN, V_SPAN } from './room';
import { Beyond, Span } from './span';

export function uSpan(): Span {
  return changetype<Span>(scratch + U_SPAN);
}

export function vSpan(): Span {
  return changetype<Span>(scratch + V_SPAN);
}

@unmanaged
export class Regions {
  table: Table;
  /** The first bound along each axis, in a list of rows of four or in the edges of a grid. */
  us: usize;
  vs: usize;
  /** The cells in a row of a grid, or 0 for a list. */
  columns: i32;
  count: i32;
  beyond: Beyond;
  /** Whether a rectangle's edges matter by themselves. */
  areClosed: bool;
  /** The cells along a tile's side. */
  side: i32;
  /** The index of each region's first tile, and one more, as numbers. */
  starts: usize;

  /** For the two bounds at `index`. The cells of a grid have no direction. */
  setSpan(span: Span, isU: bool, index: i32): void {
    const bounds = isU ? this.us : this.vs;
    span.set(
      isU ? this.table.u : this.table.v,
      floatAt(bounds, index),
      floatAt(bounds, index + 1),
      this.beyond,
    );
    if (this.columns) span.sign = abs(span.sign);
    if (this.areClosed && this.table.hasHoles) span.close();
  }

  /** Sets the two spans. */
  enter(region: i32): void {
    const columns = this.columns;
    this.setSpan(uSpan(), true, columns ? region / columns : 4 * region);
    this.setSpan(vSpan(), false, columns ? region % columns : 4 * region);
  }

  firstTile(region: i32): i32 {
    return i32(floatAt(this.starts, region));
  }

  /** Sets the two spans and their tiles. Returns the region. */
  enterTile(tile: i32): i32 {
    let region = 0;
    for (let end = this.count; end - region > 1; ) {
      const middle = (region + end) >> 1;
      if (floatAt(this.starts, middle) <= tile) region = middle;
      else end = middle;
    }
    this.enter(region);
    const index = tile - this.firstTile(region);
    const across = vSpan().tiles(this.side);
    uSpan().enterTile(index / across, this.side);
    vSpan().enterTile(index % across, this.side);
    return region;
  }
}

export function makeRegions(
  _from: i32,
  _to: i32,
  regions: Regions,
  table: Table,
  us: usize,
  vs: usize,
  columns: i32,
  count: i32,
  beyond: Beyond,
  areClosed: bool,
): i32 {
  regions.table = table;
  regions.us = us;
  regions.vs = vs;
  regions.columns = columns;
  regions.count = count;
  regions.beyond = beyond;
  regions.areClosed = areClosed;
  return NO_FAULT;
}

/** For a list. */
export function firstRegionOutside(from: i32, to: i32, regions: Regions): i32 {
  for (let k = 2 * from; k < 2 * to; k++) {
    const index = 2 * k - (k & 1);
    if (liesOutside(regions.table.u, floatAt(regions.us, index))) return k >> 1;
    if (liesOutside(regions.table.v, floatAt(regions.vs, index))) return k >> 1;
  }
  return NO_FAULT;
}

/** `settled` is 0, or a flag for each region that tells whether it has its answer already. */
export function isSettled(settled: usize, region: i32): bool {
  return settled !== 0 && load<bool>(settled + region);
}

function tileCount(side: i32): f64 {
  return f64(uSpan().tiles(side)) * f64(vSpan().tiles(side));
}

/** Stores each region's count of tiles, and of their cells. A settled region has none. */
export function countTiles(
  from: i32,
  to: i32,
  regions: Regions,
  settled: usize,
  side: i32,
  tiles: usize,
  cells: usize,
): i32 {
  for (let k = from; k < to; k++) {
    const isOpen = !isSettled(settled, k);
    if (isOpen) regions.enter(k);
    setFloat(tiles, k, isOpen ? tileCount(side) : 0);
    setFloat(cells, k, isOpen ? tileCount(1) : 0);
  }
  return NO_FAULT;
}

function accumulate(counts: usize, length: i32): void {
  let sum: f64 = 0;
  for (let k = 0; k <= length; k++) {
    const count = floatAt(counts, k);
    setFloat(counts, k, sum);
    sum += count;
  }
}

/** Turns each count into the sum of those before it, and appends the total. Those of the tiles are then the `starts`. */
export function numberTiles(
  _from: i32,
  _to: i32,
  regions: Regions,
  side: i32,
  tiles: usize,
  cells: usize,
): i32 {
  accumulate(tiles, regions.count);
  accumulate(cells, regions.count);
  regions.side = side;
  regions.starts = tiles;
  return NO_FAULT;
}
