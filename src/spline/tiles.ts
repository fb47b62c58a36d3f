// Work that visits every cell of some regions goes tile by tile, so that even one region is shared out and can be cancelled.
import { newFloats, type Procedure, run } from './procedure.ts';
import { REGION_COST, type Regions } from './regions.ts';

/** In cells. The widest is what the kernel's scratch space has flags for. */
const USUAL_SIDE = 64;
const WIDEST_SIDE = 2 ** 16;
/** Tiles grow until there are no more than these, and a few for each region. That bounds their memory. */
const MOST_TILES = 2 ** 19;
const TILES_A_REGION = 4;
/** In nanoseconds. A greater cost would make more pieces than are worth listing. */
const GREATEST_COST = 2e11;

export interface Tiles {
  count: number;
  /** Of a pass over all tiles, from that of a cell. */
  cost(perCell: number): number;
}

/** `settled` is the address of a flag for each region that needs no tiles. */
export function* cutIntoTiles({ address: regions, count }: Regions, settled = 0): Procedure<Tiles> {
  const starts = yield* newFloats(count + 1);
  const cells = yield* newFloats(count + 1);
  function* tilesOf(side: number): Procedure<number> {
    yield* run((job) => {
      const args = { regions, side, tiles: starts.byteOffset, cells: cells.byteOffset };
      job.phase = 'evaluate';
      job.add('countTiles', { ...args, settled }, { items: count, cost: REGION_COST * count });
      job.add('numberTiles', args, { cost: count });
    });
    return starts[count] ?? 0;
  }

  let side = USUAL_SIDE;
  let tiles = yield* tilesOf(side);
  while (tiles > MOST_TILES + TILES_A_REGION * count && side < WIDEST_SIDE) {
    side *= 2;
    tiles = yield* tilesOf(side);
  }
  return {
    count: tiles,
    cost: (perCell) => Math.min(2 * REGION_COST * tiles + perCell * (cells[count] ?? 0), GREATEST_COST),
  };
}
