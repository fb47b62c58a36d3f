import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Problem } from '../../grid/problem.ts';

const CHUNK_BYTES = 2 ** 17;

export interface Text {
  bytes: Buffer;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';
}

/** A byte-order mark, or the zeros around a first character in ASCII, in hex. */
const WIDE_STARTS: [RegExp, Text['encoding']][] = [
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00)/, 'utf-16be'],
];

const BINARY_STARTS: [RegExp, string][] = [
  [/^504b0304/, 'a zip archive. Save a workbook as CSV, and send an npz file as application/x-npz.'],
  [/^d0cf11e0/, 'an Excel workbook. Save it as CSV.'],
  [/^1f8b/, 'compressed. Add the header Content-Encoding: gzip.'],
];

export function textOf(bytes: Buffer): Text {
  const start = bytes.toString('hex', 0, 4);
  const binary = BINARY_STARTS.find(([pattern]) => pattern.test(start));
  if (binary) throw new Problem('malformed', `The body is not CSV text: it is ${binary[1]}`);
  const wide = WIDE_STARTS.find(([pattern]) => pattern.test(start));
  return {
    bytes,
    encoding: wide?.[1] ?? (start.startsWith('efbbbf') || isUtf8(bytes) ? 'utf-8' : 'windows-1252'),
  };
}

/** The text a piece at a time, without its byte-order mark. */
export function* piecesOf({ bytes, encoding }: Text): Generator<string, void> {
  const decoder = iconv.getDecoder(encoding);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    yield decoder.write(bytes.subarray(at, at + CHUNK_BYTES));
  yield decoder.end() ?? '';
}
