// Records or rows of plain values, all alike, as one matrix. Whatever is no number is NaN in it.
import { enforceLimit, LIMITS } from '../../grid/limits.ts';
import { Problem } from '../../grid/problem.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT } from '../json/ascii.ts';
import { tooMuchText } from '../json/messages.ts';
import { Scanner } from '../json/scanner.ts';
import type { Sink } from '../json/sink.ts';

/** More labels than these only count the rows, and are not kept. */
export const MOST_LABELS = 2 ** 16;
const MOST_LABEL_BYTES = 256;
const MOST_COLUMNS_A_ROW = 4;
const HOLES = ['null', 'NaN'];

/** The records, or the places in each. */
export interface Side {
  length: number;
  labels: string[];
  /** Those that hold something other than numbers. */
  withWords: Set<number>;
}

export const newSide = (): Side => ({ length: 0, labels: [], withWords: new Set() });

/** Steps over a key or a value, which must be short. Returns where it starts. */
export function skipShort(scanner: Scanner, what: 'key' | 'value', most: number = LIMITS.text.most): number {
  scanner.peek();
  const from = scanner.at;
  if (what === 'key') scanner.skipKey(from + most);
  else scanner.skipValue(1, from + most);
  if (scanner.at > from + most) throw tooMuchText();
  return from;
}

export function readKey(scanner: Scanner): string {
  const key = JSON.parse(scanner.bytes.toString('utf8', skipShort(scanner, 'key'), scanner.at));
  scanner.skipColon();
  return key;
}

export function addLabel({ labels }: Side, label: string): void {
  if (labels.length < MOST_LABELS) labels.push(label.slice(0, MOST_LABEL_BYTES));
}

export class Frame {
  readonly outer = newSide();
  readonly inner = newSide();
  private readonly start: number;
  /** Walks the first record beside each later one, so that its keys need not be kept. */
  private readonly first: Scanner;
  private firstAt = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly sink: Sink,
  ) {
    this.start = sink.count;
    this.first = new Scanner(scanner.bytes);
  }

  /** Of use only once the sink is closed. */
  get values(): Float64Array {
    return this.sink.valuesSince(this.start);
  }

  /** Reads the object or the list that comes next. */
  async add(): Promise<void> {
    const { scanner, sink, outer, inner, first } = this;
    const opening = scanner.peek();
    if (outer.length === 0) this.firstAt = scanner.at;
    if (opening !== OPEN_OBJECT && opening !== OPEN_LIST) throw this.unlike();
    if (opening !== scanner.bytes[this.firstAt]) throw this.unlike();
    const close = opening === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_LIST;
    const start = sink.count;
    first.at = this.firstAt + 1;
    for (let more = scanner.open(close, 1); more; more = scanner.next(close)) {
      const place = sink.count - start;
      if (opening === OPEN_OBJECT && outer.length > 0) this.matchKey(place);
      else if (opening === OPEN_OBJECT) this.takeKey();
      this.readValues(place, opening === OPEN_LIST);
      if (sink.isTurnOver) await sink.giveWay();
    }
    if (outer.length === 0) inner.length = sink.count - start;
    if (sink.count - start !== inner.length) throw this.unlike();
    outer.length++;
    enforceLimit('nodes', Math.ceil((outer.length * (inner.length || 1)) / MOST_COLUMNS_A_ROW), 'The table');
    if (sink.isTurnOver) await sink.giveWay();
  }

  private takeKey(): void {
    const { scanner, inner } = this;
    if (inner.labels.length < MOST_LABELS) addLabel(inner, readKey(scanner));
    else {
      skipShort(scanner, 'key');
      scanner.skipColon();
    }
  }

  /** The first record is known to be sound, so a key that has its bytes is too. */
  private matchKey(place: number): void {
    const { scanner, first } = this;
    const { bytes } = scanner;
    if (place >= this.inner.length) throw this.unlike();
    scanner.peek();
    for (let at = skipShort(first, 'key'); at < first.at; at++)
      if (bytes[at] !== bytes[scanner.at++]) throw this.unlike();
    scanner.skipColon();
    first.skipColon();
    first.peek();
    if (first.atNumber() || !first.acceptWord(HOLES)) skipShort(first, 'value');
    first.next(CLOSE_OBJECT);
  }

  private readValues(place: number, mayRun: boolean): void {
    const { scanner, sink, outer, inner } = this;
    scanner.peek();
    if (scanner.atNumber()) {
      const count = sink.numbers(true) || sink.number(true);
      if (count > 1 && !mayRun) scanner.fail('a key before each number');
      return;
    }
    sink.addHoles(1);
    if (scanner.acceptWord(HOLES)) return;
    skipShort(scanner, 'value');
    if (outer.length < MOST_LABELS) outer.withWords.add(outer.length);
    if (place < MOST_LABELS) inner.withWords.add(place);
  }

  private unlike(): Problem {
    const detail = `Record ${this.outer.length + 1} is not like the first. Give each the same keys in the same order, or the same length, with null for a missing value. Options belong in the query.`;
    return new Problem('wrong-shape', detail);
  }
}
