import { NumberReader } from '../../kernel/reader.ts';
import type { Room } from '../room.ts';
import { readHardNumber } from './hard-number.ts';
import type { Scanner } from './scanner.ts';

/** A tenth of a millisecond's worth of numbers, and several milliseconds' of whatever the kernel cannot read. */
const TURN_BYTES = 2 ** 16;

/**
 * Moves numbers from the text into the room. Once that is full it only counts them, so that the whole document is
 * checked, and its exact need known, before more room is asked for.
 */
export class Sink {
  /** The place of the next number. */
  count = 0;
  private peak = 0;
  private turnEnd = TURN_BYTES;
  private readonly space: Float64Array;
  private readonly reader: NumberReader;

  constructor(
    private readonly scanner: Scanner,
    private readonly room: Room,
  ) {
    this.space = room.peek();
    this.reader = new NumberReader(room.kernel, scanner.bytes);
  }

  private get need(): number {
    return Math.max(this.peak, this.count);
  }

  /** Whether any number so far found no room. */
  get overflowed(): boolean {
    return this.need > this.space.length;
  }

  /** Whether runs of numbers go on through `null` and `NaN`. */
  set takesHoles(value: boolean) {
    this.reader.takesHoles = value;
  }

  /** Reads a run of numbers, or none if the kernel cannot read the first, and returns how many. */
  numbers(keep: boolean): number {
    const { scanner, reader } = this;
    const free = keep ? this.space.length - this.count : 0;
    const count =
      free > 0 ? reader.numbers(scanner.at, this.address, free) : reader.numbers(scanner.at, 0, Infinity);
    if (count > 0) scanner.at = reader.position;
    if (keep) this.count += count;
    return count;
  }

  /** Reads just one number, however hard. */
  number(keep: boolean): 1 {
    const { scanner } = this;
    const from = scanner.at;
    scanner.skipNumber();
    if (!keep) return 1;
    if (this.count < this.space.length)
      this.space[this.count] = readHardNumber(scanner.bytes, from, scanner.at);
    this.count++;
    return 1;
  }

  /** Reads some lists of `rowLength` numbers each, or none, and returns how many. */
  rows(keep: boolean, rowLength: number): number {
    const { scanner, reader } = this;
    const free = keep ? this.space.length - this.count : 0;
    const rows = reader.rows(scanner.at, free > 0 ? this.address : 0, free > 0 ? free : Infinity, rowLength);
    if (rows > 0) scanner.at = reader.position;
    if (keep) this.count += rows * rowLength;
    return rows;
  }

  addHoles(count: number): void {
    this.space.fill(Number.NaN, this.count, this.count + count);
    this.count += count;
  }

  private get address(): number {
    return this.space.byteOffset + 8 * this.count;
  }

  valuesSince(start: number): Float64Array {
    return this.space.subarray(start, this.count);
  }

  /** Lets later numbers overwrite those from `start` on. */
  rewind(start: number): void {
    this.peak = this.need;
    this.count = start;
  }

  /** Lets other decoding have its turn, once `isTurnOver`. */
  giveWay(): Promise<void> {
    this.turnEnd = this.scanner.at + TURN_BYTES;
    return this.room.giveWay();
  }

  get isTurnOver(): boolean {
    return this.scanner.at > this.turnEnd;
  }

  /** Takes the numbers' place in the room, or throws `OutOfRoom`. */
  close(): void {
    this.room.expect(this.need);
    this.room.take(this.count);
  }
}
