// The least and the greatest value of a surface in some regions, and where they lie.
import { inLayout } from '../grid/grid.ts';
import type { Places } from '../grid/places.ts';
import type { Fitted } from './fit.ts';
import { overflow } from './overflow.ts';
import { type Procedure, run } from './procedure.ts';
import { nameRegion, regionList, takeRegions } from './regions.ts';
import { cutIntoTiles } from './tiles.ts';

export const EXTREMA = ['min', 'minX', 'minY', 'max', 'maxX', 'maxY'] as const;

export type Extrema = Record<(typeof EXTREMA)[number], number>;

/** Of the kernel's records. */
const BOUNDS_BYTES = 24;
const PEAK_BYTES = 48;
/** In nanoseconds: for a cell, and for finding a summit. */
const BOUND_COST = 2;
const SEARCH_COST = 8;
const SCOUT_COST = 0.6;
const CLIMB_COST = 3000;

/** Gives the address of each output, with a number for each region. A region without any surface gets NaN. */
export function* findExtrema(
  surface: Fitted,
  given?: Float64Array,
): Procedure<{ addresses: Extrema; places: Places }> {
  const taken = yield* run((job) =>
    takeRegions(job, surface, regionList(job, surface, given), { beyond: 'error', areClosed: true }),
  );
  const tiles = yield* cutIntoTiles(taken);
  const { address: regions, count, places } = taken;
  return yield* run((job) => {
    const bounds = job.take(BOUNDS_BYTES * tiles.count);
    const found = job.take(2 * PEAK_BYTES * tiles.count);
    const peaks = job.take(2 * PEAK_BYTES * count);
    const outputs = job.take(8 * EXTREMA.length * count);
    const items = 2 * count;
    const climbs = CLIMB_COST * items;
    const refuse = (index: number) => {
      const [subject, pointer] = nameRegion(places, index >> 1);
      return given ? overflow(`The surface in ${subject}`, pointer) : overflow('The surface');
    };
    job.phase = 'evaluate';
    job.add('boundTiles', { regions, bounds }, { items: tiles.count, cost: tiles.cost(BOUND_COST) });
    const aTile = tiles.cost(SEARCH_COST) / Math.max(tiles.count, 1);
    job.add(
      'startPeaks',
      { regions, bounds, peaks },
      { items, cost: climbs + aTile * count + tiles.cost(SCOUT_COST) },
    );
    job.add(
      'searchTiles',
      { regions, bounds, peaks, found },
      { items: 2 * tiles.count, cost: climbs + tiles.cost(SEARCH_COST) },
    );
    job.add('pickPeaks', { regions, peaks, found, outputs }, { items, cost: tiles.cost(0), refuse });

    const output = (k: number) => outputs + 8 * count * k;
    const [minX, minY] = inLayout(surface.layout, output(1), output(2));
    const [maxX, maxY] = inLayout(surface.layout, output(4), output(5));
    return { addresses: { min: output(0), minX, minY, max: output(3), maxX, maxY }, places };
  });
}

/** Those of the whole domain, as numbers. */
export function* wholeExtrema(surface: Fitted): Procedure<Extrema> {
  const { addresses } = yield* findExtrema(surface);
  const entries = EXTREMA.map((name) => [name, surface.kernel.floats(addresses[name], 1)[0]]);
  return Object.fromEntries(entries) as Extrema;
}
