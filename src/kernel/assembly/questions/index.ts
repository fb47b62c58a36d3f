export { boundTiles, pickPeaks, searchTiles, startPeaks } from './extrema';
export { integrate, sumBlocks } from './integrate';
export { countTiles, firstRegionOutside, makeRegions, numberTiles } from './regions';
export { entryCount } from './terms';
