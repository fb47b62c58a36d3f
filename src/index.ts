export { derivatives } from './library/derivatives.ts';
export { Surface } from './library/surface.ts';
