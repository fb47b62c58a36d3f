// What GDAL's tags say of a band: its packing, its holes, its name and its unit.
import type { Packing } from '../arrays/unpack.ts';
import { GEO_KEYS, geoKey } from '../reference.ts';
import { type Directory, refusal } from './directory.ts';
import { codeOf } from './rows.ts';

const FLOAT32_MAX = 2 ** 128 - 2 ** 104;
const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The XML is matched, never parsed, so no entity but the five built-in ones means anything. */
export function bandItem(image: Directory, band: number, role: string): string | undefined {
  for (const [, attributes = '', text = ''] of image
    .text('gdalMetadata')
    .matchAll(/<Item ([^<>]*)>([^<]*)</g)) {
    if (!attributes.includes(`sample="${band}"`) || !attributes.includes(`role="${role}"`)) continue;
    // GDAL escapes it twice.
    return text.replace(/&(?:amp;)?(amp|lt|gt|quot|apos);/g, (_, name) => ESCAPES[name] ?? '');
  }
  return undefined;
}

function numberIn(text: string | undefined, what: string): number | undefined {
  if (!text?.trim()) return undefined;
  const value = Number(text.replace(/inf(inity)?/i, 'Infinity').replace(',', '.'));
  if (Number.isNaN(value) && !/nan/i.test(text)) throw refusal(`its ${what} is no number`);
  return value;
}

/** Programs print the largest float32 in too few digits to be read back. */
function asFloat32(marker: number): number {
  return Math.abs(Math.abs(marker) / FLOAT32_MAX - 1) < 1e-5
    ? Math.sign(marker) * FLOAT32_MAX
    : Math.fround(marker);
}

/** With a vertical reference system, the heights are placed as x and y are. */
function verticalPacking(image: Directory): Pick<Packing, 'scale' | 'offset'> {
  const [, , scale] = image.numbers('pixelScale');
  const [, , stored = 0, , , height = 0] = image.numbers('tiePoints');
  const applies =
    scale && image.integer('bands', 1) === 1 && geoKey(image.numbers('geoKeys'), GEO_KEYS.vertical);
  return applies ? { scale, offset: height - stored * scale } : {};
}

export function packingOf(image: Directory, band: number): Packing {
  const nodata = numberIn(image.text('gdalNodata'), 'no-data value');
  const vertical = verticalPacking(image);
  return {
    markers:
      nodata === undefined
        ? []
        : codeOf(image) === 'f4'
          ? [asFloat32(nodata), Math.fround(nodata)]
          : [nodata],
    scale: numberIn(bandItem(image, band, 'scale'), 'scale') ?? vertical.scale,
    offset: numberIn(bandItem(image, band, 'offset'), 'offset') ?? vertical.offset,
  };
}
