import type { Kernel } from './kernel.ts';

/** The most numbers a call. WebAssembly moves to its optimised code only between calls. */
const BATCH = 4096;

/** More than the kernel's loads reach past the text. It must stop that far short of the memory's end. */
const OVERSHOOT = 128;

/** A row with a hard number in it has to be read again, so only short rows are read whole. */
const MAX_ROW_LENGTH = 32;

/**
 * Reads the regular stretches of JSON arrays from `text`, which lies in the kernel's memory. It stops early at
 * anything else, a number that is hard to round included. A `target` is an address, or 0 to keep nothing.
 */
export class NumberReader {
  /** Whether `null` and `NaN` are read too, as NaN. */
  takesHoles = false;
  private readonly exports: Kernel['exports'];
  private readonly start: number;
  private readonly end: number;

  constructor(kernel: Kernel, text: Uint8Array) {
    this.exports = kernel.exports;
    this.start = text.byteOffset;
    this.end = Math.min(this.start + text.length, text.buffer.byteLength - OVERSHOOT);
  }

  /** The offset after the last item, when the last call read any. */
  get position(): number {
    return (this.exports.readerPosition() >>> 0) - this.start;
  }

  /** Reads up to `most` numbers from `1,2,3` at the offset `at`, and returns how many. */
  numbers(at: number, target: number, most: number): number {
    return this.exports.readNumbers(
      this.start + at,
      this.end,
      target,
      Math.min(most, BATCH),
      +this.takesHoles,
    );
  }

  /** Reads up to `most` numbers from `[1,2],[3,4]`, and returns how many whole rows they make. */
  rows(at: number, target: number, most: number, rowLength: number): number {
    if (rowLength === 0 || rowLength > MAX_ROW_LENGTH) return 0;
    const rows = Math.floor(Math.min(most, BATCH) / rowLength);
    return this.exports.readRows(this.start + at, this.end, target, rows, rowLength, +this.takesHoles);
  }
}
