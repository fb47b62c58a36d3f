// A reference system from one format's words to another's, by way of its EPSG code.
import type { Reference } from '../grid/origin.ts';

export const GEO_KEYS = {
  model: 1024,
  raster: 1025,
  geographic: 2048,
  angularUnit: 2054,
  projected: 3072,
  linearUnit: 3076,
  vertical: 4096,
};
export const MODELS = { projected: 1, geographic: 2 };
const USER_DEFINED = 32767;

/** The value of a key that is one small number. A directory has four numbers a key, after four of its own. */
export function geoKey(directory: number[] = [], key: number): number | undefined {
  for (let at = 4; at < directory.length; at += 4)
    if (directory[at] === key && directory[at + 1] === 0) return directory[at + 3];
  return undefined;
}

export function epsgOf({
  geoKeys,
  mapping,
}: Reference = {}): { code: number; kind: keyof typeof MODELS } | undefined {
  if (geoKeys) {
    const kind = geoKey(geoKeys.directory, GEO_KEYS.model) === MODELS.geographic ? 'geographic' : 'projected';
    const code = geoKey(geoKeys.directory, GEO_KEYS[kind]);
    return code && code < USER_DEFINED ? { code, kind } : undefined;
  }
  // In well-known text, the system's own code comes last.
  const text = String(mapping?.crs_wkt ?? mapping?.spatial_ref).trim();
  const code = Number(/(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/.exec(text)?.[1]);
  const kind = text.startsWith('PROJ') ? 'projected' : text.startsWith('GEOG') && 'geographic';
  return kind && code < USER_DEFINED ? { code, kind } : undefined;
}
