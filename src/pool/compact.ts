import type { Block } from '../kernel/block.ts';
import type { Work } from './work.ts';

/** In nanoseconds a byte. */
const MOVE_COST = 0.25;

/**
 * Takes a cramped request back to where it held only `kept`, and slides those blocks to the arena's low end, so that
 * all the rest is in one piece. Returns them in the same order, at their new places.
 */
export async function compact(work: Work, kept: Block[]): Promise<Block[]> {
  const { arena, lease } = work;
  const moved = new Map<Block, Block>();
  // Lowest first, so that none is overwritten before its turn.
  for (const source of arena.vacate(lease, kept).sort((a, b) => a.address - b.address)) {
    const target = lease.take(source.bytes);
    moved.set(source, target);
    await work.perform('moveDown', { source, target: target.address }, MOVE_COST * source.bytes);
  }
  lease.trim();
  return kept.map((block) => moved.get(block) ?? block);
}
