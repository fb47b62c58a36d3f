// The least and the greatest value in each region. Each is sought as the highest of sign·F, in four passes: bound the
// tiles, search the one with the region's highest node and a few others, then all that may beat those, and pick the best.
// Tiles share nothing while they are searched, so the answer is the same however the work is cut.
import { NO_FAULT, scratch, setFloat } from '../memory';
import { enterWholeCell } from '../surface/holes';
import { Outside } from '../surface/place';
import { valueAt } from '../surface/read';
import { SLOPE_U, SLOPE_V, Table } from '../surface/table';
import { Bounds, countShort, widest } from './bounds';
import { climb, summitS, summitT } from './climb';
import { loadPatch, uPiece, vPiece } from './patch';
import { Regions, uSpan, vSpan } from './regions';
import { LISTS, PATCHES } from './room';

/** Of the range of the region's nodes. */
const TOLERANCE: f64 = 1e-10;
const PEAK_BYTES: usize = 48;
/** A sample of about so many tiles, at least so far apart, raises the bar. On a rough table that saves most climbs. */
const SCOUTS = 13;

/** There are two for each tile and each region: at an even index for the least value, and then for the greatest. */
@unmanaged
class Peak {
  /** Above `base`, which is that of the region's highest node, so that a large offset costs no digits. */
  height: f64;
  base: f64;
  tolerance: f64;
  /** In the user's units. */
  u: f64;
  v: f64;
  /** A tile that needs no more searching. */
  doneTile: i32;
}

function peakAt(peaks: usize, index: i32): Peak {
  return changetype<Peak>(peaks + usize(index) * PEAK_BYTES);
}

function signAt(index: i32): f64 {
  return index & 1 ? 1 : -1;
}

function searchCell(table: Table, i: i32, j: i32, sign: f64, peak: Peak): void {
  const patch = scratch + PATCHES;
  const u = uPiece();
  const v = vPiece();
  u.set(table.u, uSpan().stretch, i);
  v.set(table.v, vSpan().stretch, j);
  if (table.hasHoles && !enterWholeCell(table, u, v)) return;
  loadPatch(table, u, v, sign, peak.base, patch);
  const height = climb(patch, peak.height, peak.tolerance);
  if (!(height > peak.height)) return;
  peak.height = height;
  peak.u = u.coordinate(table.u, summitS);
  peak.v = v.coordinate(table.v, summitT);
}

/** A flag for each cell of the tile's last two rows, so that none is searched twice. */
function flagAt(i: i32, j: i32): usize {
  return scratch + LISTS + ((i & 1) << 16) + (j - vSpan().first);
}

/** Searches those cells around a node in which one of its own Bézier points rises by more than `needed`. */
function searchAround(table: Table, i: i32, j: i32, sign: f64, needed: f64, peak: Peak): void {
  const node = table.node(i, j);
  for (let row = max(i - 1, uSpan().first); row <= min(i, uSpan().last); row++) {
    const uStep = table.u.width(row) * (row < i ? -1.0 / 3 : 1.0 / 3);
    const uRise = sign * uStep * load<f64>(node, SLOPE_U);
    for (let column = max(j - 1, vSpan().first); column <= min(j, vSpan().last); column++) {
      const vStep = sign * table.v.width(column) * (column < j ? -1.0 / 3 : 1.0 / 3);
      const vRise = vStep * load<f64>(node, SLOPE_V);
      const inner = uRise + vRise + uStep * (vStep * load<f64>(node, SLOPE_U + SLOPE_V));
      const isPromising = i32(needed < 0) | i32(needed < uRise) | i32(needed < vRise) | i32(needed < inner);
      if (!isPromising || load<bool>(flagAt(row, column))) continue;
      store<bool>(flagAt(row, column), true);
      searchCell(table, row, column, sign, peak);
    }
  }
}

/** Searches the entered tile, where it may reach past both the peak and `floor`. */
function searchTile(table: Table, sign: f64, floor: f64, peak: Peak): void {
  const first = vSpan().first;
  const last = vSpan().last;
  const vWidth = widest(table.v, first, last);
  for (let i = uSpan().first; i <= uSpan().last + 1; i++) {
    const uWidth = widest(table.u, max(i - 1, uSpan().first), min(i, uSpan().last));
    for (let j = first; j <= last; j += 16) v128.store(flagAt(i, j), i8x16.splat(0));
    for (let j = first; ; j++) {
      const bar = max(peak.height + peak.tolerance, floor);
      j += countShort(table.node(i, j), last + 2 - j, sign, peak.base, bar, uWidth, vWidth);
      if (j > last + 1) break;
      searchAround(table, i, j, sign, bar - (sign * load<f64>(table.node(i, j)) - peak.base), peak);
    }
  }
}

function searchIfPromising(regions: Regions, bounds: usize, tile: i32, sign: f64, peak: Peak): void {
  const bound = Bounds.at(bounds, tile);
  if (tile === peak.doneTile || !(bound.top(sign) - peak.base + bound.reach > peak.height + peak.tolerance))
    return;
  regions.enterTile(tile);
  searchTile(regions.table, sign, -Infinity, peak);
}

export function boundTiles(from: i32, to: i32, regions: Regions, bounds: usize): i32 {
  for (let tile = from; tile < to; tile++) {
    regions.enterTile(tile);
    Bounds.at(bounds, tile).set(regions.table, uSpan().first, uSpan().last, vSpan().first, vSpan().last);
  }
  return NO_FAULT;
}

export function startPeaks(from: i32, to: i32, regions: Regions, bounds: usize, peaks: usize): i32 {
  for (let k = from; k < to; k++) {
    const sign = signAt(k);
    const peak = peakAt(peaks, k);
    let depth = -Infinity;
    let highestTile = -1;
    peak.height = peak.base = -Infinity;
    const first = regions.firstTile(k >> 1);
    const end = regions.firstTile((k >> 1) + 1);
    for (let tile = first; tile < end; tile++) {
      const top = Bounds.at(bounds, tile).top(sign);
      depth = max(depth, Bounds.at(bounds, tile).top(-sign));
      if (top <= peak.base) continue;
      peak.base = top;
      highestTile = tile;
    }
    if (highestTile < 0) continue;
    // An error in log z is a share of z. Nothing finer than the values' last bit is sought.
    const range = TOLERANCE * peak.base + TOLERANCE * depth;
    peak.tolerance = (regions.table.isLog ? min(range, TOLERANCE) : range) + f64.EPSILON * abs(peak.base);
    regions.enterTile(highestTile);
    // The highest node may lie just outside the region, and then the tile's lower parts matter too.
    searchTile(regions.table, sign, -f64.MIN_NORMAL_VALUE, peak);
    peak.doneTile = peak.height < 0 ? -1 : highestTile;
    const stride = max(SCOUTS, (end - first) / SCOUTS);
    for (let tile = first + stride; tile < end; tile += stride)
      searchIfPromising(regions, bounds, tile, sign, peak);
  }
  return NO_FAULT;
}

export function searchTiles(
  from: i32,
  to: i32,
  regions: Regions,
  bounds: usize,
  peaks: usize,
  found: usize,
): i32 {
  for (let k = from; k < to; k++) {
    const peak = peakAt(found, k);
    const start = peakAt(peaks, 2 * regions.enterTile(k >> 1) + (k & 1));
    memory.copy(changetype<usize>(peak), changetype<usize>(start), PEAK_BYTES);
    searchIfPromising(regions, bounds, k >> 1, signAt(k), peak);
  }
  return NO_FAULT;
}

/** `outputs` are six arrays: the least value, its u and its v, and then the greatest's. Faults at an overflow. */
export function pickPeaks(
  from: i32,
  to: i32,
  regions: Regions,
  peaks: usize,
  found: usize,
  outputs: usize,
): i32 {
  for (let k = from; k < to; k++) {
    let peak = peakAt(peaks, k);
    for (let tile = regions.firstTile(k >> 1); tile < regions.firstTile((k >> 1) + 1); tile++) {
      const other = peakAt(found, 2 * tile + (k & 1));
      if (other.height > peak.height) peak = other;
    }
    if (peak.height === -Infinity) peak.u = peak.v = NaN;
    const value = valueAt(regions.table, peak.u, peak.v, Outside.Nan, 0, 0);
    if (value === Infinity || peak.height === Infinity) return k;
    const index = 3 * (k & 1) * regions.count + (k >> 1);
    setFloat(outputs, index, value);
    setFloat(outputs, index + regions.count, peak.u);
    setFloat(outputs, index + 2 * regions.count, peak.v);
  }
  return NO_FAULT;
}
