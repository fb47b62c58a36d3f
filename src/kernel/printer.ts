import { copyBytes } from './copy.ts';
import { loadModule } from './modules.ts';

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

interface PrinterExports {
  memory: WebAssembly.Memory;
  BATCH: WebAssembly.Global;
  VALUES: WebAssembly.Global;
  TEXT: WebAssembly.Global;
  print(count: number, restOfRow: number, rowLength: number, rowEnd: number, nan: number): number;
}

function createPrinter() {
  const { exports } = new WebAssembly.Instance(loadModule('printer'));
  const { memory, BATCH, VALUES, TEXT, print } = exports as unknown as PrinterExports;
  return {
    print,
    batch: new Float64Array(memory.buffer, VALUES.value, BATCH.value),
    text: new Uint8Array(memory.buffer, TEXT.value),
  };
}

let printer: ReturnType<typeof createPrinter> | undefined;

/** Up to four ASCII characters as one integer, the first in the lowest byte. */
function pack(characters: string): number {
  let packed = 0;
  for (let k = 0; k < characters.length; k++) packed |= characters.charCodeAt(k) << (8 * k);
  return packed;
}

/**
 * Writes each value as `JSON.stringify` would, then a comma or the row's end. Returns the bytes written, and
 * touches no others. Throws a `RangeError` if they do not fit.
 */
export function printNumbers(values: Float64Array, punctuation: Punctuation, target: Uint8Array): number {
  printer ??= createPrinter();
  const { print, batch, text } = printer;
  const { rowLength, firstColumn, rowEnd, nan } = punctuation;
  const output = Buffer.from(target.buffer, target.byteOffset, target.length);
  let written = 0;
  for (let from = 0; from < values.length; from += batch.length) {
    const some = values.subarray(from, from + batch.length);
    batch.set(some);
    const restOfRow = rowLength - ((firstColumn + from) % rowLength);
    const length = print(some.length, restOfRow, rowLength, pack(rowEnd), pack(nan));
    copyBytes(text.subarray(0, length), output, written);
    written += length;
  }
  return written;
}
