export const TAGS = {
  kind: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  bands: 277,
  rowsPerStrip: 278,
  stripBytes: 279,
  planar: 284,
  predictor: 317,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  extraBands: 338,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoDoubles: 34736,
  geoText: 34737,
  gdalMetadata: 42112,
  gdalNodata: 42113,
};

export type Tag = keyof typeof TAGS;

/** NumPy's codes for the types of a tag's values, by TIFF's numbers. */
export const TYPES: Record<number, string> = {
  1: 'u1',
  2: 'u1',
  3: 'u2',
  4: 'u4',
  6: 'i1',
  7: 'u1',
  8: 'i2',
  9: 'i4',
  11: 'f4',
  12: 'f8',
  16: 'u8',
  17: 'i8',
};

export const PIXEL_IS = { area: 1, point: 2 };
