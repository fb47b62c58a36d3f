// Where an image's pixels lie.
import type { Reference } from '../../grid/origin.ts';
import { Problem } from '../../grid/problem.ts';
import type { Variable } from '../arrays/dataset.ts';
import { GEO_KEYS, geoKey, MODELS } from '../reference.ts';
import type { Directory } from './directory.ts';
import { PIXEL_IS } from './tags.ts';

const METRE = 9001;
const DEGREE = 9102;

type Line = [start: number, step: number];

function notUpright(fault: string): Problem {
  const detail = `The raster ${fault}, so its rows and columns are no lines of x and y. Resample it north-up: gdalwarp -r cubic FILE grid.tif.`;
  return new Problem('invalid-axis', detail, '/x');
}

/** From a column's and a row's number to x and y. Undefined if the file does not say. */
function linesOf(image: Directory): [x: Line, y: Line] | undefined {
  const [column = 0, row = 0, , x, y] = image.numbers('tiePoints');
  const [width, height] = image.numbers('pixelScale');
  if (x !== undefined && y !== undefined && width !== undefined && height !== undefined) {
    if (height >= 0)
      return [
        [x - column * width, width],
        [y + row * height, -height],
      ];
    const detail =
      'The raster has a negative pixel height, which some programs read north-up and some south-up. If GDAL shows it rightly, rewrite it: gdal_translate FILE grid.tif.';
    throw new Problem('ambiguous', detail, '/y');
  }
  const [xStep = 0, xShear, , xStart = 0, yShear, yStep = 0, , yStart] = image.numbers('transformation');
  if (yStart === undefined && x !== undefined) throw notUpright('is placed by control points');
  if (yStart === undefined) return undefined;
  if (xShear !== 0 || yShear !== 0) throw notUpright('is rotated or sheared');
  return [
    [xStart, xStep],
    [yStart, yStep],
  ];
}

export function referenceOf(image: Directory): Reference | undefined {
  const directory = image.numbers('geoKeys');
  if (directory.length === 0) return undefined;
  return {
    geoKeys: { directory, doubles: image.numbers('geoDoubles'), text: image.text('geoText', 'latin1') },
  };
}

/** The coordinates of the pixels' centres, if the file has any. */
export function axesOf(image: Directory): Variable[] {
  const keys = image.numbers('geoKeys');
  const centre = geoKey(keys, GEO_KEYS.raster) === PIXEL_IS.point ? 0 : 0.5;
  const isGeographic = geoKey(keys, GEO_KEYS.model) === MODELS.geographic;
  const isInDegrees = isGeographic && (geoKey(keys, GEO_KEYS.angularUnit) ?? DEGREE) === DEGREE;
  const unit = !isGeographic && geoKey(keys, GEO_KEYS.linearUnit) === METRE ? 'm' : undefined;
  return (linesOf(image) ?? []).map(([start, step], k) => {
    const [name, size, degrees] =
      k === 0 ? (['x', 'width', 'degrees_east'] as const) : (['y', 'height', 'degrees_north'] as const);
    return {
      name,
      shape: [image.integer(size)],
      dimensions: [name],
      unit: isInDegrees ? degrees : unit,
      read(target) {
        for (let k = 0; k < target.length; k++) target[k] = start + (k + centre) * step;
      },
    };
  });
}
