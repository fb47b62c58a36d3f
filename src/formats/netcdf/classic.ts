// The arrays of a NetCDF 3 file. They are read here since netcdfjs gives padding as data, and knows no CDF-5.
import { sizeOf } from '../../grid/fields.ts';
import { quote } from '../../grid/problem.ts';
import { copyBytes } from '../../kernel/copy.ts';
import { notNumbers } from '../arrays/dataset.ts';
import { dtypeOf } from '../arrays/dtypes.ts';
import { readItems } from '../arrays/items.ts';
import { MOST_ATTRIBUTE_BYTES, type StoredArray } from '../arrays/stored.ts';
import type { Room } from '../room.ts';
import { bytesOf, type Declared, padded, readHeader, refusal } from './header.ts';

/** A variable lies in `count` pieces of `bytes`, `step` apart: one a record, or else one in all. */
interface Extent {
  begin: number;
  bytes: number;
  count: number;
  step: number;
}

const hasRecords = ({ dimensions }: Declared) => dimensions[0]?.length === 0;

const pieceBytes = ({ dimensions, code }: Declared) =>
  bytesOf(code) * sizeOf(dimensions.map(({ length }) => length || 1));

function sourceOf(body: Buffer, { begin, bytes, step }: Extent) {
  let done = 0;
  return {
    fill(target: Buffer): Buffer {
      for (let filled = 0; filled < target.length; ) {
        const from = begin + Math.floor(done / bytes) * step + (done % bytes);
        const length = Math.min(bytes - (done % bytes), target.length - filled);
        copyBytes(body.subarray(from, from + length), target, filled);
        filled += length;
        done += length;
      }
      return target;
    },
  };
}

function arrayOf(declared: Declared, body: Buffer, extent: Extent, room: Room): StoredArray {
  const { name, attributes, code } = declared;
  const shape = declared.dimensions.map(({ length }) => length || extent.count);
  const described = {
    name,
    shape,
    attributes,
    code,
    dimensions: declared.dimensions.map(({ name }) => name),
  };
  const dtype = dtypeOf(code, true);
  if (dtype)
    return {
      ...described,
      read: (target, picks) => readItems(sourceOf(body, extent), { shape, dtype }, target, picks, room),
    };
  // The last dimension of a text counts its characters.
  const words = () => {
    const text = sourceOf(body, extent);
    const word = () =>
      text
        .fill(Buffer.alloc(shape.at(-1) ?? 1))
        .toString()
        .replaceAll('\0', '')
        .trim();
    return Array.from({ length: sizeOf(shape.slice(0, -1)) }, word);
  };
  const isShort = sizeOf(shape) <= MOST_ATTRIBUTE_BYTES;
  return {
    ...notNumbers(name, shape, 'text. Name one of numbers.'),
    ...described,
    words: isShort ? words : undefined,
  };
}

export function classicArrays(body: Buffer, room: Room): StoredArray[] {
  const { records, variables, bytes: headerBytes } = readHeader(body);
  const pieces = variables.filter(hasRecords).map(pieceBytes);
  // The records of a lone variable have no padding between them.
  const step = pieces.reduce((sum, bytes) => sum + (pieces.length > 1 ? padded(bytes) : bytes), 0);
  let end = headerBytes;
  const inOrder = variables.toSorted((a, b) => a.begin - b.begin);
  for (const each of inOrder.filter((each) => records > 0 || !hasRecords(each))) {
    if (each.begin < end) throw refusal(`${quote(each.name)} overlaps what comes before it`);
    end = each.begin + pieceBytes(each);
    if (end + (hasRecords(each) ? (records - 1) * step : 0) > body.length)
      throw refusal(`it ends before the values of ${quote(each.name)} do`);
  }
  return variables.map((each) => {
    const extent = {
      begin: each.begin,
      bytes: pieceBytes(each),
      count: hasRecords(each) ? records : 1,
      step,
    };
    return arrayOf(each, body, extent, room);
  });
}
