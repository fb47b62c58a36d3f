import type { Room } from '../room.ts';
import { refusal } from './directory.ts';

const CLEAR = 256;
const END = 257;
const MOST_BITS = 12;
const MOST_CODES = 2 ** MOST_BITS + 2;
const STEP_BYTES = 2 ** 17;
/** The low `bits` of `held` have been taken from the input, up to `at`, and are not yet used. */
const START = { codes: 0, at: 0, held: 0, bits: 0, length: 0 };

/**
 * TIFF's LZW. Each string of the table has been written before, so it is kept as its place in the output: the
 * string of one code, and the first byte of the next.
 */
export class Lzw {
  /** Where the string of each code since the last CLEAR starts in the output. */
  private readonly starts = new Int32Array(MOST_CODES);
  private state = START;

  /** Returns how much of `target` it fills. */
  async decode(packed: Buffer, target: Buffer, room: Room): Promise<number> {
    this.state = START;
    while (this.decodeSome(packed, target)) await room.giveWay();
    return this.state.length;
  }

  /** Returns whether there is more. */
  private decodeSome(packed: Buffer, target: Buffer): boolean {
    const { starts } = this;
    let { codes, at, held, bits, length } = this.state;
    const [packedBytes, mostBytes] = [packed.length, target.length];
    const stop = Math.min(at + STEP_BYTES, packedBytes);
    const lastLength = length + 8 * STEP_BYTES;
    let isOver = false;
    while (at <= stop && length < lastLength) {
      // The width grows one code early.
      const width = Math.min(32 - Math.clz32(END + 1 + codes), MOST_BITS);
      for (; bits < width && at < packedBytes; bits += 8) held = (held << 8) | (packed[at++] as number);
      bits -= width;
      const code = (held >> bits) & ((1 << width) - 1);
      isOver = bits < 0 || code === END;
      if (isOver) break;
      if (code === CLEAR) {
        codes = 0;
        continue;
      }
      const entry = code - END - 1;
      if (entry >= codes || codes === MOST_CODES) throw refusal('its LZW codes make no sense');
      starts[codes++] = length;
      if (code < CLEAR) target[length++] = code;
      else {
        const last = starts[entry + 1] as number;
        for (let from = starts[entry] as number; from <= last; from++)
          target[length++] = target[from] as number;
      }
      if (length > mostBytes) throw refusal('a block holds more than it declares');
    }
    this.state = { codes, at, held, bits, length };
    return !isOver;
  }
}
