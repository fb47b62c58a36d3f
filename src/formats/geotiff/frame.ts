// An answer's grid as a raster that has north at the top.
import { ends } from '../../grid/grid.ts';
import type { GridPlaces } from '../../grid/places.ts';

/** Of a step: how far a coordinate may be from its even place, and how far if float32 explains it. */
const TOLERANCE = 1e-6;
const FLOAT32_TOLERANCE = 0.01;

export interface Side {
  pixels: number;
  /** Positive. */
  step: number;
  /** The outer edges of the pixels. */
  least: number;
  most: number;
}

/** Undefined unless the coordinates are evenly spaced. */
export function sideOf(axis: Float64Array, { areEdges }: GridPlaces): Side | undefined {
  const [first, last] = ends(axis);
  const signedStep = (last - first) / (axis.length - 1);
  const step = Math.abs(signedStep);
  if (!(step > 0 && step < Number.POSITIVE_INFINITY)) return undefined;
  const size = Math.max(Math.abs(first), Math.abs(last));
  const isFloat32 = axis.every((value) => Math.fround(value) === value) && !axis.every(Number.isInteger);
  const rounding = Math.min(size * 2 ** (isFloat32 ? -23 : -50), FLOAT32_TOLERANCE * step);
  const tolerance = Math.max(TOLERANCE * step, rounding);
  if (!axis.every((value, k) => Math.abs(value - first - k * signedStep) <= tolerance)) return undefined;
  const margin = areEdges ? 0 : step / 2;
  return {
    pixels: axis.length - Number(Boolean(areEdges)),
    step,
    least: Math.min(first, last) - margin,
    most: Math.max(first, last) + margin,
  };
}

/** The index in an output of the top left pixel, and the steps from there to the right and down. */
export function walkOf({ x, y, layout }: GridPlaces, width: number, height: number) {
  const [xStride, yStride] = layout === 'xy' ? [height, 1] : [1, width];
  const rises = (axis: Float64Array) => ends(axis)[1] > ends(axis)[0];
  return {
    start: (rises(x) ? 0 : (width - 1) * xStride) + (rises(y) ? (height - 1) * yStride : 0),
    right: rises(x) ? xStride : -xStride,
    down: rises(y) ? -yStride : yStride,
  };
}
