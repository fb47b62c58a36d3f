export function firstNonFinite(from: i32, to: i32, values: usize): i32 {
  for (let k = from; k < to; k++) if (!isFinite(load<f64>(values + (usize(k) << 3)))) return k;
  return -1;
}
