export { findBorders, splitFronts } from './dissect';
export { describeLattice, latticeBytes } from './energy';
export { addChild, factorTree, keepRows, openRows, reduceBlock, reduceRows } from './factor';
export { frontBytes, matrixBytes } from './front';
export { findForces, listHoles, needPlane, normalise, putBack, takeStep } from './holes';
export { substitute } from './substitute';
