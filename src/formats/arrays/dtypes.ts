// The types of items, by NumPy's codes: a kind (i, u or f) and a size in bytes.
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

/** Turns each item's bytes round. */
export function swapBytes(bytes: Buffer, itemBytes: number): void {
  if (itemBytes === 2) bytes.swap16();
  else if (itemBytes === 4) bytes.swap32();
  else if (itemBytes === 8) bytes.swap64();
  else if (itemBytes > 1)
    for (let at = 0; at < bytes.length; at += itemBytes) bytes.subarray(at, at + itemBytes).reverse();
}

function bigEndian(dtype: Dtype): Dtype {
  return {
    itemBytes: dtype.itemBytes,
    convert(block, count) {
      swapBytes(Buffer.from(block, 0, count * dtype.itemBytes), dtype.itemBytes);
      return dtype.convert(block, count);
    },
    isInDoubt: () => dtype.isInDoubt?.() ?? false,
  };
}

export function dtypeOf(code: string, isBigEndian = false): Dtype | undefined {
  const dtype = Object.hasOwn(LITTLE_ENDIAN, code) ? LITTLE_ENDIAN[code]?.() : undefined;
  return dtype && isBigEndian ? bigEndian(dtype) : dtype;
}

/** The items in a few bytes. */
export function numbersIn(bytes: Uint8Array, dtype: Dtype): number[] {
  return Array.from(dtype.convert(new Uint8Array(bytes).buffer, Math.floor(bytes.length / dtype.itemBytes)));
}
