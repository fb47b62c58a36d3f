// Every thread runs this module over one shared memory, so it takes addresses and allocates nothing.
// A function whose first parameters are `from` and `to` is a routine, which a job can call: see ../routines.ts.

export * from './fill/index';
export { copyBytes, copyStrided, fill, spread, useScratch } from './memory';
export * from './monotone/index';
export * from './questions/index';
export * from './shape/index';
export * from './smooth/index';
export * from './solve/index';
export * from './surface/index';
export * from './text/cells';
export * from './text/reader';
