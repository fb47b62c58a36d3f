// How the nodes of an axis are joined. Ends, seams and falling axes are settled here, once for all the steps.
import { floatAt, NO_FAULT } from '../memory';

/** A node has two links and its depth. The header takes as much. */
const LINK_BYTES: usize = 24;
const NODE_BYTES: usize = 64;

/** The way from a pair of nodes to the pair before it, or to the one after. */
@unmanaged
export class Link {
  /** A third of the signed distance, which is how far the Bézier point lies. NaN if there is no neighbour. */
  third: v128;
  /** In bytes of a plane. 0 if there is no neighbour. */
  step: usize;
}

@unmanaged
export class Links {
  /** 1 if the coordinates rise, and -1 if they fall. */
  direction: f64;
  /** From one node to the next in a plane. */
  stride: usize;
  nodes: i32;
  /** The nodes in one period, without a last one that repeats the first. 0 if the axis is not periodic. */
  lap: i32;

  @inline before(node: i32): Link {
    return changetype<Link>(changetype<usize>(this) + linkBytes(node));
  }

  @inline after(node: i32): Link {
    return changetype<Link>(changetype<usize>(this.before(node)) + LINK_BYTES);
  }

  /** The size of the larger third of a pair's two links. */
  @inline depth(node: i32): v128 {
    return v128.load(changetype<usize>(this.before(node)), 2 * LINK_BYTES);
  }
}

export function linkBytes(nodes: i32): usize {
  return usize(nodes + 1) * NODE_BYTES;
}

/** `seam` is the coordinate at which the first node comes round again. */
export function makeLinks(
  _from: i32,
  _to: i32,
  links: Links,
  coordinates: usize,
  nodes: i32,
  lap: i32,
  seam: f64,
  stride: usize,
): i32 {
  links.direction = copysign(1, floatAt(coordinates, 1) - floatAt(coordinates, 0));
  links.stride = stride;
  links.nodes = nodes;
  links.lap = lap;
  for (let node = 0; node < nodes; node++) {
    let depth = f64x2.splat(0);
    for (let side = 0; side < 2; side++) {
      const link = side ? links.after(node) : links.before(node);
      const cell = lap > 0 ? (node + side - 1 + lap) % lap : node + side - 1;
      let third = NaN;
      link.step = 0;
      if (lap > 0 || (cell >= 0 && cell < nodes - 1)) {
        const width = (cell + 1 < nodes ? floatAt(coordinates, cell + 1) : seam) - floatAt(coordinates, cell);
        third = (side ? width : -width) / 3;
        link.step = usize(((cell + side) % nodes) - node) * stride;
      }
      // A pair lies along memory, so its nodes are neighbours on that axis, and one and the same on the other.
      const previous = changetype<usize>(link) - NODE_BYTES;
      link.third = f64x2(stride === 8 && node > 0 ? load<f64>(previous, 8) : third, third);
      depth = f64x2.pmax(depth, f64x2.abs(link.third));
    }
    v128.store(changetype<usize>(links.before(node)), depth, 2 * LINK_BYTES);
  }
  return NO_FAULT;
}
