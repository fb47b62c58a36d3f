// Step 3, second half. Along an edge, the slope across it may change only so much that the Bézier rows beside the
// edge still run the way of their cells. With Δ for the change along the edge, h for its length and k for a cell's depth,
//   -k·Δ(slope into the cell)/3 ≤ slack,   slack = |Δz| - h·max(|slope along the edge| at its ends)/3
// in a cell that rises along the edge, and the reverse in one that falls.
import { magnitude, most, mul, sub, zero } from '../lanes';
import { NO_FAULT } from '../memory';
import { Link, Links } from './links';
import { BUNDLE, markOf } from './marks';

/** V8's own `max` branches, which costs dearly on a rough table. */
function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(most(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** The numbers on the lines before and after a node. */
function beside(node: usize, before: Link, after: Link): v128 {
  return v128.load64_lane(node + after.step, v128.load64_splat(node + before.step), 1);
}

/**
 * By how much a node's slope across a line may be larger than at the node `back` bytes away, or NaN for no bound.
 * `z` and the slopes of step 2, `along` and `across`, are at the node.
 */
function allowedGrowth(
  z: usize,
  along: usize,
  across: usize,
  back: usize,
  reach: f64,
  lines: Links,
  line: i32,
): f64 {
  const rise = load<f64>(z) - load<f64>(z + back);
  const steepest = larger(abs(load<f64>(along)), abs(load<f64>(along + back)));
  const slack = larger(abs(rise) - reach * steepest, 0);

  // A larger slope lifts the Bézier row in one of the edge's cells, and lowers it in the other. It is bound by a
  // cell whose two edges both run the opposite way, or are flat.
  const slope = load<f64>(across);
  const sign = copysign(1, slope);
  const before = lines.before(line);
  const after = lines.after(line);
  const thirds = v128.shuffle<f64>(before.third, after.third, 1, 3);
  const lifts = mul(f64x2.splat(sign * lines.direction), f64x2(-1, 1));
  const farRises = sub(beside(z, before, after), beside(z + back, before, after));
  const isBound = f64x2.le(most(mul(lifts, farRises), mul(lifts, f64x2.splat(rise))), zero());
  const depths = most(zero(), v128.and(isBound, magnitude(thirds)));
  const depth = larger(f64x2.extract_lane(depths, 0), f64x2.extract_lane(depths, 1));

  // Where the slope changes its sign, the two ends share the bound in proportion.
  const turn = larger(-sign * load<f64>(across + back), 0);
  return (slack / depth) * (abs(slope) / (abs(slope) + turn));
}

/** Shrinks a slope until it is at most `growth` larger than its neighbour's part of the same sign. Tells if it did. */
function shrink(slopes: usize, back: usize, growth: f64): bool {
  const slope = load<f64>(slopes);
  const sign = copysign(1, slope);
  const allowed = larger(sign * load<f64>(slopes + back), 0) + growth;
  store<f64>(slopes, 0 - sign * larger(-abs(slope), -allowed));
  return abs(slope) > allowed;
}

/**
 * Limits the `slopes` across some lines, by one sweep each way, of two laps if the lines are closed. It visits the
 * marked edges, and those after a slope that it has shrunk. An item is a bundle of lines.
 */
export function curbGrowth(
  from: i32,
  to: i32,
  nodes: Links,
  lines: Links,
  marks: usize,
  z: usize,
  along: usize,
  across: usize,
  slopes: usize,
): i32 {
  const lap = nodes.lap;
  const turns = lap > 0 ? 2 * lap : nodes.nodes - 1;
  for (let first = from * BUNDLE; first < to * BUNDLE; first += BUNDLE) {
    for (let turn = 0, shrunk = 0; turn < 2 * turns; turn++) {
      const isForward = turn < turns;
      let edge = isForward ? turn : 2 * turns - 1 - turn;
      if (edge >= lap) edge -= lap;
      let waiting = shrunk | i8x16.bitmask(v128.load(markOf(marks, nodes, first, edge)));
      if (!waiting) continue;

      const next = edge + 1 === lap ? 0 : edge + 1;
      const node = usize(isForward ? next : edge) * nodes.stride;
      const back = usize(isForward ? edge : next) * nodes.stride - node;
      const reach = abs(f64x2.extract_lane(nodes.after(edge).third, 1));
      for (shrunk = 0; waiting; waiting &= waiting - 1) {
        const line = first + ctz(waiting);
        const at = node + usize(line) * lines.stride;
        const growth = inline.always(
          allowedGrowth(z + at, along + at, across + at, back, reach, lines, line),
        );
        shrunk |= i32(shrink(slopes + at, back, growth)) << ctz(waiting);
      }
    }
  }
  if (lap !== nodes.nodes - 1) return NO_FAULT;
  // The last node repeats the first.
  for (let line = from * BUNDLE; line < min(to * BUNDLE, lines.nodes); line++) {
    const start = slopes + usize(line) * lines.stride;
    store<f64>(start + usize(lap) * nodes.stride, load<f64>(start));
  }
  return NO_FAULT;
}
