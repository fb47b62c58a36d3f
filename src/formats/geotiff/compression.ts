// Each way writes to a buffer of the block's declared size and no further, which the geotiff package does not promise.
import { inflateSync } from 'node:zlib';
import { Chunks } from '../arrays/chunks.ts';
import type { Room } from '../room.ts';
import { needs, refusal } from './directory.ts';
import { Lzw } from './lzw.ts';

/** Gives a block's bytes, which are at most `mostBytes`, and last until the next call. */
export type Expand = (packed: Buffer, neededBytes: number) => Uint8Array | Promise<Uint8Array>;

const QUICK_BYTES = 2 ** 21;
const UNREAD: Record<number, string> = {
  6: 'JPEG',
  7: 'JPEG',
  34887: 'LERC',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};

function inflating(mostBytes: number, room: Room): Expand {
  if (mostBytes <= QUICK_BYTES)
    return (packed) => {
      try {
        return inflateSync(packed, { maxOutputLength: mostBytes, chunkSize: mostBytes + 64 });
      } catch {
        throw refusal('a block does not inflate to its declared size');
      }
    };
  const target = Buffer.alloc(mostBytes);
  return (packed, neededBytes) =>
    new Chunks(packed, 'zlib', refusal).use(async (chunks) => {
      for (let at = 0; at < neededBytes; at += QUICK_BYTES) {
        await chunks.fill(target.subarray(at, Math.min(at + QUICK_BYTES, neededBytes)));
        await room.giveWay();
      }
      await chunks.expectEnd(mostBytes - neededBytes);
      return target;
    });
}

async function unpackBits(packed: Buffer, target: Buffer, room: Room): Promise<Buffer> {
  let length = 0;
  for (let at = 0, runs = 1; at < packed.length && length < target.length; runs++) {
    const header = packed.readInt8(at++);
    if (runs % 2 ** 14 === 0) await room.giveWay();
    if (header === -128) continue;
    const count = Math.abs(header) + 1;
    if (at + (header < 0 ? 1 : count) > packed.length) break;
    for (let k = 0; k < count; k++) target[length++] = packed[header < 0 ? at : at + k] as number;
    at += header < 0 ? 1 : count;
  }
  return target.subarray(0, length);
}

export async function expanderOf(compression: number, mostBytes: number, room: Room): Promise<Expand> {
  if (compression === 1) return (packed) => packed;
  // It is not taken from the room, but must fit the budget.
  if (mostBytes > QUICK_BYTES) room.expect(Math.ceil(mostBytes / 4));
  if (compression === 8 || compression === 32946) return inflating(mostBytes, room);
  if (compression === 50000) {
    const { ZSTDDecoder } = await import('zstddec');
    const zstd = new ZSTDDecoder();
    await zstd.init();
    return (packed) => zstd.decode(packed.subarray(0, 2 * mostBytes + 1024), mostBytes);
  }
  const target = Buffer.alloc(mostBytes);
  if (compression === 32773) return (packed) => unpackBits(packed, target, room);
  if (compression !== 5) throw needs(`is compressed with ${UNREAD[compression] ?? `method ${compression}`}`);
  const lzw = new Lzw();
  return async (packed) => target.subarray(0, await lzw.decode(packed, target, room));
}
