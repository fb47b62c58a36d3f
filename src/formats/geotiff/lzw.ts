import type { Room } from '../room.ts';
import { refusal } from './directory.ts';

const CLEAR = 256;
const END = 257;
const MOST_BITS = 12;
const STEP_BYTES = 2 ** 18;

/**
 * TIFF's LZW. Each string of the table has been written before, so it is kept as its place in the output: the
 * string of one code, and the first byte of the next.
 */
export class Lzw {
  /** Where the string of each code since the last CLEAR starts in the output. */
  private readonly starts = new Int32Array(2 ** MOST_BITS + 2);
  private codes = 0;
  private bit = 0;
  private length = 0;

  /** Returns how much of `target` it fills. */
  async decode(packed: Buffer, target: Buffer, room: Room): Promise<number> {
    this.codes = this.bit = this.length = 0;
    while (this.decodeSome(packed, target)) await room.giveWay();
    return this.length;
  }

  /** Returns whether there is more. */
  private decodeSome(packed: Buffer, target: Buffer): boolean {
    const { starts } = this;
    let { codes, bit, length } = this;
    const lastLength = length + STEP_BYTES;
    const lastBit = bit + 8 * STEP_BYTES;
    while (length < lastLength && bit < lastBit) {
      // The width grows one code early.
      const width = Math.min(32 - Math.clz32(END + 1 + codes), MOST_BITS);
      if (bit + width > 8 * packed.length) break;
      const at = bit >>> 3;
      const window =
        ((packed[at] as number) << 16) | ((packed[at + 1] as number) << 8) | (packed[at + 2] ?? 0);
      const code = (window >> (24 - width - (bit & 7))) & ((1 << width) - 1);
      if (code === END) break;
      bit += width;
      if (code === CLEAR) {
        codes = 0;
        continue;
      }
      const entry = code - END - 1;
      if (entry >= codes || codes === starts.length) throw refusal('its LZW codes make no sense');
      starts[codes++] = length;
      if (code < CLEAR) target[length++] = code;
      else
        for (let from = starts[entry] as number, last = starts[entry + 1] as number; from <= last; from++)
          target[length++] = target[from] as number;
      if (length > target.length) throw refusal('a block holds more than it declares');
    }
    Object.assign(this, { codes, bit, length });
    return length >= lastLength || bit >= lastBit;
  }
}
