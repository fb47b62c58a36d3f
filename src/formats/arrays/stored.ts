import type { Variable } from './dataset.ts';

/** `code` is NumPy's for the numbers' type in the file, such as `i2`. */
export type Attribute = string | { code: string; numbers: number[] };

/** An array of NetCDF or HDF5, before any convention is applied: `read` gives the stored numbers. */
export interface StoredArray extends Variable {
  code?: string;
  attributes: Map<string, Attribute>;
}

/** Longer attributes are prose, and are not kept. */
export const MOST_ATTRIBUTE_BYTES = 2 ** 14;

export function textOf({ attributes }: StoredArray, name: string): string | undefined {
  const attribute = attributes.get(name);
  return (typeof attribute === 'string' && attribute.trim()) || undefined;
}
