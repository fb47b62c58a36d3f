// Step 4: the twist at each node. It moves one inner Bézier point in each of the node's cells, by hu·hv·duv/9.
import { add, div, least, magnitude, most, mul, sub, zero } from '../lanes';
import { NO_FAULT } from '../memory';
import { Link, Links } from './links';
import { fitAmong, fitBetween, ifWhole, nextCount, overruns, ownLanes, read, scaled, write } from './pairs';

/**
 * Whether the inner Bézier rows along one axis may fail `shareInCell`, by the sizes of their terms alone: the twist
 * must not outweigh the slope, nor both of them the rise that the change of the slope across leaves.
 */
function mayFail(
  z: usize,
  along: usize,
  across: usize,
  twist: v128,
  before: Link,
  after: Link,
  depth: v128,
): v128 {
  const slope = magnitude(read(along));
  const bend = mul(magnitude(twist), depth);
  const steepest = add(slope, bend);
  const failsBefore = inline.always(overruns(z, across, before, steepest, depth));
  const failsAfter = inline.always(overruns(z, across, after, steepest, depth));
  return v128.or(f64x2.gt(bend, slope), v128.or(failsBefore, failsAfter));
}

/** All bits set, which is NaN, where two edges run against each other. */
function opposed(a: v128, b: v128): v128 {
  return v128.and(f64x2.lt(least(a, b), zero()), f64x2.gt(most(a, b), zero()));
}

/**
 * The share of the twist that one cell allows. Where the cell is one-way along an axis, the first leg of the inner
 * Bézier row lies between 0 and that row's rise. The point also lies in the cell's range.
 */
function shareInCell(z: usize, du: usize, dv: usize, twist: v128, u: Link, v: Link): v128 {
  const here = read(z);
  const uNext = read(z + u.step);
  const vNext = read(z + v.step);
  const far = read(z + u.step + v.step);
  const uRise = sub(uNext, here);
  const vRise = sub(vNext, here);
  const uLeg = mul(u.third, read(du));
  const vLeg = mul(v.third, read(dv));
  const uRowRise = add(uRise, sub(mul(v.third, read(dv + u.step)), vLeg));
  const vRowRise = add(vRise, sub(mul(u.third, read(du + v.step)), uLeg));
  const uOpposed = opposed(uRise, sub(far, vNext));
  const vOpposed = opposed(vRise, sub(far, uNext));

  const wanted = mul(mul(twist, u.third), v.third);
  let allowed = fitBetween(wanted, uLeg, v128.or(uRowRise, uOpposed));
  allowed = fitBetween(allowed, vLeg, v128.or(vRowRise, vOpposed));
  allowed = fitAmong(allowed, add(uLeg, vLeg), uRise, vRise, sub(far, here));
  return ifWhole(div(allowed, wanted), uRise, vRise, far);
}

/** An item is a row. */
export function limitTwists(
  from: i32,
  to: i32,
  u: Links,
  v: Links,
  z: usize,
  du: usize,
  dv: usize,
  duv: usize,
): i32 {
  const columns = v.nodes;
  for (let i = from; i < to; i++) {
    const up = u.before(i);
    const down = u.after(i);
    for (let j = 0, count = 1; j < columns; count = nextCount(j, columns), j += count) {
      const left = v.before(j);
      const right = v.after(j);
      const at = usize(i * columns + j) << 3;
      const twist = read(duv + at);
      const uDepth = u.depth(i);
      const vDepth = v.depth(j);
      const alongU = inline.always(mayFail(z + at, du + at, dv + at, twist, up, down, vDepth));
      const alongV = inline.always(mayFail(z + at, dv + at, du + at, twist, left, right, uDepth));
      if (!ownLanes(v128.or(alongU, alongV), count)) continue;

      let share = f64x2.splat(1);
      share = least(share, inline.always(shareInCell(z + at, du + at, dv + at, twist, up, left)));
      share = least(share, inline.always(shareInCell(z + at, du + at, dv + at, twist, up, right)));
      share = least(share, inline.always(shareInCell(z + at, du + at, dv + at, twist, down, left)));
      share = least(share, inline.always(shareInCell(z + at, du + at, dv + at, twist, down, right)));
      write(duv + at, scaled(twist, share), count);
    }
  }
  return NO_FAULT;
}
