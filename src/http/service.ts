import type { Logger } from 'pino';
import type { ServerSettings } from '../config/settings.ts';
import { Engine } from '../pool/engine.ts';
import { openStore } from '../store/open.ts';
import { Surfaces } from '../store/surfaces.ts';

const MB = 2 ** 20;

/** What the routes work with. */
export interface Service {
  settings: ServerSettings;
  engine: Engine;
  surfaces: Surfaces;
}

export function openService(settings: ServerSettings, log: Logger): Service {
  const store = openStore({ location: settings.store, folderBytes: settings.storeMb * MB, log });
  const engine = new Engine({
    workers: settings.workers,
    memoryBytes: settings.memoryMb * MB,
    queueMs: 1000 * settings.queueSeconds,
    onError: (err) => log.error({ err }, 'an idle worker died'),
  });
  return { settings, engine, surfaces: new Surfaces(store, engine) };
}
