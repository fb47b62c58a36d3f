// An object whose members are arrays by any names, a frame, or options.
import { type Fields, isArrayName, type NumberArray, withNulls } from '../../grid/fields.ts';
import { LIMITS } from '../../grid/limits.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { notNumbers, type Variable } from '../arrays/dataset.ts';
import { placing } from '../arrays/items.ts';
import { ArrayReader } from '../json/arrays.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST } from '../json/ascii.ts';
import { tooMuchText } from '../json/messages.ts';
import type { Scanner } from '../json/scanner.ts';
import type { Sink } from '../json/sink.ts';
import { addLabel, Frame, newSide, readKey, type Side, skipShort } from './frame.ts';

const MOST_MEMBERS = 1024;
const NODE_ARRAYS = ['x', 'y', 'z'];

function variableOf(name: string, array: NumberArray): Variable {
  const { values, shape, flaw } = withNulls(array);
  if (!flaw) return { name, shape, read: (target, picks) => placing(target, { shape }, picks)(values) };
  const fault = 'found' in flaw ? flaw.found : 'a row of another length';
  return notNumbers(
    name,
    shape,
    `${fault} at [${flaw.path.join('][')}]. Give numbers in rows of one length, and null for none.`,
  );
}

export async function readRows(scanner: Scanner, sink: Sink): Promise<Frame> {
  const frame = new Frame(scanner, sink);
  for (let more = scanner.open(CLOSE_LIST, 0); more; more = scanner.next(CLOSE_LIST)) await frame.add();
  return frame;
}

export class Members {
  readonly variables: Variable[] = [];
  /** Our own arrays, but for x, y and z. */
  readonly arrays: Fields['arrays'] = {};
  readonly options = new Map<string, unknown>();
  /** The `data` of pandas' forms `split` and `table`. */
  frame?: Frame;
  private readonly keys = new Set<string>();
  private textLeft: number = LIMITS.text.most;

  constructor(
    private readonly scanner: Scanner,
    private readonly sink: Sink,
    /** Whether the document is in one of those forms. */
    private readonly hasFrame: boolean,
  ) {}

  async read(): Promise<this> {
    const { scanner, sink } = this;
    const labels = new Map<string, Side>();
    for (let more = scanner.open(CLOSE_OBJECT, 0); more; more = scanner.next(CLOSE_OBJECT)) {
      const key = this.readKey();
      const isList = scanner.peek() === OPEN_LIST;
      if (this.hasFrame && key === 'schema') skipShort(scanner, 'value');
      else if (!isList || key === 'outputs') this.readOption(key);
      else if (this.hasFrame && key === 'data') this.frame = await readRows(scanner, sink);
      else if (this.hasFrame && (key === 'index' || key === 'columns'))
        labels.set(key, await this.readLabels());
      else if (!isArrayName(key) || NODE_ARRAYS.includes(key))
        this.variables.push(variableOf(key, await new ArrayReader('z', scanner, sink).read()));
      else {
        const reader = new ArrayReader(key, scanner, sink);
        Object.assign(this.arrays, {
          [key]: await (key.startsWith('edge') ? reader.readEdges() : reader.read()),
        });
      }
    }
    for (const [key, { length, labels: texts }] of labels) {
      const side = key === 'index' ? this.frame?.outer : this.frame?.inner;
      if (side?.length !== length)
        throw new Problem(
          'wrong-shape',
          `${key} has ${length} labels, which do not fit data.`,
          pointerTo(key),
        );
      side.labels = texts;
    }
    return this;
  }

  private readKey(): string {
    const key = readKey(this.scanner);
    if (this.keys.has(key))
      throw new Problem('conflict', `The body gives ${quote(key)} twice. Keep one of them.`, pointerTo(key));
    this.textLeft -= key.length;
    if (this.keys.add(key).size > MOST_MEMBERS || this.textLeft < 0) throw tooMuchText(key);
    return key;
  }

  private readOption(key: string): void {
    const { scanner } = this;
    const from = skipShort(scanner, 'value', this.textLeft);
    this.textLeft -= scanner.at - from;
    this.options.set(key, JSON.parse(scanner.bytes.toString('utf8', from, scanner.at)));
  }

  private async readLabels(): Promise<Side> {
    const { scanner, sink } = this;
    const side = newSide();
    for (let more = scanner.open(CLOSE_LIST, 1); more; more = scanner.next(CLOSE_LIST)) {
      addLabel(
        side,
        String(JSON.parse(scanner.bytes.toString('utf8', skipShort(scanner, 'value'), scanner.at))),
      );
      side.length++;
      if (sink.isTurnOver) await sink.giveWay();
    }
    return side;
  }
}
