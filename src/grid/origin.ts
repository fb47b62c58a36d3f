import type { Warning } from './warning.ts';

/** Where on the earth a grid's coordinates lie, in the words of the file that it came in. */
export interface Reference {
  /** GeoTIFF's own keys. */
  geoKeys?: { directory: number[]; doubles: number[]; text: string };
  /** NetCDF's attributes of a grid mapping. */
  mapping?: Record<string, string | number[]>;
}

/** What a file told of its grid besides the numbers. It is plain data, so that it can pass between threads. */
export interface Origin {
  /** The format that the file turned out to have. */
  format?: string;
  /** The file's own names, with their units: `load [%]`. */
  names?: Record<'x' | 'y' | 'z', string | null>;
  reference?: Reference;
  warnings?: Warning[];
  /** Whether z came as one flat JSON list, which the derivatives then do too. */
  isFlat?: boolean;
}
