export { findMagnitude, firstFaint, firstNonFinite, firstSeamMismatch } from '../scan';
export { planBytes } from './plan';
export { meanCorners, sweep } from './sweep';
export { makePlan } from './system';
