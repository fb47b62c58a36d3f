// One .npy array, be it a file of its own or a member of an npz file.
import { sizeOf } from '../../grid/fields.ts';
import { enforceLimit } from '../../grid/limits.ts';
import { Problem, quote } from '../../grid/problem.ts';
import type { Chunks } from '../arrays/chunks.ts';
import { notNumbers, type Variable } from '../arrays/dataset.ts';
import { dtypeOf, numbersIn } from '../arrays/dtypes.ts';
import { readItems } from '../arrays/items.ts';
import { damaged } from '../damage.ts';
import type { Room } from '../room.ts';
import { type NpyHeader, readHeader } from './npy-header.ts';

const HEADER_BYTES = 1024;
const MOST_TEXT_BYTES = 2 ** 16;

type Bytes = Pick<Chunks, 'fill' | 'expectEnd'>;

export interface NpyFile {
  name: string;
  /** As a sentence starts with it. */
  subject: string;
  /** Its length, as declared. */
  bytes: number;
  /** Reads it from its start. */
  use<T>(read: (bytes: Bytes) => Promise<T>, chunkBytes?: number): Promise<T>;
}

const CAST = 'Save it as .astype(float).';
const REFUSALS: Record<string, string> = {
  b: `booleans. ${CAST}`,
  c: 'complex numbers. Send its .real and its .imag in a request each.',
  O: `Python objects, which are never unpickled. ${CAST}`,
  S: `strings. ${CAST}`,
  U: `strings. ${CAST}`,
  M: 'dates. Save numbers in a unit of your choice: (t - t[0]) / numpy.timedelta64(1, "s").',
  m: 'time spans. Save numbers in a unit of your choice: t / numpy.timedelta64(1, "s").',
  V: 'structured records. Save each field as an array of its own.',
};

/** Reads what follows the header, and checks that it is all there is. */
function readData(
  file: NpyFile,
  header: NpyHeader,
  itemBytes: number,
  read: (bytes: Bytes) => Promise<unknown>,
) {
  if (header.bytes + sizeOf(header.shape) * itemBytes !== file.bytes)
    throw damaged(file.subject, `its ${file.bytes} bytes do not fit its shape and type`);
  return file.use(async (bytes) => {
    await bytes.fill(Buffer.alloc(header.bytes));
    await read(bytes);
    await bytes.expectEnd();
  });
}

function wordsOf(file: NpyFile, header: NpyHeader): Variable['words'] {
  const [, order, kind, size] = /^([<>|=]?)([US])([1-9]\d*)$/.exec(header.descr) ?? [];
  const dtype = size && dtypeOf(kind === 'U' ? 'u4' : 'u1', order === '>');
  if (!dtype || file.bytes > MOST_TEXT_BYTES) return undefined;
  const itemBytes = Number(size) * dtype.itemBytes;
  return async () => {
    const words: string[] = [];
    await readData(file, header, itemBytes, async (bytes) => {
      while (words.length < sizeOf(header.shape)) {
        const points = numbersIn(await bytes.fill(Buffer.alloc(itemBytes)), dtype);
        words.push(String.fromCodePoint(...points.filter((point) => point > 0 && point <= 0x10ffff)));
      }
    });
    return words;
  };
}

function variableOf(file: NpyFile, header: NpyHeader, room: Room): Variable {
  const { name, subject } = file;
  const { descr, shape, fortranOrder } = header;
  const dtype = dtypeOf(descr.replace(/^[<>|=]/, ''), descr.startsWith('>'));
  if (!dtype) {
    const kind = REFUSALS[descr.charAt(1)] ?? `items of the unknown type ${quote(descr)}. ${CAST}`;
    return { ...notNumbers(name, shape, kind), words: wordsOf(file, header) };
  }
  const storage = { shape, dtype, isColumnMajor: fortranOrder };
  return {
    name,
    shape,
    async read(target, picks) {
      await readData(file, header, dtype.itemBytes, (bytes) =>
        readItems(bytes, storage, target, picks, room),
      );
      if (!dtype.isInDoubt?.()) return;
      const detail = `${subject} holds long doubles that are past a double's range, or whose layout depends on the machine that wrote them. ${CAST}`;
      throw new Problem('ambiguous', detail);
    },
  };
}

/** Reads the header alone. A fault in it is kept for when the array is needed. */
export async function openNpy(file: NpyFile, room: Room): Promise<Variable> {
  try {
    const header = await file.use((bytes) => readHeader(bytes, file.subject), HEADER_BYTES);
    enforceLimit('body', file.bytes, file.subject);
    return variableOf(file, header, room);
  } catch (fault) {
    if (!(fault instanceof Problem)) throw fault;
    return { name: file.name, shape: [], fault, read() {} };
  }
}
