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
const CELL_COST = 800;

/** The cells of a grid share their terms, and have fewer the more of them there are. */
function costOfProducts({ x, y }: Fitted, { count, places }: Regions): number {
  const [rows, columns] = places.kind === 'list' ? [count, count] : [places.x.length, places.y.length];
  const termsOf = (cells: number, parts: number) =>
    Math.min(places.kind === 'list' ? cells : 2 + cells / parts, TYPICAL_TERMS);
  const [xTerms, yTerms] = [termsOf(x.cells, rows), termsOf(y.cells, columns)];
  return TERM_COST * (rows * xTerms + columns * yTerms) + PRODUCT_COST * count * xTerms * yTerms;
}

/** For a surface that was fitted for integrating. Gives the outputs' addresses. */
export function* findTotals(surface: Fitted, taken: Regions, names: readonly Total[]): Procedure<number[]> {
  const { address: regions, count: items, places } = taken;
  const tiles = surface.kernel.exports.isSeparable(surface.table) ? undefined : yield* cutIntoTiles(taken);
  const refuse = (index: number) => {
    const [subject, pointer] = nameRegion(places, index);
    return overflow(`The ${names.join(' or ')} over ${subject}`, pointer);
  };
  return yield* run((job) => {
    const addresses = names.map(() => job.take(8 * items));
    const addressOf = (name: Total) => addresses[names.indexOf(name)] ?? 0;
    const outputs = { integrals: addressOf('integral'), areas: addressOf('area'), means: addressOf('mean') };
    job.phase = 'evaluate';
    checkUnderflow(job, surface.scale, 'The integral', 'integral', 'integral');
    if (tiles) {
      const sums = job.take(16 * tiles.count);
      job.add('integrateTiles', { regions, sums }, { items: tiles.count, cost: tiles.cost(CELL_COST) });
      job.add('addTiles', { regions, sums, ...outputs }, { items, cost: REGION_COST * items, refuse });
    } else {
      job.add('integrate', { regions, ...outputs }, { items, cost: costOfProducts(surface, taken), refuse });
    }
    return addresses;
  });
}
