// Typed access to the shared memory, and the plain routines over arrays.

/** What a routine returns when no item was at fault. */
export const NO_FAULT: i32 = -1;

/** 256 KiB that belong to the running task alone. */
export let scratch: usize = 0;

export function useScratch(address: usize): void {
  scratch = address;
}

export function floatAt(array: usize, index: i32): f64 {
  return load<f64>(array + (usize(index) << 3));
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + (usize(index) << 3), value);
}

export function fill(from: i32, to: i32, target: usize, value: f64): i32 {
  for (let k = from; k < to; k++) setFloat(target, k, value);
  return NO_FAULT;
}

export function copyBytes(from: i32, to: i32, source: usize, target: usize): i32 {
  memory.copy(target + from, source + from, to - from);
  return NO_FAULT;
}

export function copyStrided(from: i32, to: i32, source: usize, target: usize, stride: i32): i32 {
  for (let k = from; k < to; k++) setFloat(target, k * stride, floatAt(source, k * stride));
  return NO_FAULT;
}

/** target[k·stride] = source[k]: one column of a list of rows. */
export function spread(from: i32, to: i32, source: usize, target: usize, stride: i32): i32 {
  for (let k = from; k < to; k++) setFloat(target, k * stride, floatAt(source, k));
  return NO_FAULT;
}
