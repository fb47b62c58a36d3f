/** The longest text of a double: -0.0000012345678901234567. */
export const MAX_NUMBER_BYTES = 25;

export interface Punctuation {
  /** Numbers in a row. */
  rowLength: number;
  /** The place of the first number in its row. */
  firstColumn: number;
  /** Follows a number that closes a row, where any other is followed by a comma. ASCII, at most 4 bytes. */
  rowEnd: string;
  /** Stands for NaN. ASCII, at most 4 bytes. */
  nan: string;
}

/** Writes each value as `JSON.stringify` would, then a comma or the row's end. Returns the bytes written. */
export function printNumbers(values: Float64Array, punctuation: Punctuation, target: Uint8Array): number {
  const { rowLength, firstColumn, rowEnd, nan } = punctuation;
  const texts = Array.from(
    values,
    (value, k) => (Number.isNaN(value) ? nan : value) + ((firstColumn + k + 1) % rowLength ? ',' : rowEnd),
  );
  return Buffer.from(target.buffer, target.byteOffset, target.length).write(texts.join(''), 'latin1');
}
