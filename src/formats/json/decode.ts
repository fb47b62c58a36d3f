import { isDeepStrictEqual } from 'node:util';
import { type ArrayName, type Fields, isArrayName } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { isSpacing } from '../../grid/spacing.ts';
import type { Reading } from '../format.ts';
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

  private longestRow = 0;

  /** With a `width`, shorter rows of z end in holes. */
  constructor(
    text: Buffer,
    room: Room,
    private readonly width?: number,
  ) {
    this.scanner = new Scanner(text);
    this.sink = new Sink(this.scanner, room);
  }

  async read(): Promise<Fields> {
    const { scanner } = this;
    this.expectObject();
    for (let more = scanner.open(CLOSE_OBJECT, 0); more; more = scanner.next(CLOSE_OBJECT)) {
      const key = this.parse((limit) => scanner.skipKey(limit)) as string;
      scanner.skipColon();
      if (isArrayName(key) && !this.atSpacing()) await this.readArray(key);
      else this.readOption(key);
    }
    if (scanner.peek() !== END) scanner.fail('nothing after the object');
    // Unlike assignment, `fromEntries` makes "__proto__" a key like any other.
    return { arrays: this.arrays, options: Object.fromEntries(this.options) };
  }

  /** Takes the numbers' place in the room, or throws `OutOfRoom`. */
  close(): void {
    this.sink.close();
  }

  /** The length to pad z's rows to, if they differ and holes are welcome. That may be said only after z. */
  widthForHoles({ holes, layout }: Reading): number | undefined {
    const { arrays, options } = this;
    const z = arrays.z?.padded ?? arrays.z;
    const isRagged = z?.shape.length === 2 && z.flaw && 'length' in z.flaw;
    if (!isRagged || (holes ?? options.get('holes') ?? 'error') === 'error') return undefined;
    const alongRows = (layout ?? options.get('layout')) === 'yx' ? arrays.x : arrays.y;
    return alongRows?.shape[0] ?? this.longestRow;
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

  private async readArray(name: ArrayName): Promise<void> {
    const { arrays, sink } = this;
    const start = sink.count;
    const earlier = arrays[name];
    const reader = new ArrayReader(name, this.scanner, sink, name === 'z' ? this.width : undefined);
    const array = await (name === 'edgeDx' || name === 'edgeDy' ? reader.readEdges() : reader.read());
    if (name === 'z') this.longestRow = reader.longestRow;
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
export async function readDocument(text: Buffer, reading: Reading, room: Room): Promise<Fields> {
  let reader = new DocumentReader(text, room);
  let fields = await reader.read();
  const width = reader.widthForHoles(reading);
  if (width) {
    reader = new DocumentReader(text, room, width);
    fields = await reader.read();
  }
  reader.close();
  return fields;
}
