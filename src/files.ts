// Reads the formats that the service does, for the library.
export { type FileGrid, type FileOptions, readGrid } from './library/read-grid.ts';
