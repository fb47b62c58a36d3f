export { integrate, sumBlocks } from './integrate';
export { entryCount } from './terms';
