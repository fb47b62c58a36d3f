// The matrices of a MATLAB file of version 5 to 7, and those in its structs, as `map.rpm`.
import { sizeOf } from '../../grid/fields.ts';
import { enforceLimit } from '../../grid/limits.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { Chunks } from '../arrays/chunks.ts';
import type { Variable } from '../arrays/dataset.ts';
import { readItems } from '../arrays/items.ts';
import { Cursor } from '../cursor.ts';
import type { Room } from '../room.ts';
import { NUMERIC_CLASSES, notNumeric, SUBJECT } from './classes.ts';
import { COMPRESSED, Elements, MATRIX, refusal } from './elements.ts';

const HEADER_BYTES = 128;
const CLASSES = ['', 'cell', 'struct', 'object', 'char', 'sparse', ...NUMERIC_CLASSES, 'function', 'opaque'];
const FLAGS = { logical: 0x200, complex: 0x800 };
const MOST_ENTRIES = 2 ** 12;
const MOST_DEPTH = 4;
const MOST_DIMENSIONS = 32;
const PEEK_BYTES = 2 ** 14;

/** Reads one variable of the file from its start. */
type Open = <T>(read: (elements: Elements, chunks: Chunks) => Promise<T>, chunkBytes?: number) => Promise<T>;

class Listing {
  readonly variables: Variable[] = [];
  private entries = 0;
  private structBytes = 0;

  constructor(private readonly room: Room) {}

  /** Lists the matrix that comes next, and returns where it ends. `path` has the structs around it, and its field. */
  async add(elements: Elements, open: Open, path: string[] = []): Promise<number> {
    if (++this.entries > MOST_ENTRIES)
      throw new Problem(
        'too-large',
        `${SUBJECT} has over ${MOST_ENTRIES} variables. Save only those needed.`,
      );
    const { type, bytes } = await elements.tag();
    const end = elements.at + bytes;
    if (type !== MATRIX) throw refusal('a variable is no matrix');
    if (bytes === 0) return end;
    const [flags = 0] = await elements.numbers();
    let kind = CLASSES[flags & 0xff] || 'unknown';
    // Tables, strings and dates have no dimensions here.
    const shape = kind === 'opaque' ? [] : await elements.numbers();
    if (shape.length > MOST_DIMENSIONS || !shape.every((length) => Number.isInteger(length) && length >= 0))
      throw refusal('a variable has impossible dimensions');
    const own = await elements.text();
    const names = path.length > 0 ? path : [own];
    if (kind === 'struct' && sizeOf(shape) === 1 && path.length < MOST_DEPTH) {
      if (path.length === 0) this.structBytes += bytes;
      enforceLimit('body', this.structBytes, SUBJECT);
      await this.addFields(elements, open, names);
      return end;
    }
    if (flags & FLAGS.logical) kind = 'logical';
    if (flags & FLAGS.complex) kind = 'complex';
    const variable = this.matrixAt(elements.at, end, names.join('.'), shape, open);
    // The one without a name holds the insides of objects.
    if (variable.name)
      this.variables.push(NUMERIC_CLASSES.includes(kind) ? variable : notNumeric(variable, kind));
    return end;
  }

  private async addFields(elements: Elements, open: Open, path: string[]): Promise<void> {
    const [width = 0] = await elements.numbers();
    const names = await elements.text();
    if (names && !(width >= 1)) throw refusal('a struct has no names for its fields');
    for (let at = 0; at < names.length; at += width) {
      const field = names.slice(at, at + width).replace(/\0.*/s, '');
      await elements.skipTo(await this.add(elements, open, [...path, field]));
    }
  }

  /** Its values may be stored in a smaller type than its class. */
  private matrixAt(start: number, end: number, name: string, shape: number[], open: Open): Variable {
    const read: Variable['read'] = (target, picks) =>
      open(async (elements, chunks) => {
        const total = 8 + (await elements.tag()).bytes;
        enforceLimit('body', total, `The array ${quote(name)}`);
        await elements.skipTo(start);
        const tag = await elements.tag();
        const dtype = elements.dtypeOf(tag);
        if (
          tag.bytes !== sizeOf(shape) * dtype.itemBytes ||
          elements.at + tag.bytes > end ||
          end - elements.at - tag.bytes >= 8
        )
          throw refusal(`the values of ${quote(name)} do not fit its dimensions`);
        await readItems(elements, { shape, dtype, isColumnMajor: true }, target, picks, this.room);
        await elements.skipTo(total);
        await chunks.expectEnd();
      });
    return { name, shape, read };
  }
}

export async function version5Variables(body: Buffer, room: Room): Promise<Variable[]> {
  const mark = body.toString('latin1', HEADER_BYTES - 2, HEADER_BYTES);
  if (mark !== 'IM' && mark !== 'MI') throw refusal('its header is not whole');
  const isBigEndian = mark === 'MI';
  const cursor = new Cursor(body, isBigEndian, refusal, HEADER_BYTES);
  const listing = new Listing(room);
  while (cursor.at < body.length) {
    const start = cursor.at;
    const isCompressed = cursor.unsigned(4) === COMPRESSED;
    const data = cursor.bytes(cursor.unsigned(4));
    const packed = isCompressed ? data : body.subarray(start, cursor.at);
    const open: Open = (read, chunkBytes) =>
      new Chunks(packed, isCompressed ? 'zlib' : undefined, refusal, chunkBytes).use((chunks) =>
        read(new Elements(chunks, isBigEndian, room), chunks),
      );
    await open((elements) => listing.add(elements, open), PEEK_BYTES);
    await room.giveWay();
  }
  return listing.variables;
}
