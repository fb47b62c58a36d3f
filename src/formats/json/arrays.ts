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

  constructor(
    private readonly name: ArrayName,
    private readonly scanner: Scanner,
    private readonly sink: Sink,
  ) {}

  read(): NumberArray {
    const { scanner, sink } = this;
    const start = sink.count;
    this.shape = [];
    this.rank = undefined;
    this.flaw = undefined;
    scanner.peek();
    if (scanner.atNumber()) this.count(sink.number(true));
    else this.readItems();
    this.checkLimit();
    const { shape, flaw } = this;
    const values = sink.valuesSince(start);
    return flaw ? { values, shape, flaw } : { values, shape };
  }

  /** Reads a short list as its items, which need not be alike, and anything else as one array. */
  readEdges(): NumberArray | (NumberArray | null)[] {
    const { scanner, sink } = this;
    if (scanner.peek() !== OPEN_LIST) return this.read();
    const from = scanner.at;
    const start = sink.count;
    const items: (NumberArray | null)[] = [];
    let more = scanner.open(CLOSE_LIST, this.outerDepth++);
    for (; more && items.length < MAX_EDGE_ITEMS; more = scanner.next(CLOSE_LIST)) {
      scanner.peek();
      items.push(scanner.acceptWord(NULL) ? null : this.read());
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

  /** Reads the next item, or a run of like ones, and returns how many. */
  private readItems(): number {
    if (this.scanner.peek() === OPEN_LIST) return this.readRows() || this.readList();
    this.rank ??= this.level;
    return this.count(this.scanner.atNumber() ? this.readNumbers() : this.skipOther());
  }

  private readRows(): number {
    const { level } = this;
    const rowLength = this.shape[level];
    if (rowLength === undefined || this.rank !== level + 1) return 0;
    const rows = this.sink.rows(!this.flaw, rowLength);
    this.count(rows * rowLength);
    return rows;
  }

  private readList(): 1 {
    const { scanner, level, shape } = this;
    if (level === this.rank) this.flaw ??= { path: this.path, found: 'a list' };
    const isFirst = this.rank === undefined;
    let length = 0;
    for (let more = scanner.open(CLOSE_LIST, this.depth); more; more = scanner.next(CLOSE_LIST)) {
      this.indices[this.level++] = length;
      length += this.readItems();
      this.level--;
    }
    if (length === 0) this.count(1);
    this.rank ??= level + 1;
    if (isFirst) shape[level] = length;
    else if (length !== shape[level]) this.flaw ??= { path: this.path, length };
    return 1;
  }

  private readNumbers(): number {
    if (this.level !== this.rank) this.flaw ??= { path: this.path, found: 'a number' };
    return this.sink.numbers(!this.flaw);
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
