// Between the user's units and those of the fit. With s = log x, t = log y and w = log z:
//   w_s = x·z_x / z        w_st = x·y·z_xy / z − w_s·w_t
// An axis that is not in logarithms has 1 for its coordinate here. So has z, and then the product w_s·w_t is left out.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { quotient } from '../quotient';

export function takeLogs(from: i32, to: i32, source: usize, target: usize): i32 {
  for (let k = from; k < to; k++) setFloat(target, k, Math.log(floatAt(source, k)));
  return NO_FAULT;
}

/** Converts an edge's slopes in place. `line` is the fitted z along that edge, and `factor` the edge's coordinate. */
export function slopesToLogs(
  from: i32,
  to: i32,
  slopes: usize,
  factor: f64,
  line: usize,
  stride: i32,
  isLog: bool,
): i32 {
  for (let k = from; k < to; k++) {
    const z = isLog ? Math.exp(floatAt(line, k * stride)) : 1;
    setFloat(slopes, k, quotient(floatAt(slopes, k), factor, z, 1));
  }
  return NO_FAULT;
}

/** Which of two NaNs a product keeps depends on how it was compiled, and one request must give one set of bits. */
function settled(value: f64): f64 {
  return F64.isNaN(value) ? NaN : value;
}

/** Turns planes of the fit into the user's units, in place. An item is a row. Faults at a node that overflows. */
export function planesFromLogs(
  from: i32,
  to: i32,
  columns: i32,
  us: usize,
  vs: usize,
  uIsLog: bool,
  vIsLog: bool,
  isLog: bool,
  z: usize,
  du: usize,
  dv: usize,
  duv: usize,
): i32 {
  for (let i = from; i < to; i++) {
    const u = uIsLog ? floatAt(us, i) : 1;
    for (let j = 0, k = i * columns; j < columns; j++, k++) {
      const v = vIsLog ? floatAt(vs, j) : 1;
      const value = isLog ? Math.exp(floatAt(z, k)) : 1;
      const product = isLog ? floatAt(du, k) * floatAt(dv, k) : 0;
      const alongU = quotient(floatAt(du, k), value, u, 1);
      const alongV = quotient(floatAt(dv, k), value, v, 1);
      const twist = quotient(floatAt(duv, k) + product, value, u, v);
      if (abs(value) === Infinity || abs(alongU) === Infinity) return k;
      if (abs(alongV) === Infinity || abs(twist) === Infinity) return k;
      if (isLog) setFloat(z, k, value);
      setFloat(du, k, settled(alongU));
      setFloat(dv, k, settled(alongV));
      setFloat(duv, k, settled(twist));
    }
  }
  return NO_FAULT;
}
