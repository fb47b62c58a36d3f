// The monotone limiter. A cell is a blend of four cubics along u, its Bézier rows, and is monotone in u if each row's
// end slopes lie between 0 and 3 times its chord; likewise along v. Every step only moves derivatives toward 0, and
// first makes a quick test that most nodes of a smooth table pass. docs/algorithm.md has the method.
// The routines work on planes laid out as z is, in which NaN marks a hole.
export { curbGrowth } from './curb';
export { linkBytes, makeLinks } from './links';
export { bundleCount, markBytes, markEdges } from './marks';
export { limitSlopes } from './slopes';
export { limitTwists } from './twists';
