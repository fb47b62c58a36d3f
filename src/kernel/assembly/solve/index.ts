export { findMagnitude, firstFaint, firstNonFinite, firstSeamMismatch } from '../scan';
export { planBytes } from './plan';
export { copyHoles, runsBytes, sweepRuns } from './runs';
export { meanCorners, sweep } from './sweep';
export { makePlan } from './system';
