import { Room } from '../../src/formats/room.ts';
import { ARRAY_NAMES } from '../../src/grid/fields.ts';
import { createMemory, Kernel, RESERVED_BYTES } from '../../src/kernel/kernel.ts';

const MEMORY_BYTES = 2 ** 28;
const kernel = new Kernel(createMemory(MEMORY_BYTES));

/** Decodes as a worker would. The arrays stay valid until the next call. */
export async function decode(format, bytes, reading = {}) {
  const source = Buffer.from(bytes);
  const body = kernel.bytes(RESERVED_BYTES, source.length);
  body.set(source);
  const start = RESERVED_BYTES + Math.ceil(source.length / 8) * 8;
  const room = new Room(kernel, start, MEMORY_BYTES - start);
  return format.decode(body, { wanted: [...ARRAY_NAMES], ...reading }, room);
}

/** Encodes an answer piece by piece into dirty buffers of just the size asked for. */
export async function encode(format, answer) {
  const chunks = [];
  for (const piece of format.split(answer)) {
    if (piece instanceof Uint8Array) {
      chunks.push(piece);
      continue;
    }
    const target = Buffer.alloc(piece.maxBytes, '#');
    chunks.push(target.subarray(0, await format.encode(answer, piece, target)));
  }
  return Buffer.concat(chunks);
}
