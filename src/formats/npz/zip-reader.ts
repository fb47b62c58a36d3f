import { createInflateRaw } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { Problem, quote } from '../../grid/problem.ts';
import { copyBytes } from '../../kernel/copy.ts';
import { crc32 } from './crc.ts';

const MAX_ENTRIES = 2 ** 16;
const LISTED_NAMES = 30;
const CHUNK_BYTES = 2 ** 18;

export function damaged(name: string, fault: string): Problem {
  return new Problem(
    'malformed',
    `The array ${quote(name)} is damaged: ${fault}. Save and send the file again.`,
  );
}

/** One array's bytes, inflated as they are read, and never further. */
export class Member {
  private readonly chunks = this.readChunks();
  private unread: Buffer = Buffer.alloc(0);
  private crc = 0;

  constructor(
    readonly name: string,
    private readonly entry: Entry,
    private readonly packed: Buffer,
  ) {}

  get declaredBytes(): number {
    return this.entry.uncompressedSize;
  }

  async fill(target: Buffer): Promise<Buffer> {
    for (let filled = 0; filled < target.length; ) {
      if (!(await this.hasMore())) throw damaged(this.name, 'it ends early');
      const piece = this.unread.subarray(0, target.length - filled);
      copyBytes(piece, target, filled);
      this.crc = crc32(piece, this.crc);
      this.unread = this.unread.subarray(piece.length);
      filled += piece.length;
    }
    return target;
  }

  /** Checks that what was read is all there is, and is what was saved. */
  async verify(): Promise<void> {
    if (await this.hasMore()) throw damaged(this.name, 'it holds more than it declares');
    if (this.crc !== this.entry.crc32) throw damaged(this.name, 'its checksum is wrong');
  }

  async close(): Promise<void> {
    await this.chunks.return();
  }

  private async hasMore(): Promise<boolean> {
    if (this.unread.length === 0) this.unread = (await this.chunks.next()).value ?? this.unread;
    return this.unread.length > 0;
  }

  private async *readChunks(): AsyncGenerator<Buffer, void, undefined> {
    try {
      if (this.entry.isCompressed()) yield* createInflateRaw({ chunkSize: CHUNK_BYTES }).end(this.packed);
      else yield this.packed;
    } catch {
      throw damaged(this.name, 'it does not inflate');
    }
  }
}

export interface Directory {
  /** Those of the names asked for that the file has. */
  members: Map<string, Member>;
  /** The file's arrays, for a message. */
  listing: string;
}

export async function openZip(body: Buffer, names: string[]): Promise<Directory> {
  if (body.toString('latin1', 0, 2) !== 'PK') throw notAZip(body);
  const { default: yauzl } = await import('yauzl');
  try {
    // Names stay raw, since yauzl refuses those that would be unsafe as paths.
    return await readDirectory(await yauzl.fromBufferPromise(body, { decodeStrings: false }), body, names);
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    const detail =
      'The npz file is damaged or cut short. Send all of it, as binary: with curl, --data-binary in place of -d.';
    throw new Problem('malformed', detail, undefined, { cause });
  }
}

async function readDirectory(zip: ZipFile, body: Buffer, names: string[]): Promise<Directory> {
  if (zip.entryCount > MAX_ENTRIES) {
    const detail = `The npz file has ${zip.entryCount} entries, past the limit of ${MAX_ENTRIES}. Save only the arrays needed.`;
    throw new Problem('too-large', detail);
  }
  const { default: yauzl } = await import('yauzl');
  const members = new Map<string, Member>();
  const listed: string[] = [];
  for await (const entry of zip.eachEntry()) {
    const name = arrayName(entry, yauzl);
    if (listed.length < LISTED_NAMES) listed.push(quote(name));
    if (!names.includes(name)) continue;
    if (members.has(name)) {
      throw new Problem('ambiguous', `The npz file has two arrays named ${quote(name)}. Save it with one.`);
    }
    if (!entry.canDecodeFileData()) throw unreadable(name, entry);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    members.set(
      name,
      new Member(name, entry, body.subarray(fileDataStart, fileDataStart + entry.compressedSize)),
    );
  }
  const rest = zip.entryCount > listed.length ? ` and ${zip.entryCount - listed.length} more` : '';
  return { members, listing: (listed.join(', ') || 'no arrays') + rest };
}

function arrayName(
  { generalPurposeBitFlag, fileNameRaw, extraFields }: Entry,
  yauzl: typeof import('yauzl'),
): string {
  return yauzl
    .getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)
    .replace(/\.npy$/, '');
}

function unreadable(name: string, entry: Entry): Problem {
  const fault = entry.isEncrypted() ? 'is encrypted' : 'is packed by a method other than deflate';
  const detail = `The array ${quote(name)} ${fault}. Save it with numpy.savez or numpy.savez_compressed.`;
  return new Problem('malformed', detail);
}

function notAZip(body: Buffer): Problem {
  const found =
    body.toString('latin1', 1, 6) === 'NUMPY'
      ? 'is a single .npy array, which has no name'
      : 'is not a zip archive, as an npz file is';
  const detail = `The body ${found}. Send what numpy.savez("grid.npz", x=x, y=y, z=z) writes.`;
  return new Problem('malformed', detail);
}
