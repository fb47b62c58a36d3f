// A raster as named arrays: z on the dimensions band, y and x.
import type { Fields } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import type { Variable } from '../arrays/dataset.ts';
import { fieldsIn } from '../arrays/find.ts';
import { unpack } from '../arrays/unpack.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { readBand } from './band.ts';
import { type Directory, directoriesOf, needs, refusal } from './directory.ts';
import { bandItem, packingOf } from './metadata.ts';
import { axesOf, referenceOf } from './placement.ts';

const KINDS = { overview: 1, mask: 4 };
const ALPHA = [1, 2];
const YCBCR = 6;

/** The one image at full size. Whatever would change the meaning of its numbers unseen is refused. */
function imageOf(body: Buffer): Directory {
  const all = directoriesOf(body);
  const is = (kind: number) => (each: Directory) => (each.integer('kind', 0) & kind) !== 0;
  const [image, other] = all.filter((each) => !is(KINDS.overview | KINDS.mask)(each));
  if (!image || image.integer('width') * image.integer('height') * image.integer('bands', 1) === 0)
    throw refusal('it holds no image');
  if (other) throw needs('holds several images', 'gdal_translate GTIFF_DIR:1:FILE grid.tif takes the first');
  if (all.some(is(KINDS.mask)) || image.numbers('extraBands').some((kind) => ALPHA.includes(kind)))
    throw needs(
      'marks its holes with a mask or an alpha band',
      'gdalwarp -ot Float64 -dstnodata nan FILE grid.tif',
    );
  if (image.integer('photometric', 1) === YCBCR || image.integer('fillOrder', 1) !== 1)
    throw needs('has the colours or the bit order of a picture');
  return image;
}

export function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const image = imageOf(body);
  const bands = image.integer('bands', 1);
  const [height, width] = [image.integer('height'), image.integer('width')];
  const chosen = Number(reading.select?.find(({ name }) => name === 'band')?.value ?? 1) - 1;
  const z: Variable = {
    name: 'z',
    shape: [bands, height, width],
    dimensions: ['band', 'y', 'x'],
    label: bandItem(image, chosen, 'description') ?? null,
    unit: bandItem(image, chosen, 'unittype'),
    reference: referenceOf(image),
    async read(target, [band = 0, row, column]) {
      if (row !== undefined || column !== undefined || target.length !== height * width)
        throw new Problem(
          'invalid-axis',
          `A grid takes one whole band of at least 2 × 2 pixels. The raster has ${width} × ${height}.`,
          '/z',
        );
      const packing = packingOf(image, band);
      await readBand(image, band, target, packing.markers[0] ?? 0, room);
      await unpack(target, packing, room);
    },
  };
  const band: Variable = {
    name: 'band',
    shape: [bands],
    dimensions: ['band'],
    read: (target) => target.set(target.map((_, k) => k + 1)),
  };
  return fieldsIn({ subject: 'The TIFF file', variables: [z, band, ...axesOf(image)] }, reading, room);
}
