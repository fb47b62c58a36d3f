// Integrals cell by cell, for a surface that is no product of two axes' weights: one with holes, or fitted in log z.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { loadPatch, uPiece, vPiece } from './patch';
import { meanOfPatch } from './patch-mean';
import { Regions, uSpan, vSpan } from './regions';
import { PATCHES } from './room';
import { writeTotals } from './totals';

/** Stores a pair for each tile: the integrals of z and of 1 over its whole cells, in the spans' units. */
export function integrateTiles(from: i32, to: i32, regions: Regions, sums: usize): i32 {
  const table = regions.table;
  const patch = scratch + PATCHES;
  const u = uPiece();
  const v = vPiece();
  for (let tile = from; tile < to; tile++) {
    regions.enterTile(tile);
    let sum: f64 = 0;
    let measure: f64 = 0;
    for (let i = uSpan().first; i <= uSpan().last; i++) {
      for (let j = vSpan().first; j <= vSpan().last; j++) {
        if (!loadPatch(table, i, j, 1, 0, patch)) continue;
        const area = (u.length / uSpan().unit) * (v.length / vSpan().unit);
        if (area === 0) continue;
        const uGrowth = table.u.isLog ? u.end - u.start : 0;
        const vGrowth = table.v.isLog ? v.end - v.start : 0;
        sum += area * meanOfPatch(patch, uGrowth, vGrowth, table.isLog);
        measure += area;
      }
    }
    setFloat(sums, 2 * tile, sum);
    setFloat(sums, 2 * tile + 1, measure);
  }
  return NO_FAULT;
}

/** Faults at a region that overflows. */
export function addTiles(
  from: i32,
  to: i32,
  regions: Regions,
  sums: usize,
  integrals: usize,
  areas: usize,
  means: usize,
): i32 {
  for (let k = from; k < to; k++) {
    let sum: f64 = 0;
    let measure: f64 = 0;
    for (let tile = regions.firstTile(k); tile < regions.firstTile(k + 1); tile++) {
      sum += floatAt(sums, 2 * tile);
      measure += floatAt(sums, 2 * tile + 1);
    }
    regions.enter(k);
    if (!writeTotals(k, sum, measure, uSpan().scale, vSpan().scale, integrals, areas, means)) return k;
  }
  return NO_FAULT;
}
