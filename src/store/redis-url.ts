// A Redis URL as the client's options. ioredis would take a query's values as strings, and over our own options.
import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { RedisOptions } from 'ioredis';

export const URL_FORMS =
  'redis[s]://[user:password@]host[:port][/database] or redis[s]+sentinel://[user:password@]host[:port],…/name[/database]';

export interface RedisAddress {
  options: RedisOptions;
  /** The URL without its credentials, which the query can hold too. */
  description: string;
  /** The query's keys that are not passed on. */
  ignored: string[];
}

const SENTINEL_PORT = 26379;
const SENTINEL_HOSTS = /^(\s*\w+\+sentinel:\/\/(?:[^/?#]*@)?)([^/?#@]+)/i;

const text = (value: string) => value;
const yesOrNo = (value: string) => !/^(false|0|no|off|)$/i.test(value);

function whole(value: string): number {
  if (!/^\d+$/.test(value)) throw new Error('Not a whole number.');
  return Number(value);
}

const QUERY_KEYS = new Map<string, (value: string) => unknown>(
  Object.entries({
    username: text,
    password: text,
    sentinelUsername: text,
    sentinelPassword: text,
    keyPrefix: text,
    connectionName: text,
    path: text,
    port: whole,
    db: whole,
    family: whole,
    protocol: whole,
    keepAlive: whole,
    connectTimeout: whole,
    socketTimeout: whole,
    commandTimeout: whole,
    enableReadyCheck: yesOrNo,
    disableClientInfo: yesOrNo,
    // Any other word may name one of ioredis's sets of certificates.
    tls: (value: string) => (yesOrNo(value) ? { profile: value } : undefined),
  }),
);

function endpointOf({ hostname, port }: URL) {
  return { host: hostname.replace(/^\[|\]$/g, ''), ...(port && { port: Number(port) }) };
}

function optionsOf(url: URL, sentinels: URL[] | undefined, name = '', database = ''): RedisOptions {
  const given = [...url.searchParams].flatMap(([key, value]) => {
    const convert = QUERY_KEYS.get(key);
    return convert ? [[key, convert(value)]] : [];
  });
  const options: Omit<RedisOptions, 'tls'> & { tls?: ConnectionOptions } = Object.fromEntries(given);
  if (url.username || url.password) {
    options.username = decodeURIComponent(url.username);
    options.password = decodeURIComponent(url.password);
  }
  if (database) options.db = Number(database);
  const tls = options.tls ?? (url.protocol.startsWith('rediss') ? {} : undefined);
  if (sentinels) {
    const addresses = sentinels.map((each) => ({ port: SENTINEL_PORT, ...endpointOf(each) }));
    const secure = tls && { tls, sentinelTLS: tls, enableTLSForSentinelMode: true };
    return { ...options, ...secure, sentinels: addresses, name: decodeURIComponent(name) };
  }
  const endpoint = endpointOf(url);
  // Node sends no server name unless it is given one, and an address cannot be one.
  return {
    ...options,
    ...endpoint,
    tls: tls && (isIP(endpoint.host) ? tls : { ...tls, servername: endpoint.host }),
  };
}

/** Undefined for a URL that cannot be used. */
export function parseRedisUrl(location: string): RedisAddress | undefined {
  try {
    const hosts = SENTINEL_HOSTS.exec(location)?.[2];
    const url = new URL(location.replace(SENTINEL_HOSTS, '$1sentinels'));
    const keys = [...url.searchParams.keys()];
    // A bare /, ? or # in a password cuts the URL in the wrong place, and puts the rest into the path, query or hash.
    const path = (hosts ? /^\/([^/@]+)(?:\/(\d*))?$/ : /^()\/?(\d*)$/).exec(url.pathname);
    const isCutWell = url.hash === '' && keys.every((key) => /^\w+$/.test(key));
    const sentinels = hosts?.split(',').map((host) => new URL(`redis://${host}`));
    const hasHosts = (sentinels ?? [url]).every(({ host }) => host !== '');
    if (!/^rediss?(\+sentinel)?:$/.test(url.protocol) || !hasHosts || !path || !isCutWell) return undefined;
    return {
      options: optionsOf(url, sentinels, path[1], path[2]),
      description: `${url.protocol}//${hosts ?? url.host}${url.pathname}`,
      ignored: keys.filter((key) => !QUERY_KEYS.has(key)),
    };
  } catch {
    return undefined;
  }
}
