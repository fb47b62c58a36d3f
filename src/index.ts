export type { ServerSettings } from './config/settings.ts';
export * from './core.ts';
export * from './files.ts';
export { createServer } from './http/server.ts';
