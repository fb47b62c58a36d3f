// The integrals of a surface over rectangles, with their areas and means.
import type { Fitted } from './fit.ts';
import { overflow } from './overflow.ts';
import { type Procedure, run } from './procedure.ts';
import { nameRegion, REGION_COST, type Regions } from './regions.ts';
import { cutIntoTiles } from './tiles.ts';
import { checkUnderflow } from './underflow.ts';

export const TOTALS = ['integral', 'area', 'mean'] as const;

export type Total = (typeof TOTALS)[number];

/** About as many terms as an interval has on a long axis. */
const TYPICAL_TERMS = 48;
/** In nanoseconds. */
const TERM_COST = 60;
const PRODUCT_COST = 6;
const CELL_COST = 20;
const LOG_CELL_COST = 800;
/** Of the kernel's record. */
const SUMS_BYTES = 32;

/** The cells of a grid share their terms, and have fewer the more of them there are. */
function costOfProducts({ x, y }: Fitted, { count, places }: Regions): number {
  const [rows, columns] = places.kind === 'list' ? [count, count] : [places.x.length, places.y.length];
  const termsOf = (cells: number, parts: number) =>
    Math.min(places.kind === 'list' ? cells : 2 + cells / parts, TYPICAL_TERMS);
  const [xTerms, yTerms] = [termsOf(x.cells, rows), termsOf(y.cells, columns)];
  return TERM_COST * (rows * xTerms + columns * yTerms) + PRODUCT_COST * count * xTerms * yTerms;
}

/**
 * For a surface that was fitted for integrating. Gives the outputs' addresses. A region is the product of two axes' terms,
 * unless it has a hole or the surface is fitted in log z. Then it is added up cell by cell.
 */
export function* findTotals(surface: Fitted, taken: Regions, names: readonly Total[]): Procedure<number[]> {
  const { address: regions, count: items, places } = taken;
  const { isLog, hasHoles } = surface;
  const refuse = (index: number) => {
    const [subject, pointer] = nameRegion(places, index);
    return overflow(`The ${names.join(' or ')} over ${subject}`, pointer);
  };
  const { addresses, args } = yield* run((job) => {
    const addresses = names.map(() => job.take(8 * items));
    const addressOf = (name: Total) => addresses[names.indexOf(name)] ?? 0;
    const outputs = { integrals: addressOf('integral'), areas: addressOf('area'), means: addressOf('mean') };
    const args = { regions, settled: hasHoles && !isLog ? job.take(items) : 0, ...outputs };
    job.phase = 'evaluate';
    checkUnderflow(job, surface.scale, 'The integral', 'integral', 'integral');
    if (!isLog) job.add('integrate', args, { items, cost: costOfProducts(surface, taken), refuse });
    return { addresses, args };
  });
  if (!isLog && !hasHoles) return addresses;

  const tiles = yield* cutIntoTiles(taken, args.settled);
  yield* run((job) => {
    const sums = job.take(SUMS_BYTES * tiles.count);
    const cost = tiles.cost(isLog ? LOG_CELL_COST : CELL_COST);
    job.phase = 'evaluate';
    job.add('integrateTiles', { regions, sums }, { items: tiles.count, cost });
    job.add('addTiles', { ...args, sums }, { items, cost: REGION_COST * items, refuse });
  });
  return addresses;
}
