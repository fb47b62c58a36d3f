import { Problem, quote } from '../../grid/problem.ts';
import { LongDoubles } from './long-double.ts';

/** Reads one array's items. */
export interface Dtype {
  itemBytes: number;
  /** The first `count` items of `block`, which it may change. */
  convert(block: ArrayBuffer, count: number): ArrayLike<number>;
  /** Whether the items so far could as well be of another type by the same name. */
  isInDoubt?(): boolean;
}

type View<Item> = (new (
  block: ArrayBuffer,
  offset: number,
  count: number,
) => ArrayLike<Item>) & {
  BYTES_PER_ELEMENT: number;
};

function plain(View: View<number>): Dtype {
  return { itemBytes: View.BYTES_PER_ELEMENT, convert: (block, count) => new View(block, 0, count) };
}

function mapped<Item>(View: View<Item>, toNumber: (item: Item) => number): Dtype {
  return {
    itemBytes: View.BYTES_PER_ELEMENT,
    convert(block, count) {
      const items = new View(block, 0, count);
      return new Float64Array(count).map((_, k) => toNumber(items[k] as Item));
    },
  };
}

function halfToNumber(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return (sign * (exponent ? (0x400 + fraction) * (1 << (exponent - 1)) : fraction)) / 2 ** 24;
}

const LITTLE_ENDIAN: Record<string, () => Dtype> = {
  i1: () => plain(Int8Array),
  i2: () => plain(Int16Array),
  i4: () => plain(Int32Array),
  i8: () => mapped(BigInt64Array, Number),
  u1: () => plain(Uint8Array),
  u2: () => plain(Uint16Array),
  u4: () => plain(Uint32Array),
  u8: () => mapped(BigUint64Array, Number),
  f2: () => mapped(Uint16Array, halfToNumber),
  f4: () => plain(Float32Array),
  f8: () => plain(Float64Array),
  f12: () => new LongDoubles(12),
  f16: () => new LongDoubles(16),
};

function bigEndian(dtype: Dtype): Dtype {
  return {
    itemBytes: dtype.itemBytes,
    convert(block, count) {
      // Reversing all the bytes turns each item round, and their order too.
      new Uint8Array(block, 0, count * dtype.itemBytes).reverse();
      return Float64Array.from(dtype.convert(block, count)).reverse();
    },
    isInDoubt: () => dtype.isInDoubt?.() ?? false,
  };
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

/** The reader for NumPy's `descr`. Anything but integers and floats is refused. */
export function dtypeOf(descr: string, name: string, pointer?: string): Dtype {
  const [, order, code = ''] = /^([<>|=]?)([iuf]\d+)$/.exec(descr) ?? [];
  const dtype = LITTLE_ENDIAN[code]?.();
  if (dtype) return order === '>' ? bigEndian(dtype) : dtype;
  const refusal = REFUSALS[descr.charAt(1)] ?? `items of the unknown type ${quote(descr)}. ${CAST}`;
  throw new Problem('not-a-number', `The array ${quote(name)} holds ${refusal}`, pointer);
}
