import zlib from 'node:zlib';
import portable from 'crc-32';

/** The CRC-32 of `bytes`, continued from `before`. Node has its own, several times as fast, from 20.15 on. */
export function crc32(bytes: Uint8Array, before = 0): number {
  return (zlib.crc32 ?? portable.buf)(bytes, before) >>> 0;
}
