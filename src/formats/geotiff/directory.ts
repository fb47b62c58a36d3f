// The tags of a TIFF or BigTIFF file's images.
import { Problem } from '../../grid/problem.ts';
import { type Dtype, dtypeOf, numbersIn } from '../arrays/dtypes.ts';
import { Cursor } from '../cursor.ts';
import { damaged } from '../damage.ts';
import { TAGS, type Tag, TYPES } from './tags.ts';

const MOST_IMAGES = 64;
const MOST_TAGS = 4096;
const MOST_VALUES = 2 ** 16;
const MOST_TEXT_BYTES = 2 ** 22;

export const refusal = (fault: string) => damaged('The TIFF file', fault);

/** For a sound file that takes another step to be read. */
export function needs(fault: string, command = 'gdal_translate -ot Float64 FILE grid.tif'): Problem {
  return new Problem(
    'unsupported-format',
    `The TIFF file ${fault}, which is not read here. Convert it: ${command}.`,
  );
}

export class Directory {
  private readonly entries = new Map<number, { dtype: Dtype; bytes: Buffer }>();
  /** Where the next image's directory lies, or 0. */
  readonly next: number;

  constructor(
    readonly body: Buffer,
    readonly isBigEndian: boolean,
    wordBytes: 4 | 8,
    at: number,
  ) {
    const cursorAt = (at: number) => new Cursor(body, isBigEndian, refusal, at);
    const cursor = cursorAt(at);
    const count = cursor.unsigned(wordBytes === 4 ? 2 : 8);
    if (count > MOST_TAGS) throw refusal('it has too many tags');
    for (let k = 0; k < count; k++) {
      const tag = cursor.unsigned(2);
      const dtype = dtypeOf(TYPES[cursor.unsigned(2)] ?? '', isBigEndian);
      const length = cursor.unsigned(wordBytes) * (dtype?.itemBytes ?? 0);
      const ownPlace = cursor.at;
      const offset = cursor.unsigned(wordBytes);
      if (dtype)
        this.entries.set(tag, {
          dtype,
          bytes: cursorAt(length > wordBytes ? offset : ownPlace).bytes(length),
        });
      else if (Object.values(TAGS).includes(tag)) throw refusal(`the tag ${tag} has an unknown type`);
    }
    this.next = cursor.unsigned(wordBytes);
  }

  count(tag: Tag): number {
    const entry = this.entries.get(TAGS[tag]);
    return entry ? entry.bytes.length / entry.dtype.itemBytes : 0;
  }

  numbers(tag: Tag): number[] {
    if (this.count(tag) > MOST_VALUES) throw refusal(`the tag ${TAGS[tag]} is too long`);
    const entry = this.entries.get(TAGS[tag]);
    return entry ? numbersIn(entry.bytes, entry.dtype) : [];
  }

  /** One value of a tag that counts or names something. It must be there, unless it has a default. */
  integer(tag: Tag, otherwise?: number, index = 0): number {
    const entry = this.entries.get(TAGS[tag]);
    const size = entry?.dtype.itemBytes ?? 0;
    const [value = otherwise] = entry
      ? numbersIn(entry.bytes.subarray(index * size, (index + 1) * size), entry.dtype)
      : [];
    if (value === undefined || !Number.isInteger(value) || value < 0)
      throw refusal(`the tag ${TAGS[tag]} is missing or wrong`);
    return value;
  }

  text(tag: Tag, encoding: BufferEncoding = 'utf8'): string {
    if (this.count(tag) > MOST_TEXT_BYTES) throw refusal(`the tag ${TAGS[tag]} is too long`);
    return this.entries.get(TAGS[tag])?.bytes.toString(encoding).replaceAll('\0', '') ?? '';
  }
}

export function directoriesOf(body: Buffer): Directory[] {
  const isBigEndian = body[0] === 0x4d;
  const header = new Cursor(body, isBigEndian, refusal, 2);
  const wordBytes = header.unsigned(2) === 43 ? 8 : 4;
  header.at = wordBytes;
  const directories: Directory[] = [];
  const seen = new Set<number>();
  for (
    let at = header.unsigned(wordBytes);
    at > 0 && seen.size < MOST_IMAGES;
    at = directories.at(-1)?.next ?? 0
  ) {
    if (seen.has(at)) throw refusal('its images form a circle');
    seen.add(at);
    directories.push(new Directory(body, isBigEndian, wordBytes, at));
  }
  return directories;
}
