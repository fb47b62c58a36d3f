export { createServer } from './http/server.ts';
export { derivatives } from './library/derivatives.ts';
export { Surface } from './library/surface.ts';
