import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { checkId, ID_PATTERN } from './id.ts';

const EXTENSION = '.npz';

export function pathOf(folder: string, id: string): string {
  return join(folder, checkId(id) + EXTENSION);
}

/** The ids among a folder's file names. Any other file is someone else's. */
export function idsAmong(names: string[]): string[] {
  return names
    .filter((name) => name.endsWith(EXTENSION))
    .map((name) => name.slice(0, -EXTENSION.length))
    .filter((id) => ID_PATTERN.test(id));
}

/** Where a file is written before it takes its name. No two writers get the same path. */
export function newDraftPath(folder: string): string {
  return join(folder, `.splined-${randomBytes(16).toString('hex')}.tmp`);
}

export function isDraft(name: string): boolean {
  return /^\.splined-[0-9a-f]{32}\.tmp$/.test(name);
}
