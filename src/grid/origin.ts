import type { Warning } from './warning.ts';

/** What a file told of its grid besides the numbers. It is plain data, so that it can pass between threads. */
export interface Origin {
  /** The format that the file turned out to have. */
  format?: string;
  /** The file's own names, with their units: `load [%]`. */
  names?: Record<'x' | 'y' | 'z', string | null>;
  warnings?: Warning[];
  /** Whether z came as one flat JSON list, which the derivatives then do too. */
  isFlat?: boolean;
}
