// An answer as NetCDF 3 with 64-bit offsets, which every reader opens. All its variables are doubles.
import { sizeOf } from '../../grid/fields.ts';
import { copyBytes } from '../../kernel/copy.ts';
import type { Answer, Part } from '../format.ts';
import { type Attributes, type Contents, contentsOf } from './contents.ts';
import { CODES, padded, TAGS } from './header.ts';

const PART_NUMBERS = 2 ** 18;
const DOUBLE = CODES.indexOf('f8');
const TEXT = CODES.indexOf('S1');

function integers(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer).swap32();
}

function text(value: string): Buffer {
  const bytes = Buffer.from(value);
  return Buffer.concat([integers(bytes.length), bytes], 4 + padded(bytes.length));
}

function list(kind: keyof typeof TAGS, items: Buffer[][]): Buffer {
  return Buffer.concat([integers(items.length ? TAGS[kind] : 0, items.length), ...items.flat()]);
}

function attributeList(attributes: Attributes): Buffer {
  const items = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string') return [[text(name), integers(TEXT), text(value)]];
    return [
      [text(name), integers(DOUBLE, value.length), Buffer.from(Float64Array.from(value).buffer).swap64()],
    ];
  });
  return list('attributes', items);
}

/** The variables, each with its count of numbers and the place of its first among all of them. */
function laidOut({ dimensions, variables }: Contents) {
  let end = 0;
  return variables.map((variable) => {
    const count = sizeOf(variable.dimensions.map((name) => dimensions[name] ?? 0));
    end += count;
    return { ...variable, count, start: end - count };
  });
}

/** The limits keep a file below 4 GiB, so the high half of an offset is 0. */
function header(contents: Contents, ownBytes: number): Buffer {
  const names = Object.keys(contents.dimensions);
  const dimensions = Object.entries(contents.dimensions).map(([name, length]) => [
    text(name),
    integers(length),
  ]);
  const variables = laidOut(contents).map(({ name, dimensions, attributes, count, start }) => [
    text(name),
    integers(dimensions.length, ...dimensions.map((each) => names.indexOf(each))),
    attributeList(attributes),
    integers(DOUBLE, 8 * count, 0, ownBytes + 8 * start),
  ]);
  return Buffer.concat([
    Buffer.from('CDF\x02\0\0\0\0'),
    list('dimensions', dimensions),
    attributeList({ Conventions: 'CF-1.8' }),
    list('variables', variables),
  ]);
}

export function objectionTo({ shape }: Answer): string | undefined {
  return shape.includes(0)
    ? 'NetCDF cannot hold an empty answer. Ask for some points, or for JSON.'
    : undefined;
}

export function split(answer: Answer): (Uint8Array | Part)[] {
  const contents = contentsOf(answer);
  const total = laidOut(contents).reduce((sum, { count }) => sum + count, 0);
  const pieces: (Uint8Array | Part)[] = [header(contents, header(contents, 0).length)];
  for (let from = 0; from < total; from += PART_NUMBERS) {
    const to = Math.min(from + PART_NUMBERS, total);
    pieces.push({ from, to, maxBytes: 8 * (to - from) });
  }
  return pieces;
}

export function encode(answer: Answer, { from, to }: Part, target: Buffer): number {
  for (const { start, count, values, at } of laidOut(contentsOf(answer))) {
    const first = Math.max(from - start, 0);
    const end = Math.min(to - start, count);
    const offset = 8 * (start + first - from);
    if (first >= end) continue;
    if (values)
      copyBytes(
        new Uint8Array(values.buffer, values.byteOffset + 8 * first, 8 * (end - first)),
        target,
        offset,
      );
    else for (let k = first; k < end; k++) target.writeDoubleLE(at(k) as number, offset + 8 * (k - first));
  }
  return target.subarray(0, 8 * (to - from)).swap64().length;
}
