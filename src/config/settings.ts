import { type Static, Type } from '@sinclair/typebox';
import { optionChecker } from '../grid/check-options.ts';
import { Word } from '../grid/options.ts';
import { availableCpus, containerMemory } from './machine.ts';

const MAX_WORKERS = 64;
const LEAST_MEMORY_MB = 16;
/** What Node, the threads and the connections take beside the budget. */
export const OVERHEAD_MB = 400;

const Seconds = (description: string) => Type.Number({ exclusiveMinimum: 0, maximum: 86_400, description });

/** Those of the server itself, wherever it listens. */
export const ServerSettings = Type.Object({
  logLevel: Word(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'], {
    description: 'what to log (info)',
  }),
  workers: Type.Integer({
    minimum: 1,
    maximum: MAX_WORKERS,
    description: 'threads for one job (the CPUs available)',
  }),
  memoryMb: Type.Integer({
    minimum: LEAST_MEMORY_MB,
    maximum: 4096,
    description: 'memory for requests and fitted surfaces (2048, or less in a small container)',
  }),
  store: Type.String({
    minLength: 1,
    description: 'a folder or a redis:// URL for surfaces (./splined-data)',
  }),
  storeMb: Type.Integer({ minimum: 1, description: 'the most that a folder holds (10240)' }),
  apiKeys: Type.Array(Type.String({ pattern: '^[!-~]+$' }), {
    title: 'a list of keys, each of visible ASCII characters',
    writeOnly: true,
    description: 'keys for "Authorization: Bearer KEY", comma-separated (none)',
  }),
  corsOrigins: Type.Array(Type.String({ pattern: '^(\\*|[a-z][a-z0-9+.-]*://[^/\\s*A-Z]+)$' }), {
    title: 'a list of origins such as https://example.com, in lower case and with no path, or *',
    description: 'origins whose pages may call the API, comma-separated (none)',
  }),
  queueSeconds: Seconds('the longest wait for memory (5)'),
  stallSeconds: Seconds(
    'the time in which an upload must make progress; an answer has three times that (10)',
  ),
  graceSeconds: Seconds('the time that requests get to finish after SIGTERM (25)'),
});

export const Address = Type.Object({
  host: Type.String({ minLength: 1, description: 'the address to listen on (127.0.0.1)' }),
  port: Type.Integer({ minimum: 0, maximum: 65535, description: 'the port; 0 picks a free one (3000)' }),
});

export type ServerSettings = Static<typeof ServerSettings>;
export type Address = Static<typeof Address>;

export const DEFAULT_ADDRESS: Address = { host: '127.0.0.1', port: 3000 };

const checkSettings = optionChecker(Type.Partial(ServerSettings));

export function defaultMemoryMb(containerMb: number): number {
  return Math.max(Math.floor(Math.min(2048, containerMb / 2, containerMb - OVERHEAD_MB)), LEAST_MEMORY_MB);
}

export function withDefaults(given: Partial<ServerSettings>): ServerSettings {
  return {
    logLevel: 'info',
    workers: Math.min(availableCpus(), MAX_WORKERS),
    memoryMb: defaultMemoryMb(containerMemory() / 2 ** 20),
    store: './splined-data',
    storeMb: 10240,
    apiKeys: [],
    corsOrigins: [],
    queueSeconds: 5,
    stallSeconds: 10,
    graceSeconds: 25,
    ...checkSettings(Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))),
  };
}
