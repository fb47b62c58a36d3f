/**
 * Keeps files by id. It knows nothing of what is in them.
 * Every method throws the problem `store-unavailable` when the store is out of reach.
 */
export interface Store {
  /**
   * Keeps `bytes` whole and durably, in place of any earlier file of that id, and tells whether the id is new.
   * Throws the problem `store-full`. Nothing reads `bytes` once this has settled: their memory is reused.
   */
  put(id: string, bytes: Uint8Array): Promise<boolean>;
  /** The file's length, or undefined for an unknown id. */
  size(id: string): Promise<number | undefined>;
  /**
   * Fills `target` from the start of the file and returns the bytes read, or undefined for an unknown id.
   * Nothing writes to `target` once this has settled.
   */
  read(id: string, target: Uint8Array): Promise<number | undefined>;
  /** Tells whether there was such a file. */
  delete(id: string): Promise<boolean>;
  /** Up to `limit` ids in rising order, all greater than `after`. */
  list(limit: number, after?: string): Promise<string[]>;
  close(): Promise<void>;
}
