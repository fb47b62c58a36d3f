// The smoothing spline is the best estimate of a twice-integrated random walk that is seen through noise, so a Kalman
// filter and a pass back give it. Unlike Reinsch's system this never divides by a cell's width, and keeps its digits
// for any λ and any spacing. The plan is the part that depends on the axis alone. docs/algorithm.md has the method.
import { floatAt, NO_FAULT, setFloat } from '../memory';

/** As a share of the span. The cube of a narrower cell might vanish. */
const LEAST_WIDTH: f64 = 1e-80;

/** What the filter does at one node with its surprise: the value there less the predicted one. */
@unmanaged
export class Stage {
  /** To the next node. */
  width: f64;
  /** The share of the surprise that is put down to noise. */
  noise: f64;
  /** The shares of it that go to the next predicted value, and to the slope. */
  gain: f64;
  slopeGain: f64;
  /** gain - 1, to all its digits. */
  lead: f64;
  /** How `noise` times the surprise changes with the curve's first value, and with its first slope. */
  byValue: f64;
  bySlope: f64;
}

/** Index 0 stands for a value and 1 for a slope. The stages follow. */
@unmanaged
export class Plan {
  /** The weight on the miss between the curve's end and its start. It is 0 unless the axis is periodic. */
  miss00: f64;
  miss01: f64;
  miss11: f64;
  /** That weight, times the change of the miss with the start. */
  pull00: f64;
  pull01: f64;
  pull10: f64;
  pull11: f64;
  /** The variance of the start, given all the values. */
  start00: f64;
  start01: f64;
  start11: f64;
}

export function smoothingPlanBytes(nodes: i32): i32 {
  return offsetof<Plan>() + nodes * offsetof<Stage>();
}

export function stageAt(plan: Plan, node: i32): Stage {
  return changetype<Stage>(changetype<usize>(plan) + smoothingPlanBytes(node));
}

/** Arithmetic on subnormal numbers is slow. */
function flushed(value: f64): f64 {
  return abs(value) < 1e-290 ? 0 : value;
}

/** The trace of I - S: the degrees of freedom that are left to the residuals. It follows the pass back in lines.ts. */
function freedomOf(plan: Plan, nodes: i32): f64 {
  let n00 = plan.miss00;
  let n01 = plan.miss01;
  let n11 = plan.miss11;
  let a0 = plan.pull00;
  let a1 = plan.pull01;
  let b0 = plan.pull10;
  let b1 = plan.pull11;
  let trace: f64 = 0;
  for (let k = nodes - 1; k >= 0; k--) {
    const stage = stageAt(plan, k);
    const h = stage.width;
    const g = stage.gain;
    const s = stage.slopeGain;
    const c = -stage.lead;
    trace += stage.noise + g * (g * n00 + 2 * s * n01) + s * s * n11;
    const m0 = c * n00 - s * n01;
    const m1 = c * n01 - s * n11;
    n11 += h * (2 * n01 + h * n00);
    n00 = stage.noise + c * m0 - s * m1;
    n01 = h * m0 + m1;

    const pull0 = stage.byValue + s * b0;
    const pull1 = stage.bySlope + s * b1;
    const u0 = pull0 + g * a0;
    const u1 = pull1 + g * a1;
    b0 += h * a0;
    b1 += h * a1;
    a0 = c * a0 - pull0;
    a1 = c * a1 - pull1;
    trace -= u0 * (plan.start00 * u0 + 2 * plan.start01 * u1) + u1 * plan.start11 * u1;
  }
  return trace;
}

/** `end` is where the axis stops or comes round, and `looseness` is span³/λ. `freedom` receives tr(I - S) / nodes. */
export function planSmoothing(
  _from: i32,
  _to: i32,
  plan: Plan,
  axis: usize,
  nodes: i32,
  end: f64,
  wraps: bool,
  looseness: f64,
  freedom: usize,
): i32 {
  const span = end - floatAt(axis, 0);
  // The value's variance, the slope's regression on the value, and the slope's remaining variance: sums of positives.
  let p: f64 = 0;
  let l: f64 = 0;
  let d: f64 = 0;
  // The change of the predicted value (a) and slope (b) with the start, and what the values tell of the start.
  let a0: f64 = 1;
  let a1: f64 = 0;
  let b0: f64 = 0;
  let b1: f64 = 1;
  let g00: f64 = 0;
  let g01: f64 = 0;
  let g11: f64 = 0;
  for (let k = 0; k < nodes; k++) {
    const stage = stageAt(plan, k);
    const h = max(((k + 1 < nodes ? floatAt(axis, k + 1) : end) - floatAt(axis, k)) / span, LEAST_WIDTH);
    const f = 1 / (1 + p);
    p *= f;
    stage.width = h;
    stage.noise = f;
    stage.gain = p + h * l * p;
    stage.lead = h * l * p - f;
    stage.slopeGain = l * p;
    stage.byValue = -f * a0;
    stage.bySlope = -f * a1;
    g00 += f * a0 * a0;
    g01 += f * a0 * a1;
    g11 += f * a1 * a1;
    b0 = flushed(b0 - l * p * a0);
    b1 = flushed(b1 - l * p * a1);
    a0 = flushed(f * a0 + h * b0);
    a1 = flushed(f * a1 + h * b1);

    const e = looseness * h;
    const m = 1 + h * l;
    const next = p * m * m + h * h * (d + e / 3);
    const lean = (p * m * l + h * (d + e / 2)) / next;
    d = (p / next) * (d + e * (m + (h * l * h * l) / 3)) + ((e * h * h) / next) * (d / 3 + e / 12);
    l = lean;
    p = next;
  }

  const weight = wraps ? 1 / d : 0;
  plan.miss00 = wraps ? 1 / p + l * l * weight : 0;
  plan.miss01 = -l * weight;
  plan.miss11 = weight;
  a0 -= 1;
  b1 -= 1;
  plan.pull00 = plan.miss00 * a0 + plan.miss01 * b0;
  plan.pull01 = plan.miss00 * a1 + plan.miss01 * b1;
  plan.pull10 = plan.miss01 * a0 + weight * b0;
  plan.pull11 = plan.miss01 * a1 + weight * b1;
  g00 += a0 * plan.pull00 + b0 * plan.pull10;
  g01 += a0 * plan.pull01 + b0 * plan.pull11;
  g11 += a1 * plan.pull01 + b1 * plan.pull11;
  const determinant = g00 * g11 - g01 * g01;
  plan.start00 = g11 / determinant;
  plan.start01 = -g01 / determinant;
  plan.start11 = g00 / determinant;
  setFloat(freedom, 0, freedomOf(plan, nodes) / nodes);
  return NO_FAULT;
}
