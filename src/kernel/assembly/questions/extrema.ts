// The least and the greatest value in each region. Each is sought as the highest of sign·F, in four passes: bound the
// tiles, start from the region's highest node, search the tiles that may beat it, and pick the best of those.
// Tiles share nothing while they are searched, so the answer is the same however the work is cut.
import { NO_FAULT, scratch, setFloat } from '../memory';
import { Outside } from '../surface/place';
import { valueAt } from '../surface/read';
import { NODE_BYTES, SLOPE_V, Table } from '../surface/table';
import { Bounds, reachOf } from './bounds';
import { climb, summitS, summitT } from './climb';
import { loadPatch, uPiece, vPiece } from './patch';
import { Regions, uSpan, vSpan } from './regions';
import { LISTS, PATCHES } from './room';

/** Of the range of the region's nodes. */
const TOLERANCE: f64 = 1e-10;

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
}

function peakAt(peaks: usize, index: i32): Peak {
  return changetype<Peak>(peaks + usize(index) * offsetof<Peak>());
}

function signAt(index: i32): f64 {
  return index & 1 ? 1 : -1;
}

function searchCell(table: Table, i: i32, j: i32, sign: f64, peak: Peak): void {
  const patch = scratch + PATCHES;
  if (!loadPatch(table, i, j, sign, peak.base, patch)) return;
  const height = climb(patch, peak.height, peak.tolerance);
  if (!(height > peak.height)) return;
  peak.height = height;
  peak.u = uPiece().coordinate(table.u, summitS);
  peak.v = vPiece().coordinate(table.v, summitT);
}

/** Searches the entered tile's cells that have a promising corner: one at `base`, or else one that may reach past the peak. */
function searchTile(table: Table, sign: f64, peak: Peak, isStart: bool): void {
  const firstRow = uSpan().first;
  const first = vSpan().first;
  const last = vSpan().last;
  for (let i = firstRow; i <= uSpan().last + 1; i++) {
    const uWidth = max(table.u.width(max(i - 1, firstRow)), table.u.width(min(i, uSpan().last)));
    let node = table.node(i, first);
    let before: f64 = 0;
    for (let j = first, previous = 0; j <= last + 1; j++, node += NODE_BYTES) {
      const after = table.v.width(min(j, last));
      const height = sign * load<f64>(node) - peak.base;
      const slopes = f64x2.abs(v128.load(node, SLOPE_V));
      const reach = reachOf(f64x2.abs(v128.load(node)), slopes, uWidth, before > after ? before : after);
      const isPromising = isStart
        ? height === 0 && peak.height < 0
        : height + reach > peak.height + peak.tolerance;
      // Two bits for each column: this row's node, and the one above it.
      const flags = scratch + LISTS + (j - first);
      const pair = ((load<u8>(flags) << 1) | i32(isPromising)) & 3;
      store<u8>(flags, pair);
      if ((pair | previous) !== 0 && i > firstRow && j > first) searchCell(table, i - 1, j - 1, sign, peak);
      previous = pair;
      before = after;
    }
  }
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
    for (let tile = regions.firstTile(k >> 1); tile < regions.firstTile((k >> 1) + 1); tile++) {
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
    searchTile(regions.table, sign, peak, true);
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
    memory.copy(changetype<usize>(peak), changetype<usize>(start), offsetof<Peak>());
    const tile = Bounds.at(bounds, k >> 1);
    if (tile.top(signAt(k)) - peak.base + tile.reach > peak.height + peak.tolerance)
      searchTile(regions.table, signAt(k), peak, false);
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
