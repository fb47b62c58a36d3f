// The cubic Hermite basis. A cell is its tensor product: a cubic along v, then one along u.
import { Place } from './place';
import { NODE_BYTES, SLOPE_V, Table } from './table';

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

  @inline set(place: Place, order: i32): void {
    const t = place.t;
    const s = place.s;
    const h = place.width;
    if (order === 0) {
      const second = f64(i32(t > s));
      const first = 1 - second;
      this.value0 = first;
      this.value1 = second;
      this.rise = first * t * t * (1 + 2 * s) - second * s * s * (1 + 2 * t);
      this.slope0 = h * t * s * s + place.run * s;
      this.slope1 = place.run * t - h * t * t * s;
      return;
    }
    this.value0 = this.value1 = 0;
    if (order > place.degree) {
      this.rise = this.slope0 = this.slope1 = 0;
    } else if (order === 1) {
      this.rise = (6 * t * s) / h;
      this.slope0 = s * (s - 2 * t);
      this.slope1 = t * (t - 2 * s);
    } else {
      this.rise = (6 * (s - t)) / h / h;
      this.slope0 = (2 * t - 4 * s) / h;
      this.slope1 = (4 * t - 2 * s) / h;
    }
  }

  /** The straight line between the two values. */
  setLinear(place: Place, order: i32): void {
    const isSecond = place.t > place.s;
    this.value0 = f64(order === 0 && !isSecond);
    this.value1 = f64(order === 0 && isSecond);
    this.slope0 = this.slope1 = 0;
    if (order === 0) this.rise = (isSecond ? -place.s : place.t) + place.run / place.width;
    else this.rise = order === 1 && place.degree > 0 ? 1 / place.width : 0;
  }

  setFor(table: Table, place: Place, order: i32): void {
    if (table.isLinear) this.setLinear(place, order);
    else this.set(place, order);
  }

  /** Along v, for the pairs (z, ∂z/∂u) of a node and the next: the term of the nearer value. */
  @inline anchor(node: usize): v128 {
    const first = f64x2.mul(f64x2.splat(this.value0), v128.load(node));
    return f64x2.add(first, f64x2.mul(f64x2.splat(this.value1), v128.load(node, NODE_BYTES)));
  }

  /** The other terms. Kept apart from the anchor, they give the rise between two rows with all its digits. */
  @inline change(node: usize): v128 {
    const rise = f64x2.mul(f64x2.splat(this.rise), f64x2.sub(v128.load(node, NODE_BYTES), v128.load(node)));
    const first = f64x2.mul(f64x2.splat(this.slope0), v128.load(node, SLOPE_V));
    const second = f64x2.mul(f64x2.splat(this.slope1), v128.load(node, NODE_BYTES + SLOPE_V));
    return f64x2.add(rise, f64x2.add(first, second));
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
    const rise = f64x2.add(f64x2.sub(secondAnchor, firstAnchor), f64x2.sub(secondChange, firstChange));
    this.first = f64x2.add(firstAnchor, firstChange);
    this.second = f64x2.add(secondAnchor, secondChange);
    this.rise = f64x2.extract_lane(rise, 0);
  }

  @inline read(u: Weights): f64 {
    const weights = changetype<usize>(u);
    const terms = f64x2.add(
      f64x2.mul(this.first, v128.load(weights, offsetof<Weights>('value0'))),
      f64x2.mul(this.second, v128.load(weights, offsetof<Weights>('value1'))),
    );
    return f64x2.extract_lane(terms, 0) + (f64x2.extract_lane(terms, 1) + this.rise * u.rise);
  }
}
