// Step 3, first half: finds the edges that may break the bound of curb.ts, which few do on a smooth table.
import { magnitude, most } from '../lanes';
import { NO_FAULT } from '../memory';
import { Link, Links } from './links';
import { nextCount, overruns, ownLanes, read, write } from './pairs';

/** So many lines are swept side by side. Their marks for one edge, a byte each, make one vector. */
export const BUNDLE = 16;

export function bundleCount(lines: i32): i32 {
  return (lines + BUNDLE - 1) / BUNDLE;
}

export function markBytes(lines: i32, nodes: i32): i32 {
  return bundleCount(lines) * nodes * BUNDLE;
}

export function markOf(marks: usize, along: Links, line: i32, edge: i32): usize {
  return marks + usize(((line >> 4) * along.nodes + edge) * BUNDLE + (line & (BUNDLE - 1)));
}

/** The bound, taken for the deeper of the edge's two cells and for a change either way. */
function mayBreak(z: usize, along: usize, across: usize, edge: Link, depth: v128): v128 {
  const steepest = most(magnitude(read(along)), magnitude(read(along + edge.step)));
  return inline.always(overruns(z, across, edge, steepest, depth));
}

/** Sets marks, which must start as 0, and keeps copies of the slopes. An item is a row. */
export function markEdges(
  from: i32,
  to: i32,
  u: Links,
  v: Links,
  z: usize,
  du: usize,
  dv: usize,
  duKept: usize,
  dvKept: usize,
  uMarks: usize,
  vMarks: usize,
): i32 {
  const columns = v.nodes;
  for (let i = from; i < to; i++) {
    const down = u.after(i);
    const uDepth = u.depth(i);
    for (let j = 0, count = 1; j < columns; count = nextCount(j, columns), j += count) {
      const at = usize(i * columns + j) << 3;
      const right = v.after(j);
      const vDepth = v.depth(j);
      const alongU = ownLanes(inline.always(mayBreak(z + at, du + at, dv + at, down, vDepth)), count);
      const alongV = ownLanes(inline.always(mayBreak(z + at, dv + at, du + at, right, uDepth)), count);
      write(duKept + at, read(du + at), count);
      write(dvKept + at, read(dv + at), count);
      if (!(alongU | alongV)) continue;
      for (let lane = 0; lane < count; lane++) {
        const column = j + 1 - count + lane;
        store<i8>(markOf(uMarks, u, column, i), -((alongU >> lane) & 1));
        store<i8>(markOf(vMarks, v, i, column), -((alongV >> lane) & 1));
      }
    }
  }
  return NO_FAULT;
}
