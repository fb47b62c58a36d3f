// One band of an image, from its strips or tiles.
import { enforceLimit } from '../../grid/limits.ts';
import { Cursor } from '../cursor.ts';
import type { Room } from '../room.ts';
import { expanderOf } from './compression.ts';
import { type Directory, refusal } from './directory.ts';
import { codeOf, rowReader } from './rows.ts';

const STEP_BYTES = 2 ** 19;
const UNCOUNTED_ROW_ITEMS = 2 ** 18;

function blocksOf(image: Directory, width: number, height: number) {
  const isTiled = image.count('tileOffsets') > 0;
  const columns = isTiled ? image.integer('tileWidth') : width;
  const rows = isTiled
    ? image.integer('tileHeight')
    : Math.min(image.integer('rowsPerStrip', height), height);
  const [offsets, lengths] = isTiled
    ? (['tileOffsets', 'tileBytes'] as const)
    : (['stripOffsets', 'stripBytes'] as const);
  const across = Math.ceil(width / columns);
  return { isTiled, columns, rows, offsets, lengths, across, count: across * Math.ceil(height / rows) };
}

/** A block that a sparse file leaves out is all `absent`. */
export async function readBand(
  image: Directory,
  band: number,
  target: Float64Array,
  absent: number,
  room: Room,
) {
  const width = image.integer('width');
  const height = image.integer('height');
  const bands = image.integer('bands', 1);
  const isPlanar = image.integer('planar', 1) === 2;
  const [step, own] = isPlanar ? [1, 0] : [bands, band];
  const { isTiled, columns, rows, offsets, lengths, across, count } = blocksOf(image, width, height);
  if (image.count(offsets) !== count * (isPlanar ? bands : 1))
    throw refusal('its blocks do not fit its size');
  const rowBytes = columns * step * Number(codeOf(image).slice(1));
  enforceLimit('body', count * rows * rowBytes, 'The image');
  if (columns * step > UNCOUNTED_ROW_ITEMS) room.expect(3 * columns * step);
  const expand = await expanderOf(image.integer('compression', 1), rows * rowBytes, room);
  const readRow = rowReader(image, columns * step, step);

  let work = 0;
  let packedBytes = 0;
  for (let block = 0; block < count; block++) {
    const index = isPlanar ? band * count + block : block;
    const top = Math.floor(block / across) * rows;
    const left = (block % across) * columns;
    const usedRows = Math.min(rows, height - top);
    const usedColumns = Math.min(columns, width - left);
    const neededBytes = (isTiled ? rows : usedRows) * rowBytes;
    const offset = image.integer(offsets, undefined, index);
    const packed = new Cursor(image.body, false, refusal, offset).bytes(
      image.integer(lengths, undefined, index),
    );
    const bytes = offset === 0 && packed.length === 0 ? undefined : await expand(packed, neededBytes);
    if (bytes && bytes.length < neededBytes) throw refusal('a block holds less than it declares');
    work += packed.length;
    // Blocks may share their bytes.
    packedBytes += packed.length;
    enforceLimit('body', packedBytes, 'The image');
    for (let row = 0; row < usedRows; row++) {
      const start = (top + row) * width + left;
      const items = bytes && readRow(bytes.subarray(row * rowBytes, (row + 1) * rowBytes));
      if (items) for (let k = 0; k < usedColumns; k++) target[start + k] = items[k * step + own] as number;
      else target.fill(absent, start, start + usedColumns);
      work += rowBytes + 256;
      if (work < STEP_BYTES) continue;
      work = 0;
      await room.giveWay();
    }
  }
}
