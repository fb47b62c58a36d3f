import { isDeepStrictEqual } from 'node:util';
import { type ArrayName, type Fields, isArrayName } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { isSpacing } from '../../grid/spacing.ts';
import type { Room } from '../room.ts';
import { ArrayReader } from './arrays.ts';
import { CLOSE_OBJECT, END, OPEN_LIST, OPEN_OBJECT, QUOTE } from './ascii.ts';
import { tooMuchText } from './messages.ts';
import { Scanner } from './scanner.ts';
import { Sink } from './sink.ts';

const EXAMPLE = 'an object such as {"x": [0, 1], "y": [0, 1], "z": [[1, 2], [3, 4]]}';

function conflict(key: string): Problem {
  const detail = `The body gives ${quote(key)} twice, with different values. Keep one of them.`;
  return new Problem('conflict', detail, pointerTo(key));
}

/** Walks the top-level object. Its arrays go to the room, and all else through `JSON.parse`. */
class DocumentReader {
  private readonly arrays: Fields['arrays'] = {};
  private readonly options = new Map<string, unknown>();
  private readonly scanner: Scanner;
  private readonly sink: Sink;
  private textLeft: number = LIMITS.text.most;

  constructor(text: Buffer, room: Room) {
    this.scanner = new Scanner(text);
    this.sink = new Sink(this.scanner, room);
  }

  read(): Fields {
    const { scanner } = this;
    this.expectObject();
    for (let more = scanner.open(CLOSE_OBJECT, 0); more; more = scanner.next(CLOSE_OBJECT)) {
      const key = this.parse((limit) => scanner.skipKey(limit)) as string;
      scanner.skipColon();
      if (isArrayName(key) && !this.atSpacing()) this.readArray(key);
      else this.readOption(key);
    }
    if (scanner.peek() !== END) scanner.fail('nothing after the object');
    this.sink.close();
    // Unlike assignment, `fromEntries` makes "__proto__" a key like any other.
    return { arrays: this.arrays, options: Object.fromEntries(this.options) };
  }

  /** Such as "linspace(0,1,11)", which is passed on as text. */
  private atSpacing(): boolean {
    const { scanner } = this;
    return (
      scanner.peek() === QUOTE && isSpacing(scanner.bytes.toString('latin1', scanner.at + 1, scanner.at + 32))
    );
  }

  private expectObject(): void {
    const first = this.scanner.peek();
    if (first === END) throw new Problem('malformed', `The body is empty. Send ${EXAMPLE}.`);
    if (first === OPEN_LIST) throw new Problem('malformed', `The body is a list. Send ${EXAMPLE}.`);
    if (first !== OPEN_OBJECT) this.scanner.fail(EXAMPLE);
  }

  /** Parses what `skip` steps over, and counts it against the limit on text. */
  private parse(skip: (limit: number) => void, key?: string): unknown {
    const { scanner } = this;
    scanner.peek();
    const from = scanner.at;
    skip(from + this.textLeft);
    this.textLeft -= scanner.at - from;
    if (this.textLeft < 0) throw tooMuchText(key);
    return JSON.parse(scanner.bytes.toString('utf8', from, scanner.at));
  }

  private readOption(key: string): void {
    const value = this.parse((limit) => this.scanner.skipValue(1, limit), key);
    if (this.options.has(key) && !isDeepStrictEqual(this.options.get(key), value)) throw conflict(key);
    this.options.set(key, value);
  }

  private readArray(name: ArrayName): void {
    const { arrays, sink } = this;
    const start = sink.count;
    const earlier = arrays[name];
    const reader = new ArrayReader(name, this.scanner, sink);
    const array = name === 'edgeDx' || name === 'edgeDy' ? reader.readEdges() : reader.read();
    if (!earlier) {
      Object.assign(arrays, { [name]: array });
      return;
    }
    // Numbers that found no room are compared when the decoding is run again.
    if (!sink.overflowed && !isDeepStrictEqual(earlier, array)) throw conflict(name);
    sink.rewind(start);
  }
}

/** `text` is UTF-8 in the kernel's memory. */
export function readDocument(text: Buffer, room: Room): Fields {
  return new DocumentReader(text, room).read();
}
