// A patch is a rectangle of one cell as 4 × 4 Bézier points, row by row. s runs down the rows and t along them.
import { scratch, setFloat } from '../memory';
import { SLOPE_U, SLOPE_V, Table } from '../surface/table';
import { Piece } from './piece';
import { U_PIECE, V_PIECE } from './room';

export const PATCH_BYTES: usize = 128;
export const ROW_BYTES: usize = 32;

export function uPiece(): Piece {
  return changetype<Piece>(scratch + U_PIECE);
}

export function vPiece(): Piece {
  return changetype<Piece>(scratch + V_PIECE);
}

function lerpBoth(a: v128, b: v128, t: f64): v128 {
  return f64x2.add(a, f64x2.mul(f64x2.splat(t), f64x2.sub(b, a)));
}

/** Stores two pairs as two neighbouring columns. */
export function storeTurned(target: usize, left: v128, right: v128): void {
  v128.store(target, v128.shuffle<f64>(left, right, 0, 2));
  v128.store(target, v128.shuffle<f64>(left, right, 1, 3), ROW_BYTES);
}

/** Writes the part from s = `a` to `b`, transposed, so that two calls trim both ways. */
export function trim(patch: usize, a: f64, b: f64, target: usize): void {
  for (let j = 0; j < 4; j += 2, patch += 16, target += 2 * ROW_BYTES) {
    // De Casteljau's steps at a, a, a give the first point, at a, a, b the second, and so on. Two columns go at once.
    for (let k = 0; k < 2; k++) {
      const t = k ? b : a;
      const second = v128.load(patch, ROW_BYTES);
      const third = v128.load(patch, 2 * ROW_BYTES);
      const middle = lerpBoth(second, third, t);
      const early = lerpBoth(lerpBoth(v128.load(patch), second, t), middle, t);
      const late = lerpBoth(middle, lerpBoth(third, v128.load(patch, 3 * ROW_BYTES), t), t);
      storeTurned(target + 16 * k, lerpBoth(early, late, a), lerpBoth(early, late, b));
    }
  }
}

export function highestPoint(patch: usize): f64 {
  let highest = v128.load(patch);
  for (let k: usize = 16; k < PATCH_BYTES; k += 16) highest = f64x2.pmax(highest, v128.load(patch + k));
  return max(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1));
}

/** The four points at each corner follow from that node. */
export function loadCell(table: Table, i: i32, j: i32, sign: f64, base: f64, patch: usize): void {
  for (let corner = 0; corner < 4; corner++) {
    const down = corner >> 1;
    const along = corner & 1;
    const node = table.node(i + down, j + along);
    const uStep = table.u.width(i) * (down ? -1.0 / 3 : 1.0 / 3);
    const vStep = table.v.width(j) * (along ? -1.0 / 3 : 1.0 / 3);
    const z = load<f64>(node);
    let uRise = uStep * load<f64>(node, SLOPE_U);
    let vRise = vStep * load<f64>(node, SLOPE_V);
    let twist = uStep * (vStep * load<f64>(node, SLOPE_U + SLOPE_V));
    if (table.isLinear) {
      uRise = (load<f64>(table.node(i + 1 - down, j + along)) - z) / 3;
      vRise = (load<f64>(table.node(i + down, j + 1 - along)) - z) / 3;
      twist = ((load<f64>(table.node(i + 1 - down, j + 1 - along)) - z) / 3 - uRise - vRise) / 3;
    }
    const value = sign * z - base;
    const at = 12 * down + 3 * along;
    setFloat(patch, at, value);
    setFloat(patch, at ^ 1, value + sign * vRise);
    setFloat(patch, at ^ 4, value + sign * uRise);
    setFloat(patch, at ^ 5, value + sign * (uRise + vRise + twist));
  }
}

/**
 * Sets `patch` to sign·F - base on two pieces of a whole cell, with s along u. F is the surface in fitted space.
 * The next patch is overwritten too.
 */
export function loadPatch(table: Table, u: Piece, v: Piece, sign: f64, base: f64, patch: usize): void {
  loadCell(table, u.cell, v.cell, sign, base, patch);
  if (u.half + v.half === 1) return;
  trim(patch, u.t - u.half, u.t + u.half, patch + PATCH_BYTES);
  trim(patch + PATCH_BYTES, v.t - v.half, v.t + v.half, patch);
}
