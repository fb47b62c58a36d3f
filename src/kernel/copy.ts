/** Copies to or from shared memory. There `set` and `copy` go byte by byte unless both sides are aligned alike. */
export function copyBytes(source: Uint8Array, target: Buffer, at = 0): void {
  if (source.length > 0) target.fill(source, at, at + source.length);
}
