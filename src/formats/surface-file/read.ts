import { checkGrid } from '../../grid/check-grid.ts';
import type { Grid } from '../../grid/grid.ts';
import { Problem } from '../../grid/problem.ts';
import { readArrays } from '../npz/read-arrays.ts';
import { firstEntry } from '../npz/zip-writer.ts';
import { OutOfRoom, type Room } from '../room.ts';
import { arraysOf, idOf, type Meta, type Summary, VERSION } from './contents.ts';
import { jsonIn, readMeta, readSettings } from './settings.ts';

/** So much of a file's start holds its meta. */
export const HEAD_BYTES = 1024;

/** Undefined when the head is damaged. The rest of the file may be damaged all the same. */
export function readSummary(head: Buffer): Summary | undefined {
  const entry = firstEntry(head);
  const meta = entry && (jsonIn(entry) as Meta | undefined);
  return meta?.domain && { nx: meta.nx, ny: meta.ny, domain: meta.domain };
}

async function gridIn(id: string, file: Buffer, room: Room): Promise<Grid | undefined> {
  const meta = await readMeta(file);
  if (!meta) return undefined;
  if (meta.version > VERSION) {
    const detail = `The surface ${id} is stored in format ${meta.version}, and this release reads up to ${VERSION}. Upgrade splined.`;
    throw new Problem('damaged-surface', detail, '/id');
  }
  const { arrays, options, origin } = await readSettings(file, meta, room);
  const found = await readArrays(file, ['x', 'y', 'z', 'cornerDxy'], room);
  return checkGrid({ ...arrays, ...Object.fromEntries(found) }, options, origin);
}

/** The grid in a stored file, once its hash has proved to be `id`. */
export async function readSurface(id: string, file: Buffer, room: Room): Promise<Grid> {
  let cause: unknown;
  try {
    const grid = await gridIn(id, file, room);
    if (grid && idOf(grid, arraysOf(grid)) === id) return grid;
  } catch (error) {
    // A sound file is not compressed, so its arrays need no more room than it does.
    if (error instanceof OutOfRoom && error.bytes <= file.length) throw error;
    if (error instanceof Problem && error.code === 'damaged-surface') throw error;
    cause = error;
  }
  const detail = `The stored file of the surface ${id} is damaged. Send its grid to POST /surface again, which mends it, or delete it.`;
  throw new Problem('damaged-surface', detail, '/id', { cause });
}
