// A cubic on [0, 1], by its four Bézier points. It lies within their range, and starts and ends at the outer two.

export function lerp(a: f64, b: f64, t: f64): f64 {
  return a + t * (b - a);
}

export function cubicAt(points: usize, t: f64): f64 {
  const middle = lerp(load<f64>(points, 8), load<f64>(points, 16), t);
  const early = lerp(lerp(load<f64>(points), load<f64>(points, 8), t), middle, t);
  const late = lerp(middle, lerp(load<f64>(points, 16), load<f64>(points, 24), t), t);
  return lerp(early, late, t);
}

/** The first place after `t` where the cubic turns, or 1. */
export function nextTurn(points: usize, t: f64): f64 {
  let first = load<f64>(points, 8) - load<f64>(points);
  let middle = load<f64>(points, 16) - load<f64>(points, 8);
  let last = load<f64>(points, 24) - load<f64>(points, 16);
  if (first > 0 ? middle >= 0 && last >= 0 : first < 0 && middle <= 0 && last <= 0) return 1;
  // Scaled, so that the squares stay in range. Where there is no turn, the roots come out as NaN or ∞.
  const size = abs(first) + abs(middle) + abs(last);
  first /= size;
  middle /= size;
  last /= size;
  const q = first - middle + copysign(sqrt(middle * middle - first * last), first - middle);
  const one = first / q;
  const other = q / (first - 2 * middle + last);
  return min(one > t && one < 1 ? one : 1, other > t && other < 1 ? other : 1);
}

/** The root in a monotone stretch that starts on the given side of 0: Newton's steps, or bisection where they leave it. */
export function rootBetween(points: usize, low: f64, high: f64, side: i32): f64 {
  const first = load<f64>(points, 8) - load<f64>(points);
  const middle = load<f64>(points, 16) - load<f64>(points, 8);
  const last = load<f64>(points, 24) - load<f64>(points, 16);
  const atLow = cubicAt(points, low);
  let t = lerp(low, high, atLow / (atLow - cubicAt(points, high)));
  if (!(t > low && t < high)) t = 0.5 * (low + high);
  for (let k = 0; k < 100; k++) {
    const value = cubicAt(points, t);
    if (value * side > 0) low = t;
    else high = t;
    const next = t - value / (3 * lerp(lerp(first, middle, t), lerp(middle, last, t), t));
    if (value === 0 || abs(next - t) <= 1e-10 * t) return next >= low && next <= high ? next : t;
    t = next > low && next < high ? next : 0.5 * (low + high);
  }
  return t;
}
