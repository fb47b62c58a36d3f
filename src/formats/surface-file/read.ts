import { checkGrid } from '../../grid/check-grid.ts';
import { optionChecker } from '../../grid/check-options.ts';
import type { Fields, NumberArray } from '../../grid/fields.ts';
import type { Grid } from '../../grid/grid.ts';
import { GridOptions } from '../../grid/options.ts';
import { Problem } from '../../grid/problem.ts';
import { readArrays } from '../npz/read-arrays.ts';
import { firstEntry } from '../npz/write-archive.ts';
import { OutOfRoom, type Room } from '../room.ts';
import { arraysOf, EDGE_SUFFIXES, idOf, type Meta, type Summary, VERSION } from './contents.ts';

/** So much of a file's start holds its meta. */
export const HEAD_BYTES = 1024;

const WHOLE_ARRAYS = ['x', 'y', 'z', 'cornerDxy'] as const;
const EDGES = ['edgeDx', 'edgeDy'] as const;
const NAMES = [
  'meta',
  ...WHOLE_ARRAYS,
  ...EDGES.flatMap((edge) => EDGE_SUFFIXES.map((suffix) => edge + suffix)),
];

const checkOptions = optionChecker(GridOptions);

/** Undefined when the head is damaged. The rest of the file may be damaged all the same. */
export function readSummary(head: Buffer): Summary | undefined {
  const entry = firstEntry(head)?.toString('latin1');
  if (!entry) return undefined;
  try {
    // The array's header ends in the entry's last line feed, since the JSON has none.
    const { nx, ny, domain }: Meta = JSON.parse(entry.slice(entry.lastIndexOf('\n')));
    return domain && { nx, ny, domain };
  } catch {
    // A sound archive of something else.
    return undefined;
  }
}

function gridOf(id: string, found: Map<string, NumberArray>): Grid {
  const meta: Meta = JSON.parse(Buffer.from(Uint8Array.from(found.get('meta')?.values ?? [])).toString());
  if (meta.version > VERSION) {
    const detail = `The surface ${id} is stored in format ${meta.version}, and this release reads up to ${VERSION}. Upgrade splined.`;
    throw new Problem('damaged-surface', detail, '/id');
  }
  const arrays: Fields['arrays'] = {};
  for (const name of WHOLE_ARRAYS) arrays[name] = found.get(name);
  for (const name of EDGES) arrays[name] = EDGE_SUFFIXES.map((suffix) => found.get(name + suffix) ?? null);
  return checkGrid(arrays, checkOptions(meta.options));
}

/** The grid in a stored file, once its hash has proved to be `id`. */
export async function readSurface(id: string, file: Buffer, room: Room): Promise<Grid> {
  let cause: unknown;
  try {
    const grid = gridOf(id, await readArrays(file, NAMES, room));
    if (idOf(grid, arraysOf(grid)) === id) return grid;
  } catch (error) {
    // A sound file is not compressed, so its arrays need no more room than it does, and its meta.
    if (error instanceof OutOfRoom && error.bytes <= file.length + 8 * HEAD_BYTES) throw error;
    if (error instanceof Problem && error.code === 'damaged-surface') throw error;
    cause = error;
  }
  const detail = `The stored file of the surface ${id} is damaged. Send its grid to POST /surface again, which mends it, or delete it.`;
  throw new Problem('damaged-surface', detail, '/id', { cause });
}
