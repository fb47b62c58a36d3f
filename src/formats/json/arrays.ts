import { type ArrayName, enforceArrayLimit, type Flaw, type NumberArray } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';
import { CLOSE_LIST, OPEN_LIST } from './ascii.ts';
import { describeValue, NON_FINITE_WORDS, tooMuchText } from './messages.ts';
import type { Scanner } from './scanner.ts';
import type { Sink } from './sink.ts';

/** An edge array with more items than this is no [first, last] with a slip in it, but some other array. */
const MAX_EDGE_ITEMS = 16;

const LEAVES_BETWEEN_CHECKS = 1024;

const NULL = ['null'];
const HOLE_WORDS = ['null', 'NaN'];

/** Reads the value of one array's key. The sink takes its regular stretches, and the rest is walked item by item. */
export class ArrayReader {
  /** Numbers, and whatever stands in their place, for the limit. */
  private leaves = 0;
  private checkedLeaves = 0;
  /** The lists and objects around the array. */
  private outerDepth = 1;
  /** How many of the array's lists are open, and the index in each. */
  private level = 0;
  private readonly indices: number[] = [];
  private shape: number[] = [];
  /** How many lists lie around a number. The first item settles it. */
  private rank: number | undefined;
  private flaw: Flaw | undefined;
  /** The first hole, if it comes before any other flaw. */
  private hole: Flaw | undefined;
  /** Of the lists in the outermost one. */
  longestRow = 0;

  /** With a `width`, rows that are shorter than that end in holes. */
  constructor(
    private readonly name: ArrayName,
    private readonly scanner: Scanner,
    private readonly sink: Sink,
    private readonly width?: number,
  ) {}

  async read(): Promise<NumberArray> {
    const { scanner, sink } = this;
    const start = sink.count;
    this.shape = [];
    this.rank = this.flaw = this.hole = undefined;
    sink.takesHoles = false;
    if (scanner.peek() === OPEN_LIST) await this.readList();
    else this.count(scanner.atNumber() ? sink.number(true) : this.skipOther());
    this.checkLimit();
    const { shape, flaw, hole } = this;
    const values = sink.valuesSince(start);
    const array = flaw ? { values, shape, flaw } : { values, shape };
    return hole ? { values, shape, flaw: hole, padded: array } : array;
  }

  /** Reads a short list as its items, which need not be alike, and anything else as one array. */
  async readEdges(): Promise<NumberArray | (NumberArray | null)[]> {
    const { scanner, sink } = this;
    if (scanner.peek() !== OPEN_LIST) return this.read();
    const from = scanner.at;
    const start = sink.count;
    const items: (NumberArray | null)[] = [];
    let more = scanner.open(CLOSE_LIST, this.outerDepth++);
    for (; more && items.length < MAX_EDGE_ITEMS; more = scanner.next(CLOSE_LIST)) {
      scanner.peek();
      items.push(scanner.acceptWord(NULL) ? null : await this.read());
    }
    if (!more) return items;
    scanner.at = from;
    sink.rewind(start);
    return new ArrayReader(this.name, scanner, sink).read();
  }

  private get depth(): number {
    return this.outerDepth + this.level;
  }

  private get path(): number[] {
    return this.indices.slice(0, this.level);
  }

  private async readList(): Promise<1> {
    const { scanner, sink, level } = this;
    if (level === this.rank) this.flaw ??= { path: this.path, found: 'a list' };
    const isFirst = this.rank === undefined;
    let length = 0;
    for (let more = scanner.open(CLOSE_LIST, this.depth); more; more = scanner.next(CLOSE_LIST)) {
      this.indices[this.level++] = length;
      length += scanner.peek() === OPEN_LIST ? this.readRows() || (await this.readList()) : this.readLeaves();
      this.level--;
      if (sink.isTurnOver) await sink.giveWay();
    }
    this.rank ??= level + 1;
    if (level === 1) length = this.endRow(length);
    if (length === 0) this.count(1);
    if (isFirst) this.shape[level] = (level === 1 && this.width) || length;
    if (length !== this.shape[level]) this.flaw ??= { path: this.path, length };
    return 1;
  }

  /** Pads a short row, and returns the length that it then has. */
  private endRow(length: number): number {
    const { width = 0 } = this;
    this.longestRow = Math.max(this.longestRow, length);
    if (length >= width || this.flaw) return length;
    this.hole ??= { path: this.path, length };
    this.sink.addHoles(this.count(width - length));
    return width;
  }

  /** Reads a run of whole rows, or none, and returns how many. */
  private readRows(): number {
    const { level } = this;
    const rowLength = this.shape[level];
    if (rowLength === undefined || this.rank !== level + 1) return 0;
    const rows = this.sink.rows(!this.flaw, rowLength);
    this.count(rows * rowLength);
    return rows;
  }

  /** Reads the next item, which is no list, or a run of numbers and holes, and returns how many. */
  private readLeaves(): number {
    const { scanner, sink } = this;
    const isPointsPlace = this.name === 'points' && this.level === 1 && this.rank !== 1;
    if (isPointsPlace && scanner.acceptWord(NULL)) return this.addMissingPoint();
    this.rank ??= this.level;
    const isInPlace = this.level === this.rank;
    if (scanner.atNumber()) {
      if (!isInPlace) this.flaw ??= { path: this.path, found: 'a number' };
      return this.count(sink.numbers(!this.flaw) || sink.number(!this.flaw));
    }
    const word = isInPlace || this.flaw ? scanner.wordHere(HOLE_WORDS) : undefined;
    return this.count(word ? this.readHoles(word) : this.skipOther());
  }

  private addMissingPoint(): 1 {
    this.rank ??= 2;
    this.shape[1] ??= 2;
    if (!this.flaw) this.hole ??= { path: this.path, found: 'null' };
    this.sink.addHoles(this.count(2));
    return 1;
  }

  /** Once the first hole has been noted, the kernel may read the others. */
  private readHoles(word: string): number {
    const { scanner, sink } = this;
    if (!this.flaw) this.hole ??= { path: this.path, found: word };
    sink.takesHoles = true;
    const count = sink.numbers(!this.flaw);
    if (count > 0) return count;
    scanner.at += word.length;
    sink.addHoles(1);
    return 1;
  }

  /** Any number of these may stand in an array, as only the first is reported, but each must be small. */
  private skipOther(): 1 {
    const { scanner, depth } = this;
    const from = scanner.at;
    const limit = from + LIMITS.text.most;
    const isInList = depth > 1;
    if (!(isInList && scanner.acceptWord(NON_FINITE_WORDS))) scanner.skipValue(depth, limit);
    if (scanner.at > limit) throw tooMuchText(this.name);
    this.flaw ??= { path: this.path, found: describeValue(scanner.bytes, from, scanner.at) };
    return 1;
  }

  private count(leaves: number): number {
    this.leaves += leaves;
    if (this.leaves > this.checkedLeaves + LEAVES_BETWEEN_CHECKS) this.checkLimit();
    return leaves;
  }

  private checkLimit(): void {
    enforceArrayLimit(this.name, this.leaves);
    this.checkedLeaves = this.leaves;
  }
}
