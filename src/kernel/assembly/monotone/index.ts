// The monotone limiter. A cell is a blend of four cubics along u, its Bézier rows, and is monotone in u if each row's
// end slopes lie between 0 and 3 times its chord; likewise along v. Every routine only moves derivatives toward 0.
// They work on planes laid out as z is, in which NaN marks a hole. docs/algorithm.md has the proof.
export { allowGrowth, curbGrowth } from './growth';
export { linkBytes, makeLinks } from './links';
export { limitSlopes } from './slopes';
export { limitTwists } from './twists';
