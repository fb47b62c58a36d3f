export { findMagnitude, firstFaint, firstNonFinite, firstSeamMismatch } from '../scan';
export { bandBytes, sweepBands } from './bands';
export { sweepColumns } from './columns';
export { copyHoles, meanCorners } from './edges';
export { planBytes } from './plan';
export { makePlan } from './system';
export { runsBytes, sweepRuns } from './tiles';
