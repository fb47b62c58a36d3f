// A hot path: yazl checksums byte by byte, six times as slowly, and wants each entry copied into one buffer.
// The limits keep an archive far below 4 GiB, so it needs no zip64.
import { copyBytes } from '../../kernel/copy.ts';
import { crc32 } from './crc.ts';

const LOCAL = { signature: 0x04034b50, bytes: 30, descriptionAt: 4 };
const CENTRAL = { signature: 0x02014b50, bytes: 46, descriptionAt: 6 };
const END = { signature: 0x06054b50, bytes: 22 };
const ZIP_VERSION = 20;
const JANUARY_1_1980 = 0x21;

const DEFLATE = 8;

interface Entry {
  /** ASCII. */
  fileName: string;
  crc: number;
  packedBytes: number;
  /** Only if it is deflated. */
  plainBytes?: number;
}

/** What an archive of entries with these names takes besides their bytes. */
export function frameBytes(fileNames: string[]): number {
  return fileNames.reduce((sum, { length }) => sum + LOCAL.bytes + CENTRAL.bytes + 2 * length, END.bytes);
}

/** Writes an archive to the start of `target`: for each entry `open`, `append` and `close`, and then `end`. */
export class ZipWriter {
  private readonly directory: Buffer[] = [];
  private length = 0;
  private opened = { fileName: '', at: 0 };

  constructor(private readonly target: Buffer) {}

  open(fileName: string): void {
    this.opened = { fileName, at: this.length };
    this.length += LOCAL.bytes + fileName.length;
  }

  append(...pieces: Uint8Array[]): void {
    for (const piece of pieces) {
      copyBytes(piece, this.target, this.length);
      this.length += piece.length;
    }
  }

  close(crc: number, plainBytes?: number): void {
    const { fileName, at } = this.opened;
    const entry = {
      fileName,
      crc,
      plainBytes,
      packedBytes: this.length - at - LOCAL.bytes - fileName.length,
    };
    copyBytes(entryRecord(LOCAL, entry), this.target, at);
    const listing = entryRecord(CENTRAL, entry);
    listing.writeUInt16LE(ZIP_VERSION, 4);
    listing.writeUInt32LE(at, 42);
    this.directory.push(listing);
  }

  /** Returns the archive's length. */
  end(): number {
    const directoryAt = this.length;
    this.append(...this.directory);
    this.append(endRecord(this.directory.length, directoryAt, this.length - directoryAt));
    return this.length;
  }
}

/** The first entry of an archive written here, from the file's first bytes alone. Undefined if they are damaged. */
export function firstEntry(head: Buffer): Buffer | undefined {
  if (head.length < LOCAL.bytes) return undefined;
  const description = head.subarray(LOCAL.descriptionAt);
  const start = LOCAL.bytes + description.readUInt16LE(22);
  const entry = head.subarray(start, start + description.readUInt32LE(14));
  return entry.length > 0 && crc32(entry) === description.readUInt32LE(10) ? entry : undefined;
}

/** An entry's header before its data and its record in the directory describe it in the same words. */
function entryRecord(kind: typeof LOCAL, { fileName, crc, packedBytes, plainBytes }: Entry): Buffer {
  const record = Buffer.alloc(kind.bytes + fileName.length);
  const description = record.subarray(kind.descriptionAt);
  record.writeUInt32LE(kind.signature);
  description.writeUInt16LE(ZIP_VERSION);
  description.writeUInt16LE(plainBytes === undefined ? 0 : DEFLATE, 4);
  description.writeUInt16LE(JANUARY_1_1980, 8);
  description.writeUInt32LE(crc, 10);
  description.writeUInt32LE(packedBytes, 14);
  description.writeUInt32LE(plainBytes ?? packedBytes, 18);
  description.writeUInt16LE(fileName.length, 22);
  record.write(fileName, kind.bytes, 'latin1');
  return record;
}

function endRecord(entries: number, directoryAt: number, directoryBytes: number): Buffer {
  const record = Buffer.alloc(END.bytes);
  record.writeUInt32LE(END.signature);
  record.writeUInt16LE(entries, 8);
  record.writeUInt16LE(entries, 10);
  record.writeUInt32LE(directoryBytes, 12);
  record.writeUInt32LE(directoryAt, 16);
  return record;
}
