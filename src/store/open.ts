import { FolderStore } from './folder.ts';
import { RedisStore } from './redis.ts';
import type { StoreLog } from './redis-connection.ts';
import type { Store } from './store.ts';

export interface StoreSettings {
  /** A folder, or a `redis://` or `rediss://` URL. */
  location: string;
  /** The most that a folder holds. */
  folderBytes: number;
  log: StoreLog;
}

const SCHEME = /^\s*[a-z][a-z\d+.-]+:\/\//i;

/** Waits for neither disk nor network. Throws for a URL that it cannot use, rather than make a folder of it. */
export function openStore({ location, folderBytes, log }: StoreSettings): Store {
  if (!SCHEME.test(location)) return new FolderStore(location, folderBytes);
  const url = parseRedisUrl(location);
  if (url) return new RedisStore(url.href, log);
  throw new Error(
    'SPLINED_STORE must be a folder or redis[s]://[user:password@]host[:port][/database], with the password percent-encoded.',
  );
}

/** The location as a log may show it: without credentials, which a URL's query can hold too. */
export function describeLocation(location: string): string {
  const scheme = SCHEME.exec(location)?.[0];
  if (scheme === undefined) return location;
  const url = parseRedisUrl(location);
  return url ? `${url.protocol}//${url.host}${url.pathname}` : `${scheme}…`;
}

function parseRedisUrl(location: string): URL | undefined {
  try {
    const url = new URL(location);
    decodeURIComponent(`${url.username}:${url.password}`); // throws at a stray %, as ioredis would later
    // A bare /, ? or # in a password cuts the URL in the wrong place, and puts the rest into one of these.
    const isCutWell =
      /^\/?\d*$/.test(url.pathname) &&
      url.hash === '' &&
      [...url.searchParams.keys()].every((key) => /^\w+$/.test(key));
    return /^rediss?:$/.test(url.protocol) && url.host !== '' && isCutWell ? url : undefined;
  } catch {
    return undefined;
  }
}
