// Numbers and texts out of the library's memory.
import type { Metadata } from 'h5wasm';
import { sizeOf } from '../../grid/fields.ts';
import { enforceLimit } from '../../grid/limits.ts';
import { quote } from '../../grid/problem.ts';
import type { Picks } from '../arrays/dataset.ts';
import { type Dtype, dtypeOf, numbersIn } from '../arrays/dtypes.ts';
import { placing } from '../arrays/items.ts';
import { type Attribute, MOST_ATTRIBUTE_BYTES } from '../arrays/stored.ts';
import type { Room } from '../room.ts';
import type { H5, Hdf5File } from './library.ts';

const CLASSES = { integer: 0, float: 1, string: 3 };
const SLAB_ITEMS = 2 ** 17;
/** What the library keeps for each chunk that one read touches. */
const CHUNK_RECORD_BYTES = 2 ** 13;
/** A chunk is there packed, inflated into a buffer that doubles, and unshuffled. */
const CHUNK_COPIES = 4;
const UNCOUNTED_BYTES = 2 ** 23;

export function codeOf({ type, signed, size }: Metadata): string | undefined {
  if (size > 8) return undefined;
  if (type === CLASSES.float) return `f${size}`;
  return type === CLASSES.integer ? `${signed ? 'i' : 'u'}${size}` : undefined;
}

/** A copy of the bytes that `fetch` writes to an address. */
function fetched(h5: H5, bytes: number, fetch: (address: bigint) => number): Uint8Array<ArrayBuffer> {
  const address = h5._malloc(bytes + 1);
  if (address === 0 || fetch(BigInt(address)) < 0) throw new Error('The values cannot be read.');
  const copy = h5.HEAPU8.slice(address, address + bytes);
  h5._free(address);
  return copy;
}

/** Undefined unless they are numbers or texts, and few. */
export function fewItems(
  h5: H5,
  metadata: Metadata,
  fetch: (address: bigint) => number,
): string[] | Exclude<Attribute, string> | undefined {
  const { type, size, total_size: count, vlen } = metadata;
  const code = codeOf(metadata) ?? '';
  const dtype = dtypeOf(code);
  if (size * count > MOST_ATTRIBUTE_BYTES || (!dtype && type !== CLASSES.string)) return undefined;
  const bytes = fetched(h5, size * count, fetch);
  if (dtype) return { code, numbers: numbersIn(bytes, dtype) };
  if (vlen)
    return Array.from(new Uint32Array(bytes.buffer), (at) =>
      h5.UTF8ToString(at).slice(0, MOST_ATTRIBUTE_BYTES),
    );
  const text = (k: number) =>
    Buffer.from(bytes.buffer, k * size, size)
      .toString()
      .replace(/\0.*/s, '');
  return Array.from({ length: count }, (_, k) => text(k));
}

export function isText({ type }: Metadata): boolean {
  return type === CLASSES.string;
}

export interface Stored {
  path: string;
  shape: number[];
  chunks: number[] | null;
  dtype: Dtype;
  /** Whether the slice is wanted with its dimensions in reverse order. */
  isReversed: boolean;
}

/** Reads a slice in slabs of whole chunks, so that none is inflated twice. */
export async function readSlice(
  file: Hdf5File,
  stored: Stored,
  target: Float64Array,
  picks: Picks,
  room: Room,
) {
  const { path, shape, chunks, dtype, isReversed } = stored;
  if (target.length === 0) return;
  const counts = shape.map((length, k) => (picks[k] === undefined ? length : 1));
  const along = Math.max(
    counts.findIndex((count) => count > 1),
    0,
  );
  const lines = counts[along] ?? 1;
  const lineItems = target.length / lines;
  const chunkLines = chunks?.[along] ?? 1;
  const chunkBytes = chunks ? dtype.itemBytes * sizeOf(chunks) : 0;
  const chunksIn = (counts: number[]) =>
    chunks ? sizeOf(counts.map((count, k) => Math.ceil(count / (chunks[k] || 1)))) : 0;
  enforceLimit('body', chunkBytes * chunksIn(counts), `The array ${quote(path)}, in whole chunks,`);

  const bytesOf = (lines: number) =>
    lines * lineItems * dtype.itemBytes +
    CHUNK_RECORD_BYTES * chunksIn(counts.map((n, k) => (k === along ? lines : n)));
  const step = Math.min(chunkLines * Math.ceil((8 * SLAB_ITEMS) / bytesOf(chunkLines)), lines) || 1;
  const scratchBytes = 2 * bytesOf(step) + CHUNK_COPIES * chunkBytes;
  // It is not taken from the room, but must fit the budget.
  if (scratchBytes > UNCOUNTED_BYTES) room.expect(Math.ceil(scratchBytes / 8));

  const place = placing(
    target,
    { shape: isReversed ? counts.toReversed() : counts, isColumnMajor: isReversed },
    [],
  );
  for (let from = 0; from < lines; from += step) {
    const slab = counts.map((count, k) => (k === along ? Math.min(step, lines - from) : count));
    const offsets = shape.map((_, k) => picks[k] ?? (k === along ? from : 0));
    const big = (numbers: number[]) => (shape.length > 0 ? numbers.map(BigInt) : null);
    const bytes = file.ask(
      (h5, id) =>
        fetched(h5, sizeOf(slab) * dtype.itemBytes, (address) =>
          h5.get_dataset_data(id, path, big(slab), big(offsets), big(slab.map(() => 1)), address),
        ),
      scratchBytes,
    );
    place(dtype.convert(bytes.buffer, sizeOf(slab)));
    await room.giveWay();
  }
}
