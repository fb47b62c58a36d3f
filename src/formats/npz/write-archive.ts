import { copyBytes } from '../../kernel/copy.ts';
import { crc32 } from './crc.ts';
import { writeHeader } from './npy-header.ts';

// A hot path: yazl checksums byte by byte, six times as slowly, and wants each entry copied into one buffer.
// The limits keep an archive far below 4 GiB, so it needs no zip64.

export interface NamedArray {
  /** ASCII. */
  name: string;
  shape: number[];
  values: Float64Array | Uint8Array;
}

const LOCAL = { signature: 0x04034b50, bytes: 30, descriptionAt: 4 };
const CENTRAL = { signature: 0x02014b50, bytes: 46, descriptionAt: 6 };
const END = { signature: 0x06054b50, bytes: 22 };
const ZIP_VERSION = 20;
const JANUARY_1_1980 = 0x21;

interface Entry {
  fileName: string;
  header: Buffer;
  data: Uint8Array;
}

function entryOf({ name, shape, values }: NamedArray): Entry {
  return {
    fileName: `${name}.npy`,
    header: writeHeader(values instanceof Float64Array ? '<f8' : '|u1', shape),
    data: new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
  };
}

/** The exact length of the arrays' archive. */
export function archiveBytes(arrays: NamedArray[]): number {
  const entryBytes = ({ fileName, header, data }: Entry) =>
    LOCAL.bytes + CENTRAL.bytes + 2 * fileName.length + header.length + data.length;
  return arrays.reduce((sum, array) => sum + entryBytes(entryOf(array)), END.bytes);
}

/** Writes an uncompressed npz file, the same bytes for the same arrays, and returns its length. */
export function writeArchive(arrays: NamedArray[], target: Buffer): number {
  let length = 0;
  const append = (...pieces: Uint8Array[]) => {
    for (const piece of pieces) {
      copyBytes(piece, target, length);
      length += piece.length;
    }
  };
  const directory = arrays.map(entryOf).map((entry) => {
    const { header, data } = entry;
    const crc = data.length ? crc32(data, crc32(header)) : crc32(header);
    const listing = entryRecord(CENTRAL, entry, crc);
    listing.writeUInt16LE(ZIP_VERSION, 4);
    listing.writeUInt32LE(length, 42);
    append(entryRecord(LOCAL, entry, crc), header, data);
    return listing;
  });
  const directoryAt = length;
  append(...directory);
  append(endRecord(arrays.length, directoryAt, length - directoryAt));
  return length;
}

/** The first entry of what `writeArchive` wrote, from the file's first bytes alone. Undefined if they are damaged. */
export function firstEntry(head: Buffer): Buffer | undefined {
  if (head.length < LOCAL.bytes) return undefined;
  const description = head.subarray(LOCAL.descriptionAt);
  const start = LOCAL.bytes + description.readUInt16LE(22);
  const entry = head.subarray(start, start + description.readUInt32LE(14));
  return entry.length > 0 && crc32(entry) === description.readUInt32LE(10) ? entry : undefined;
}

/** An entry's header before its data and its record in the directory describe it in the same words. */
function entryRecord(kind: typeof LOCAL, { fileName, header, data }: Entry, crc: number): Buffer {
  const record = Buffer.alloc(kind.bytes + fileName.length);
  const description = record.subarray(kind.descriptionAt);
  const packedAndPlainBytes = header.length + data.length;
  record.writeUInt32LE(kind.signature);
  description.writeUInt16LE(ZIP_VERSION);
  description.writeUInt16LE(JANUARY_1_1980, 8);
  description.writeUInt32LE(crc, 10);
  description.writeUInt32LE(packedAndPlainBytes, 14);
  description.writeUInt32LE(packedAndPlainBytes, 18);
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
