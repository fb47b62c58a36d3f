import { Problem } from '../../grid/problem.ts';
import type { Chunks } from '../arrays/chunks.ts';
import { damaged } from '../damage.ts';

export const MAGIC = '\x93NUMPY';
const ALIGNMENT = 64;
const MAX_TEXT_BYTES = 2 ** 20;
const MAX_DIMENSIONS = 64;

export interface NpyHeader {
  /** NumPy's name for the type, such as `<f8`. A structured type is given as `|V`. */
  descr: string;
  fortranOrder: boolean;
  shape: number[];
  /** The header's own length. */
  bytes: number;
}

/** Reads the start of a .npy file of version 1, 2 or 3. Its Python literal is matched, never run. */
export async function readHeader(source: Pick<Chunks, 'fill'>, subject: string): Promise<NpyHeader> {
  const start = await source.fill(Buffer.alloc(MAGIC.length + 2));
  const version = start.readUInt8(MAGIC.length);
  if (start.toString('latin1', 0, MAGIC.length) !== MAGIC || version < 1 || version > 3) {
    const detail = `${subject} is not a .npy array of version 1 to 3. Save it with numpy.savez.`;
    throw new Problem('malformed', detail);
  }
  const lengthField = await source.fill(Buffer.alloc(version === 1 ? 2 : 4));
  const length = lengthField.readUIntLE(0, lengthField.length);
  if (length > MAX_TEXT_BYTES) throw damaged(subject, 'its header is too long');
  const text = (await source.fill(Buffer.alloc(length))).toString('latin1');

  const descr = /["']descr["']: *(?:["']([^"']*)["']|\[)/.exec(text);
  const order = /["']fortran_order["']: *(True|False)/.exec(text);
  const shape = parseShape(/["']shape["']: *\(([\dL, ]*)\)/.exec(text)?.[1]);
  if (!descr || !order || !shape) throw damaged(subject, 'its header cannot be read');
  const bytes = start.length + lengthField.length + length;
  return { descr: descr[1] ?? '|V', fortranOrder: order[1] === 'True', shape, bytes };
}

/** Python 2 wrote `(3L, 4L)`. */
function parseShape(tuple: string | undefined): number[] | undefined {
  const shape = tuple?.match(/\d+/g)?.map(Number) ?? [];
  const isSound = tuple !== undefined && shape.length <= MAX_DIMENSIONS && shape.every(Number.isSafeInteger);
  return isSound ? shape : undefined;
}

/** A version 1 header for an array in C order, padded as NumPy pads it. */
export function writeHeader(descr: string, shape: number[]): Buffer {
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const text = `${MAGIC}\x01\0..{'descr': '${descr}', 'fortran_order': False, 'shape': (${tuple}), }`;
  const length = Math.ceil((text.length + 1) / ALIGNMENT) * ALIGNMENT;
  const header = Buffer.from(`${text.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - MAGIC.length - 4, MAGIC.length + 2);
  return header;
}
