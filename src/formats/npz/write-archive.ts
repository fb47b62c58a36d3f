import { crc32 } from './crc.ts';
import { writeHeader } from './npy-header.ts';
import { frameBytes, ZipWriter } from './zip-writer.ts';

export interface NamedArray {
  /** ASCII. */
  name: string;
  shape: number[];
  values: Float64Array | Uint8Array;
}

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
  const entries = arrays.map(entryOf);
  const frame = frameBytes(entries.map(({ fileName }) => fileName));
  return entries.reduce((sum, { header, data }) => sum + header.length + data.length, frame);
}

/** Writes an uncompressed npz file, the same bytes for the same arrays, and returns its length. */
export function writeArchive(arrays: NamedArray[], target: Buffer): number {
  const zip = new ZipWriter(target);
  for (const { fileName, header, data } of arrays.map(entryOf)) {
    zip.open(fileName);
    zip.append(header, data);
    zip.close(data.length ? crc32(data, crc32(header)) : crc32(header));
  }
  return zip.end();
}
