// An answer as a GeoTIFF: a band for each output, with a pixel around each node or in each cell.
import { inLayout } from '../../grid/grid.ts';
import type { GridPlaces } from '../../grid/places.ts';
import type { Answer, Part } from '../format.ts';
import { type Side, sideOf, walkOf } from './frame.ts';
import { header } from './write-header.ts';

const PART_BYTES = 2 ** 21;
const OTHERWISE = 'or ask for NetCDF, which holds any answer';

export function objectionTo({ places }: Answer): string | undefined {
  if (places.kind !== 'grid' || places.labels?.includes('z'))
    return `A GeoTIFF holds only an answer on a grid of x and y. Evaluate with gridX and gridY, ${OTHERWISE}.`;
  const uneven = (['x', 'y'] as const).find((name) => !sideOf(places[name], places));
  if (!uneven) return undefined;
  return `A GeoTIFF needs two or more evenly spaced coordinates on each axis, which ${uneven} does not have. Evaluate with gridX and gridY given as linspace(FIRST,LAST,COUNT), ${OTHERWISE}.`;
}

function rasterOf(answer: Answer) {
  const places = answer.places as GridPlaces;
  const [width = 0, height = 0] = inLayout(places.layout, answer.shape[0], answer.shape[1]);
  return { places, width, height, ...walkOf(places, width, height) };
}

/** A part is some rows, counted through all the bands. */
export function split(answer: Answer): (Uint8Array | Part)[] {
  const { outputs, origin } = answer;
  const { places, width, height, right, down } = rasterOf(answer);
  const [x, y] = [places.x, places.y].map((axis) => sideOf(axis, places)) as [Side, Side];
  const pieces: (Uint8Array | Part)[] = [
    header(
      x,
      y,
      outputs.map(({ name }) => name),
      origin?.reference,
    ),
  ];
  if (right === 1 && down === width)
    return [
      ...pieces,
      ...outputs.map(({ values }) => new Uint8Array(values.buffer, values.byteOffset, values.byteLength)),
    ];
  const step = Math.ceil(PART_BYTES / (8 * width));
  for (let from = 0; from < outputs.length * height; from += step) {
    const to = Math.min(from + step, outputs.length * height);
    pieces.push({ from, to, maxBytes: 8 * width * (to - from) });
  }
  return pieces;
}

export function encode(answer: Answer, { from, to }: Part, target: Buffer): number {
  const { width, height, start, right, down } = rasterOf(answer);
  const view = new DataView(target.buffer, target.byteOffset, target.length);
  let at = 0;
  for (let row = from; row < to; row++) {
    const values = answer.outputs[Math.floor(row / height)]?.values as Float64Array;
    const first = start + (row % height) * down;
    for (let k = 0; k < width; k++, at += 8) view.setFloat64(at, values[first + k * right] as number, true);
  }
  return at;
}
