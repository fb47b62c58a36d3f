// From one row of a block, as it is stored, to its numbers.
import { copyBytes } from '../../kernel/copy.ts';
import { dtypeOf, swapBytes } from '../arrays/dtypes.ts';
import { type Directory, needs } from './directory.ts';

const KINDS = ['', 'u', 'i', 'f', 'u'];
const INTEGERS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: Uint32Array };

export function codeOf(image: Directory): string {
  const [bits = 1, ...otherBits] = new Set(image.numbers('bits'));
  const [format = 1, ...otherFormats] = new Set(image.numbers('sampleFormat'));
  const code = `${KINDS[format]}${bits / 8}`;
  if (otherBits.length + otherFormats.length > 0) throw needs('has bands of different types');
  if (format > 4) throw needs('holds complex numbers');
  if (bits > 64 || !dtypeOf(code)) throw needs(`has pixels of ${bits} bits`);
  return code;
}

/** Each item is stored as its difference from the one `step` before it, as an integer that wraps. */
function summing(buffer: ArrayBuffer, itemBytes: keyof typeof INTEGERS, step: number): () => void {
  const items = new INTEGERS[itemBytes](buffer);
  if (itemBytes < 8)
    return () => {
      for (let k = step; k < items.length; k++) (items[k] as number) += items[k - step] as number;
    };
  return () => {
    for (let k = 2 * step; k < items.length; k += 2) {
      const low = (items[k] as number) + (items[k - 2 * step] as number);
      items[k] = low;
      (items[k + 1] as number) += (items[k + 1 - 2 * step] as number) + Number(low >= 2 ** 32);
    }
  };
}

/** The highest bytes of all the items come first, whatever the file's byte order, each as a difference. */
function joinPlanes(stored: Uint8Array, row: Uint8Array, size: number, step: number): void {
  const end = row.length;
  for (let band = 0; band < step; band++) {
    let sum = 0;
    for (let byte = size - 1, from = band; byte >= 0; byte--) {
      for (let to = band * size + byte; to < end; to += step * size, from += step) {
        sum = (sum + (stored[from] as number)) & 255;
        row[to] = sum;
      }
    }
  }
}

/** For rows of `count` items, of which `step` make a pixel. The numbers last until the next call. */
export function rowReader(
  image: Directory,
  count: number,
  step: number,
): (stored: Uint8Array) => ArrayLike<number> {
  const dtype = dtypeOf(codeOf(image));
  const predictor = image.integer('compression', 1) === 1 ? 1 : image.integer('predictor', 1);
  if (!dtype || predictor < 1 || predictor > 3) throw needs(`has the predictor ${predictor}`);
  const size = dtype.itemBytes as keyof typeof INTEGERS;
  const buffer = new ArrayBuffer(count * size);
  const row = Buffer.from(buffer);
  const addUp = summing(buffer, size, step);
  return (stored) => {
    if (predictor === 3) {
      joinPlanes(stored, row, size, step);
    } else {
      copyBytes(stored, row);
      if (image.isBigEndian) swapBytes(row, size);
      if (predictor === 2) addUp();
    }
    return dtype.convert(buffer, count);
  };
}
