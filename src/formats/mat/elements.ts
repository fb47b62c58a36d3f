// A MATLAB file of version 5 to 7 is a row of elements. Each has a type and a length, and may hold others.
import type { Chunks } from '../arrays/chunks.ts';
import { type Dtype, dtypeOf, numbersIn } from '../arrays/dtypes.ts';
import { damaged } from '../damage.ts';
import type { Room } from '../room.ts';
import { SUBJECT } from './classes.ts';

export const MATRIX = 14;
export const COMPRESSED = 15;

/** By an element's type. The last three are UTF-8, -16 and -32. */
const CODES = [
  '',
  'i1',
  'u1',
  'i2',
  'u2',
  'i4',
  'u4',
  'f4',
  '',
  'f8',
  '',
  '',
  'i8',
  'u8',
  '',
  '',
  'u1',
  'u2',
  'u4',
];
const MOST_FIELD_BYTES = 2 ** 18;
const SKIP_BYTES = 2 ** 18;

export const refusal = (fault: string) => damaged(SUBJECT, fault);

export interface Tag {
  type: number;
  bytes: number;
}

/** Reads the elements inside one variable, in order. */
export class Elements {
  at = 0;

  constructor(
    private readonly chunks: Chunks,
    private readonly isBigEndian: boolean,
    private readonly room: Room,
  ) {}

  fill(target: Buffer): Promise<Buffer> {
    this.at += target.length;
    return this.chunks.fill(target);
  }

  async skipTo(at: number): Promise<void> {
    if (at < this.at) throw refusal('an element is longer than the one around it');
    const block = Buffer.allocUnsafe(Math.min(at - this.at, SKIP_BYTES));
    while (this.at < at) {
      await this.fill(block.subarray(0, at - this.at));
      await this.room.giveWay();
    }
  }

  /** Steps to the next element's data. Up to four bytes of data share eight with their tag. */
  async tag(): Promise<Tag> {
    await this.skipTo(Math.ceil(this.at / 8) * 8);
    const first = await this.word();
    return first >>> 16
      ? { type: first & 0xffff, bytes: first >>> 16 }
      : { type: first, bytes: await this.word() };
  }

  dtypeOf({ type }: Tag): Dtype {
    const dtype = dtypeOf(CODES[type] ?? '', this.isBigEndian);
    if (!dtype) throw refusal('an element has an unknown type');
    return dtype;
  }

  /** The next element, which is a short one. */
  async numbers(): Promise<number[]> {
    const tag = await this.tag();
    return numbersIn(await this.data(tag), this.dtypeOf(tag));
  }

  async text(): Promise<string> {
    return (await this.data(await this.tag())).toString('latin1');
  }

  private data({ bytes }: Tag): Promise<Buffer> {
    if (bytes > MOST_FIELD_BYTES) throw refusal('a header is too long');
    return this.fill(Buffer.alloc(bytes));
  }

  private async word(): Promise<number> {
    const bytes = await this.fill(Buffer.alloc(4));
    return this.isBigEndian ? bytes.readUInt32BE() : bytes.readUInt32LE();
  }
}
