// Every thread runs this module over one shared memory, so it takes addresses and allocates nothing.
export * from './scan';
export * from './text/reader';
