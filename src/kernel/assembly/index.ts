// Every thread runs this module over one shared memory, so it takes addresses and allocates nothing.
// A function whose first parameters are `from` and `to` is a routine, which a job can call: see ../routines.ts.

export * from './mathematics';
export * from './text/cells';
export * from './text/reader';
