import { createRequire } from 'node:module';
import zlib from 'node:zlib';

/** Loaded only where it is needed, since it would slow every start of the command line. */
const portable = (): typeof import('crc-32') => createRequire(import.meta.url)('crc-32');

/** The CRC-32 of `bytes`, continued from `before`. Node has its own, several times as fast, from 20.15 on. */
export function crc32(bytes: Uint8Array, before = 0): number {
  return (zlib.crc32 ?? portable().buf)(bytes, before) >>> 0;
}
