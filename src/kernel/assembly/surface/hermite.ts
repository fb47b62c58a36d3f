// The cubic Hermite basis. A cell is its tensor product: a cubic along v, then one along u.
import { add, div, mul, sub, zero } from '../lanes';
import { scratch } from '../memory';
import { Place, Places } from './place';
import { NODE_BYTES, SLOPE_V, Table } from './table';

/** An offset into the scratch space, within the part that `valueAt` has. */
const SPARE_PLACES: usize = 240;

/**
 * A cubic on a cell, or one of its derivatives, is
 *   value0·p0 + slope0·d0 + value1·p1 + slope1·d1 + rise·(p1 - p0).
 * Only the nearer node's value has a weight, so a node's value comes back exactly and a large offset costs no digits.
 */
@unmanaged
export class Weights {
  value0: f64;
  slope0: f64;
  value1: f64;
  slope1: f64;
  rise: f64;

  /** Sets these weights for the first of two places, and `other` for the second. */
  @inline setWith(other: Weights, places: Places, order: i32, isLinear: bool): void {
    const t = places.t;
    const s = places.s;
    const h = places.width;
    const one = f64x2.splat(1);
    let value0 = zero();
    let value1 = zero();
    let slope0 = zero();
    let slope1 = zero();
    let rise = zero();
    if (order === 0) {
      const isSecond = f64x2.gt(t, s);
      value0 = v128.andnot(one, isSecond);
      value1 = v128.and(one, isSecond);
      if (isLinear) {
        rise = add(v128.bitselect(f64x2.neg(s), t, isSecond), div(places.run, h));
      } else {
        // t²(1 + 2s) or -s²(1 + 2t),   hts² + run·s,   run·t - ht²s
        const fromFirst = mul(mul(t, t), add(one, add(s, s)));
        const fromSecond = mul(mul(s, s), add(one, add(t, t)));
        rise = sub(v128.andnot(fromFirst, isSecond), v128.and(fromSecond, isSecond));
        slope0 = add(mul(mul(mul(h, t), s), s), mul(places.run, s));
        slope1 = sub(mul(places.run, t), mul(mul(mul(h, t), t), s));
      }
    } else {
      if (isLinear) {
        if (order === 1) rise = div(one, h);
      } else if (order === 1) {
        // 6ts/h,   s(s - 2t),   t(t - 2s)
        rise = div(mul(mul(f64x2.splat(6), t), s), h);
        slope0 = mul(s, sub(s, add(t, t)));
        slope1 = mul(t, sub(t, add(s, s)));
      } else {
        // 6(s - t)/h²,   (2t - 4s)/h,   (4t - 2s)/h
        rise = div(div(mul(f64x2.splat(6), sub(s, t)), h), h);
        slope0 = div(mul(f64x2.splat(2), sub(t, add(s, s))), h);
        slope1 = div(mul(f64x2.splat(2), sub(add(t, t), s)), h);
      }
      const vanishes = i32x4.lt_s(places.degree, i32x4.splat(order));
      rise = v128.andnot(rise, vanishes);
      slope0 = v128.andnot(slope0, vanishes);
      slope1 = v128.andnot(slope1, vanishes);
    }
    this.deal(other, offsetof<Weights>('value0'), value0, slope0);
    this.deal(other, offsetof<Weights>('value1'), value1, slope1);
    other.rise = f64x2.extract_lane(rise, 1);
    this.rise = f64x2.extract_lane(rise, 0);
  }

  setFor(table: Table, place: Place, order: i32): void {
    const places = changetype<Places>(scratch + SPARE_PLACES);
    places.set(place, place);
    this.setWith(this, places, order, table.isLinear);
  }

  @inline private deal(other: Weights, offset: usize, value: v128, slope: v128): void {
    v128.store(changetype<usize>(this) + offset, v128.shuffle<f64>(value, slope, 0, 2));
    v128.store(changetype<usize>(other) + offset, v128.shuffle<f64>(value, slope, 1, 3));
  }

  /** Along v, for the pairs (z, ∂z/∂u) of a node and the next: the term of the nearer value. */
  @inline anchor(node: usize): v128 {
    const first = mul(f64x2.splat(this.value0), v128.load(node));
    return add(first, mul(f64x2.splat(this.value1), v128.load(node, NODE_BYTES)));
  }

  /** The other terms. Kept apart from the anchor, they give the rise between two rows with all its digits. */
  @inline change(node: usize): v128 {
    const rise = mul(f64x2.splat(this.rise), sub(v128.load(node, NODE_BYTES), v128.load(node)));
    const first = mul(f64x2.splat(this.slope0), v128.load(node, SLOPE_V));
    const second = mul(f64x2.splat(this.slope1), v128.load(node, NODE_BYTES + SLOPE_V));
    return add(rise, add(first, second));
  }
}

/** A cell cut at some v: a cubic in u, known by (value, slope) at its two ends and its rise. */
@unmanaged
export class Section {
  first: v128;
  second: v128;
  rise: f64;

  @inline cut(cell: usize, rowBytes: usize, v: Weights): void {
    const firstAnchor = v.anchor(cell);
    const firstChange = v.change(cell);
    const secondAnchor = v.anchor(cell + rowBytes);
    const secondChange = v.change(cell + rowBytes);
    const rise = add(sub(secondAnchor, firstAnchor), sub(secondChange, firstChange));
    this.first = add(firstAnchor, firstChange);
    this.second = add(secondAnchor, secondChange);
    this.rise = f64x2.extract_lane(rise, 0);
  }

  @inline read(u: Weights): f64 {
    const weights = changetype<usize>(u);
    const terms = add(
      mul(this.first, v128.load(weights, offsetof<Weights>('value0'))),
      mul(this.second, v128.load(weights, offsetof<Weights>('value1'))),
    );
    return f64x2.extract_lane(terms, 0) + (f64x2.extract_lane(terms, 1) + this.rise * u.rise);
  }
}
