// What the store's files hold, read and written through the arena and the pool.
import type { Summary } from '../formats/surface-file/contents.ts';
import { HEAD_BYTES, readSummary } from '../formats/surface-file/read.ts';
import type { Grid } from '../grid/grid.ts';
import { Problem } from '../grid/problem.ts';
import type { Block } from '../kernel/block.ts';
import type { Work } from '../pool/work.ts';
import type { Store } from './store.ts';

/** In nanoseconds: hashing and checking a byte of a file. The constant keeps even a small file off the event loop. */
export const fileCost = (bytes: number) => 200e3 + 4 * bytes;

const HEADS_AT_ONCE = 16;

export type Listed = { id: string } & (Summary | { damaged: true });

export function unknownSurface(id: string): Problem {
  const detail = `No surface has the id ${id}: it was deleted, or never stored here. Send its grid to POST /surface.`;
  return new Problem('unknown-surface', detail, '/id');
}

/** The file that is stored as `id` and its grid, checked against the hash. Both lie in the work's lease. */
export async function readStored(store: Store, id: string, work: Work): Promise<{ file: Block; grid: Grid }> {
  const { lease, kernel } = work;
  const size = await store.size(id);
  if (size === undefined) throw unknownSurface(id);
  await lease.reserve(2 * size + HEAD_BYTES);
  const block = lease.take(size);
  const bytes = await store.read(id, kernel.bytes(block.address, size));
  if (bytes === undefined) throw unknownSurface(id);
  const file = { address: block.address, bytes };
  const grid = await work.inRoom((room) => work.perform('readSurface', { id, file, room }, fileCost(size)));
  return { file, grid };
}

async function listOne(store: Store, id: string): Promise<Listed[]> {
  const head = Buffer.alloc(HEAD_BYTES);
  const bytes = await store.read(id, head);
  if (bytes === undefined) return [];
  return [{ id, ...(readSummary(head.subarray(0, bytes)) ?? { damaged: true }) }];
}

/** One page of surfaces in order of id. Only the head of each file is read. */
export async function listSurfaces(store: Store, limit: number, after?: string) {
  const ids = await store.list(limit + 1, after);
  const page = ids.slice(0, limit);
  const surfaces: Listed[] = [];
  for (let from = 0; from < page.length; from += HEADS_AT_ONCE) {
    const listed = await Promise.all(page.slice(from, from + HEADS_AT_ONCE).map((id) => listOne(store, id)));
    surfaces.push(...listed.flat());
  }
  return { surfaces, next: ids.length > limit ? (page.at(-1) ?? null) : null };
}
