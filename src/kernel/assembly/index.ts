// Every thread runs this module over one shared memory, so it takes addresses and allocates nothing.

export { copyBytes, copyStrided, fill, useScratch } from './memory';
export { findMagnitude, firstFaint, firstNonFinite, firstSeamMismatch } from './scan';
export { planBytes } from './solve/plan';
export { meanCorners, sweep } from './solve/sweep';
export { makePlan } from './solve/system';
export { axisBytes, makeAxis } from './surface/axis';
export { integrate, sumBlocks } from './surface/integrate';
export { firstRefused, liesOutside } from './surface/place';
export { evaluatePoints } from './surface/points';
export { resample, stripCount } from './surface/resample';
export { makeTable, pack, tableHeaderBytes, unpack } from './surface/table';
export { entryCount } from './surface/terms';
export * from './text/reader';
