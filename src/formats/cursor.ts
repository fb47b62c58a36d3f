import type { Problem } from '../grid/problem.ts';

/** Reads a binary header field by field, and refuses the file rather than read past its end. */
export class Cursor {
  constructor(
    private readonly body: Buffer,
    private readonly isBigEndian: boolean,
    private readonly refusal: (fault: string) => Problem,
    public at = 0,
  ) {}

  bytes(length: number): Buffer {
    if (this.at + length > this.body.length)
      throw this.refusal('it ends before all that its header declares');
    this.at += length;
    return this.body.subarray(this.at - length, this.at);
  }

  unsigned(size: 2 | 4 | 8): number {
    const bytes = this.bytes(size);
    if (size === 8) return Number(this.isBigEndian ? bytes.readBigUInt64BE() : bytes.readBigUInt64LE());
    return this.isBigEndian ? bytes.readUIntBE(0, size) : bytes.readUIntLE(0, size);
  }
}
