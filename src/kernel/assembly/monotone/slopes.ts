// Steps 1 and 2: the slopes at each node, by the values around it.
import { add, div, least, magnitude, mul, sub, zero } from '../lanes';
import { NO_FAULT } from '../memory';
import { Link, Links } from './links';
import { change, fitAmong, fitBetween, ifWhole, nextCount, ownLanes, read, scaled, write } from './pairs';

/** Slopes between 0 and 1.5 times their chords pass both steps. Then 4·slope·h/3 is within |Δz| of Δz. */
function isSteep(fourSlopes: v128, z: usize, link: Link): v128 {
  const rise = change(z, link.step);
  return f64x2.gt(magnitude(sub(mul(fourSlopes, link.third), rise)), magnitude(rise));
}

/** Hyman's filter: a slope lies between 0 and 3 times the chord to the neighbour. */
function clipToChord(slope: v128, z: usize, link: Link): v128 {
  return fitBetween(slope, zero(), div(change(z, link.step), link.third));
}

/** The share of both slopes that keeps z + (hu·du + hv·dv)/3 within the range of one cell. */
function shareInCell(z: usize, du: v128, dv: v128, u: Link, v: Link): v128 {
  const here = read(z);
  const uRise = sub(read(z + u.step), here);
  const vRise = sub(read(z + v.step), here);
  const farRise = sub(read(z + u.step + v.step), here);
  const reach = add(mul(du, u.third), mul(dv, v.third));
  return ifWhole(div(fitAmong(reach, zero(), uRise, vRise, farRise), reach), uRise, vRise, farRise);
}

/** An item is a row. */
export function limitSlopes(from: i32, to: i32, u: Links, v: Links, z: usize, du: usize, dv: usize): i32 {
  const columns = v.nodes;
  for (let i = from; i < to; i++) {
    const up = u.before(i);
    const down = u.after(i);
    for (let j = 0, count = 1; j < columns; count = nextCount(j, columns), j += count) {
      const left = v.before(j);
      const right = v.after(j);
      const at = usize(i * columns + j) << 3;

      const uFour = mul(read(du + at), f64x2.splat(4));
      const vFour = mul(read(dv + at), f64x2.splat(4));
      const alongU = v128.or(isSteep(uFour, z + at, up), isSteep(uFour, z + at, down));
      const alongV = v128.or(isSteep(vFour, z + at, left), isSteep(vFour, z + at, right));
      if (!ownLanes(v128.or(alongU, alongV), count)) continue;

      let uSlope = clipToChord(read(du + at), z + at, up);
      uSlope = clipToChord(uSlope, z + at, down);
      let vSlope = clipToChord(read(dv + at), z + at, left);
      vSlope = clipToChord(vSlope, z + at, right);

      let share = f64x2.splat(1);
      share = least(share, inline.always(shareInCell(z + at, uSlope, vSlope, up, left)));
      share = least(share, inline.always(shareInCell(z + at, uSlope, vSlope, up, right)));
      share = least(share, inline.always(shareInCell(z + at, uSlope, vSlope, down, left)));
      share = least(share, inline.always(shareInCell(z + at, uSlope, vSlope, down, right)));
      write(du + at, scaled(uSlope, share), count);
      write(dv + at, scaled(vSlope, share), count);
    }
  }
  return NO_FAULT;
}
