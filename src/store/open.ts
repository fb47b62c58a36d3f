import { FolderStore } from './folder.ts';
import { RedisStore } from './redis.ts';
import type { StoreLog } from './redis-connection.ts';
import { parseRedisUrl, URL_FORMS } from './redis-url.ts';
import type { Store } from './store.ts';

export interface StoreSettings {
  /** A folder, or a Redis URL. */
  location: string;
  /** The most that a folder holds. */
  folderBytes: number;
  log: StoreLog;
}

const SCHEME = /^\s*[a-z][a-z\d+.-]+:\/\//i;

/** Waits for neither disk nor network. Throws for a URL that it cannot use, rather than make a folder of it. */
export function openStore({ location, folderBytes, log }: StoreSettings): Store {
  if (!SCHEME.test(location)) return new FolderStore(location, folderBytes);
  const address = parseRedisUrl(location);
  if (!address) {
    throw new Error(
      `SPLINED_STORE must be a folder or ${URL_FORMS}, with the password percent-encoded, and whole numbers for a query's port, db, family and times.`,
    );
  }
  if (address.ignored.length > 0)
    log.warn(`These keys in SPLINED_STORE have no effect: ${address.ignored.join(', ')}`);
  return new RedisStore(address.options, log);
}

/** The location as a log may show it: without credentials. */
export function describeLocation(location: string): string {
  const scheme = SCHEME.exec(location)?.[0];
  if (scheme === undefined) return location;
  return parseRedisUrl(location)?.description ?? `${scheme}…`;
}
