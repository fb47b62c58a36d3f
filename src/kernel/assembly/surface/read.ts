// One output at one point, under every option. The loops over many points leave their rare cases to this.
import { scratch } from '../memory';
import { quotient } from '../quotient';
import { Axis } from './axis';
import { Section, Weights } from './hermite';
import { enterWholeCell, nodeValue } from './holes';
import { BLANK, Outside, Place, REFUSED } from './place';
import { Table } from './table';

/** `valueAt` works in this much of the scratch space, at its start. */
export const READ_BYTES: usize = 320;

/** F, the surface in fitted space, or a derivative of it. */
function fitted(table: Table, u: Place, v: Place, uOrder: i32, vOrder: i32): f64 {
  const uWeights = changetype<Weights>(scratch + 96);
  const vWeights = changetype<Weights>(scratch + 144);
  const section = changetype<Section>(scratch + 192);
  uWeights.setFor(table, u, uOrder);
  vWeights.setFor(table, v, vOrder);
  section.cut(table.node(u.cell, v.cell), table.rowBytes, vWeights);
  return section.read(uWeights);
}

/**
 * A derivative of z along the fitted axes, as a share of z if that is exp F. With a and b standing for either axis,
 *   z_a = z·F_a,   z_ab = z·(F_ab + F_a·F_b).
 */
function alongFittedAxes(table: Table, u: Place, v: Place, uOrder: i32, vOrder: i32): f64 {
  if (table.isLog && uOrder + vOrder === 0) return 1;
  const derivative = fitted(table, u, v, uOrder, vOrder);
  if (!table.isLog || uOrder + vOrder === 1) return derivative;
  const a = i32(uOrder > 0);
  const b = i32(uOrder > 1);
  return derivative + fitted(table, u, v, a, 1 - a) * fitted(table, u, v, b, 1 - b);
}

/** dx/dX, by which each derivative along the axis is divided. */
function stretchAt(axis: Axis, place: Place, given: f64): f64 {
  if (!axis.isLog) return 1;
  return place.isBeyond ? given : min(max(given, axis.lowest), axis.highest);
}

/**
 * The derivative of the given orders, 2 at most in all, with coordinates and answer in the user's units. It is NaN
 * where there is no surface, and Infinity where the request must be refused. With X = log x,
 *   z_x = z_X / x,   z_xx = (z_XX - z_X) / x².
 */
export function valueAt(table: Table, atU: f64, atV: f64, outside: Outside, uOrder: i32, vOrder: i32): f64 {
  const u = changetype<Place>(scratch);
  const v = changetype<Place>(scratch + 48);
  const state = u.locate(table.u, atU, outside) | v.locate(table.v, atV, outside);
  if (state & REFUSED) return Infinity;
  if (state === BLANK) return NaN;
  if (table.hasHoles && !enterWholeCell(table, u, v)) {
    const value = uOrder + vOrder === 0 ? nodeValue(table, u, v) : NaN;
    return table.isLog ? Math.exp(value) : value;
  }

  let value = alongFittedAxes(table, u, v, uOrder, vOrder);
  if (uOrder === 2 && table.u.isLog) value -= alongFittedAxes(table, u, v, 1, 0);
  if (vOrder === 2 && table.v.isLog) value -= alongFittedAxes(table, u, v, 0, 1);
  if (!isUnscaled(table, uOrder, vOrder)) {
    const z = table.isLog ? Math.exp(fitted(table, u, v, 0, 0)) : 1;
    const perU = stretchAt(table.u, u, atU);
    const perV = stretchAt(table.v, v, atV);
    const first = uOrder > 0 ? perU : vOrder > 0 ? perV : 1;
    value = quotient(value, z, first, uOrder + vOrder < 2 ? 1 : vOrder > 0 ? perV : perU);
  }
  return isFinite(value) ? value : Infinity;
}

/** Whether a finite derivative of F is already the answer. */
export function isUnscaled(table: Table, uOrder: i32, vOrder: i32): bool {
  return !table.isLog && !(table.u.isLog && uOrder > 0) && !(table.v.isLog && vOrder > 0);
}

/** What `valueAt` gives, by a shorter way where a loop has found the derivative of F, which may be NaN. */
export function finished(
  derivative: f64,
  table: Table,
  atU: f64,
  atV: f64,
  outside: Outside,
  uOrder: i32,
  vOrder: i32,
): f64 {
  if (isFinite(derivative)) {
    if (isUnscaled(table, uOrder, vOrder)) return derivative;
    if (uOrder + vOrder === 0) return Math.exp(derivative);
  }
  return valueAt(table, atU, atV, outside, uOrder, vOrder);
}
