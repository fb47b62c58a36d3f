export { boundTiles, pickPeaks, searchTiles, startPeaks } from './extrema';
export { integrate, sumBlocks } from './integrate';
export { addTiles, integrateTiles } from './integrate-cells';
export { boundStrips, invert } from './invert';
export { countTiles, firstRegionOutside, makeRegions, numberTiles } from './regions';
export { entryCount } from './terms';
