// The rectangles that a question is asked of, as the kernel knows them.
import { nonFinite } from '../grid/check-array.ts';
import { expectedTarget } from '../grid/check-targets.ts';
import { sizeOf } from '../grid/fields.ts';
import { inLayout } from '../grid/grid.ts';
import { type GridPlaces, type ListPlaces, type Places, shapeOf } from '../grid/places.ts';
import type { Problem } from '../grid/problem.ts';
import { OUTSIDE_MODES } from '../kernel/routines.ts';
import { outsideDomain } from './domain.ts';
import type { Fitted } from './fit.ts';
import type { Job } from './job.ts';

/** What becomes of the part of a rectangle that lies outside the domain. In the order of the kernel's enum. */
export const BEYOND_MODES = ['error', 'clip', 'clamp'] as const;

const RECORD_BYTES = 64;
/** Of finding a rectangle's cells, in nanoseconds. */
export const REGION_COST = 80;

export interface Regions {
  /** Of the kernel's record. */
  address: number;
  count: number;
  /** A list of rectangles, or the edges of a grid of them. */
  places: Places;
}

interface Rules {
  beyond: (typeof BEYOND_MODES)[number];
  /** Whether a rectangle's edges matter by themselves, as where they border on a hole. */
  areClosed: boolean;
  /** Other ways out for a rectangle that lies outside, as the end of a sentence. */
  advice?: string;
}

type Outside = (subject: string, advice: string, pointer: string) => Problem;

/** The given rectangles, or else the whole domain. */
export function regionList(job: Job, { x, y }: Fitted, given?: Float64Array): ListPlaces {
  const values = given ?? job.kernel.floats(job.take(32), 4);
  if (!given) job.write([...x.domain, ...y.domain], values.byteOffset);
  return { kind: 'list', columns: ['x0', 'x1', 'y0', 'y1'], values };
}

/** What a refusal calls a rectangle, and its pointer. */
export function nameRegion(places: Places, index: number): [subject: string, pointer: string] {
  if (places.kind === 'list') {
    const bounds = places.values.subarray(4 * index, 4 * index + 4);
    return [`regions[${index}], [${bounds.join(', ')}],`, `/regions/${index}`];
  }
  const [, columns] = shapeOf(places);
  const [i, j] = inLayout(places.layout, Math.floor(index / columns), index % columns);
  return [`the cell at gridX[${i}] and gridY[${j}]`, `/gridX/${i}`];
}

function checkFinite(job: Job, name: 'regions' | 'gridX' | 'gridY', values: Float64Array): void {
  const refuse = (index: number) => nonFinite(expectedTarget(name), values, index);
  job.add('firstNonFinite', { values: values.byteOffset }, { items: values.length, refuse });
}

function checkList(job: Job, places: ListPlaces, regions: number, outside?: Outside): void {
  checkFinite(job, 'regions', places.values);
  if (!outside) return;
  const items = places.values.length / 4;
  const refuse = (index: number) => {
    const [subject, pointer] = nameRegion(places, index);
    return outside(subject, 'Its order is [x0, x1, y0, y1]. Cut it down to the domain', pointer);
  };
  job.add('firstRegionOutside', { regions }, { items, cost: REGION_COST * items, refuse });
}

function checkEdges(job: Job, surface: Fitted, places: GridPlaces, outside?: Outside): void {
  for (const { name, address } of [surface.x, surface.y]) {
    const key = name === 'x' ? 'gridX' : 'gridY';
    const edges = places[name];
    checkFinite(job, key, edges);
    if (!outside) continue;
    const refuse = (k: number) => outside(`${key}[${k}], ${edges[k]},`, 'Stay inside it', `/${key}/${k}`);
    job.add(
      'firstRefused',
      { axis: address, coordinates: edges.byteOffset, outside: OUTSIDE_MODES.indexOf('error') },
      { items: edges.length, cost: REGION_COST * edges.length, refuse },
    );
  }
}

/** Adds the steps that write the record and check the bounds. */
export function takeRegions(job: Job, surface: Fitted, places: Places, rules: Rules): Regions {
  const { beyond, areClosed, advice = '' } = rules;
  const address = job.take(RECORD_BYTES);
  const shape = shapeOf(places);
  const count = sizeOf(shape);
  const [xs, ys] = places.kind === 'list' ? [places.values, places.values.subarray(2)] : [places.x, places.y];
  const [us, vs] = inLayout(surface.layout, xs.byteOffset, ys.byteOffset);
  job.phase = 'evaluate';
  job.add('makeRegions', {
    regions: address,
    table: surface.table,
    us,
    vs,
    columns: shape[1] ?? 0,
    count,
    beyond: BEYOND_MODES.indexOf(beyond),
    areClosed,
  });
  const outside: Outside | undefined =
    beyond === 'error'
      ? (subject, remedy, pointer) => outsideDomain(surface, subject, `${remedy}${advice}.`, pointer)
      : undefined;
  if (places.kind === 'list') checkList(job, places, address, outside);
  else checkEdges(job, surface, places, outside);
  return { address, count, places };
}
