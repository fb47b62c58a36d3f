// All of an answer's GeoTIFF that comes before its pixels, which follow band by band as little-endian doubles.
import type { Reference } from '../../grid/origin.ts';
import { epsgOf, GEO_KEYS, MODELS } from '../reference.ts';
import type { Side } from './frame.ts';
import { PIXEL_IS, TAGS, type Tag } from './tags.ts';

const STRIP_BYTES = 2 ** 16;
const ENTRY_BYTES = 12;
const START_BYTES = 8;

type Values = string | Uint16Array | Uint32Array | Float64Array;
type Entries = Partial<Record<Tag, Values>>;

const shorts = (...values: number[]) => Uint16Array.from(values);
const aligned = (bytes: number) => Math.ceil(bytes / 8) * 8;

function referenceEntries(reference: Reference | undefined): Entries {
  if (reference?.geoKeys) {
    const { directory, doubles, text } = reference.geoKeys;
    // The answer's tie point is a corner, whatever the request's was.
    const keys = directory.map((value, k) =>
      k % 4 === 3 && directory[k - 3] === GEO_KEYS.raster ? PIXEL_IS.area : value,
    );
    return { geoKeys: Uint16Array.from(keys), geoDoubles: Float64Array.from(doubles), geoText: text };
  }
  const epsg = epsgOf(reference);
  if (!epsg) return {};
  const keys = [
    [GEO_KEYS.model, MODELS[epsg.kind]],
    [GEO_KEYS.raster, PIXEL_IS.area],
    [GEO_KEYS[epsg.kind], epsg.code],
  ];
  return {
    geoKeys: shorts(1, 1, 0, keys.length, ...keys.flatMap(([key = 0, value = 0]) => [key, 0, 1, value])),
  };
}

function directory(entries: Entries): Buffer {
  const sorted = (Object.entries(entries) as [Tag, Values][])
    .filter(([, values]) => values.length > 0)
    .sort(([a], [b]) => TAGS[a] - TAGS[b]);
  const table = Buffer.alloc(aligned(START_BYTES + 2 + ENTRY_BYTES * sorted.length + 4));
  table.write('II*\0');
  table.writeUInt32LE(START_BYTES, 4);
  table.writeUInt16LE(sorted.length, START_BYTES);
  const pieces = [table];
  let length = table.length;
  for (const [k, [tag, values]] of sorted.entries()) {
    const isText = typeof values === 'string';
    const bytes = isText ? Buffer.from(`${values}\0`, 'latin1') : Buffer.from(values.buffer);
    const entry = table.subarray(START_BYTES + 2 + ENTRY_BYTES * k);
    entry.writeUInt16LE(TAGS[tag]);
    entry.writeUInt16LE(isText ? 2 : ({ 2: 3, 4: 4 }[values.BYTES_PER_ELEMENT] ?? 12), 2);
    entry.writeUInt32LE(isText ? bytes.length : values.length, 4);
    if (bytes.length <= 4) bytes.copy(entry, 8);
    else {
      entry.writeUInt32LE(length, 8);
      pieces.push(Buffer.concat([bytes], aligned(bytes.length)));
      length += aligned(bytes.length);
    }
  }
  return Buffer.concat(pieces);
}

/** `bands` are the outputs' names, which are our own. The limits keep the file below 4 GiB. */
export function header(x: Side, y: Side, bands: string[], reference: Reference | undefined): Buffer {
  const rowBytes = 8 * x.pixels;
  const rows = Math.min(Math.ceil(STRIP_BYTES / rowBytes), y.pixels);
  const strips = Math.ceil(y.pixels / rows);
  const forStrips = (value: (band: number, top: number) => number) =>
    Uint32Array.from({ length: bands.length * strips }, (_, k) =>
      value(Math.floor(k / strips), (k % strips) * rows),
    );
  const forBands = (value: number, count = bands.length) => new Uint16Array(count).fill(value);
  const items = bands.map(
    (name, k) => `<Item name="DESCRIPTION" sample="${k}" role="description">${name}</Item>`,
  );
  const entries = (ownBytes: number): Entries => ({
    width: Uint32Array.of(x.pixels),
    height: Uint32Array.of(y.pixels),
    bits: forBands(64),
    compression: shorts(1),
    photometric: shorts(1),
    stripOffsets: forStrips((band, top) => ownBytes + (band * y.pixels + top) * rowBytes),
    bands: shorts(bands.length),
    rowsPerStrip: Uint32Array.of(rows),
    stripBytes: forStrips((_, top) => Math.min(rows, y.pixels - top) * rowBytes),
    planar: shorts(bands.length > 1 ? 2 : 1),
    extraBands: forBands(0, bands.length - 1),
    sampleFormat: forBands(3),
    pixelScale: Float64Array.of(x.step, y.step, 0),
    tiePoints: Float64Array.of(0, 0, 0, x.least, y.most, 0),
    ...referenceEntries(reference),
    gdalMetadata: `<GDALMetadata>${items.join('')}</GDALMetadata>`,
    gdalNodata: 'nan',
  });
  return directory(entries(directory(entries(0)).length));
}
