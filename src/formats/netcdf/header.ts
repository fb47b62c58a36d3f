// The header of NetCDF 3: classic, with 64-bit offsets, or CDF-5.
import { dtypeOf, numbersIn } from '../arrays/dtypes.ts';
import { type Attribute, MOST_ATTRIBUTE_BYTES } from '../arrays/stored.ts';
import { Cursor } from '../cursor.ts';
import { damaged } from '../damage.ts';

export const TAGS = { dimensions: 10, variables: 11, attributes: 12 };
/** By the file's number for a type. */
export const CODES = ['', 'i1', 'S1', 'i2', 'i4', 'f4', 'f8', 'u1', 'u2', 'u4', 'i8', 'u8'];

const MOST_ENTRIES = 2 ** 16;
const MOST_NAME_BYTES = 1024;
const MOST_DIMENSIONS = 32;

export interface Dimension {
  name: string;
  /** 0 for the one that counts the records. */
  length: number;
}

export interface Declared {
  name: string;
  dimensions: Dimension[];
  attributes: Map<string, Attribute>;
  code: string;
  begin: number;
}

export const refusal = (fault: string) => damaged('The NetCDF file', fault);

export const padded = (bytes: number) => Math.ceil(bytes / 4) * 4;

export const bytesOf = (code: string) => Number(code.slice(1));

class HeaderReader {
  private readonly cursor: Cursor;
  private readonly version: number;
  private entries = 0;

  constructor(body: Buffer) {
    this.cursor = new Cursor(body, true, refusal);
    this.version = this.cursor.bytes(4).readUInt8(3);
  }

  read(): { records: number; variables: Declared[]; bytes: number } {
    const records = this.count();
    const dimensions = this.list('dimensions', () => ({ name: this.name(), length: this.count() }));
    this.attributes();
    const variables = this.list('variables', () => this.variable(dimensions));
    return { records, variables, bytes: this.cursor.at };
  }

  private count(): number {
    return this.cursor.unsigned(this.version === 5 ? 8 : 4);
  }

  private bytes(length: number): Buffer {
    return this.cursor.bytes(padded(length)).subarray(0, length);
  }

  private name(): string {
    const length = this.count();
    if (length > MOST_NAME_BYTES) throw refusal('a name is too long');
    return this.bytes(length).toString();
  }

  private code(): string {
    const code = CODES[this.cursor.unsigned(4)];
    if (!code) throw refusal('a type is unknown');
    return code;
  }

  private list<T>(kind: keyof typeof TAGS, read: () => T): T[] {
    const tag = this.cursor.unsigned(4);
    const length = this.count();
    this.entries += length;
    if (tag !== TAGS[kind] && (tag !== 0 || length > 0)) throw refusal(`its list of ${kind} is not there`);
    if (this.entries > MOST_ENTRIES) throw refusal(`its header has over ${MOST_ENTRIES} entries`);
    return Array.from({ length }, read);
  }

  private attributes(): Map<string, Attribute> {
    const entries = this.list('attributes', (): [string, Attribute][] => {
      const name = this.name();
      const code = this.code();
      const bytes = this.bytes(this.count() * bytesOf(code));
      if (bytes.length > MOST_ATTRIBUTE_BYTES) return [];
      const dtype = dtypeOf(code, true);
      return [
        [name, dtype ? { code, numbers: numbersIn(bytes, dtype) } : bytes.toString().replaceAll('\0', '')],
      ];
    });
    return new Map(entries.flat());
  }

  private variable(all: Dimension[]): Declared {
    const name = this.name();
    const rank = this.count();
    if (rank > MOST_DIMENSIONS) throw refusal('a variable has too many dimensions');
    const dimensions = Array.from({ length: rank }, (_, k) => {
      const dimension = all[this.count()];
      if (!dimension || (k > 0 && dimension.length === 0))
        throw refusal('a variable has a dimension that it cannot have');
      return dimension;
    });
    const attributes = this.attributes();
    const code = this.code();
    // Its size, which follows from the rest.
    this.count();
    return { name, dimensions, attributes, code, begin: this.cursor.unsigned(this.version === 1 ? 4 : 8) };
  }
}

export function readHeader(body: Buffer) {
  return new HeaderReader(body).read();
}
