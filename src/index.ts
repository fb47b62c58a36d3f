export type { ServerSettings } from './config/settings.ts';
export * from './core.ts';
export { createServer } from './http/server.ts';
