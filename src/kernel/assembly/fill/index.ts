export { findBorders, splitFronts } from './dissect';
export { reduceBlock, reduceRows } from './eliminate';
export { describeLattice, latticeBytes } from './energy';
export { addChild, factorTree, keepRows, openRows } from './factor';
export { frontBytes, matrixBytes } from './front';
export { findForces, listHoles, needPlane, normalise, putBack, takeStep } from './holes';
export { substitute } from './substitute';
