// What a stored file holds besides the arrays that any npz file of a grid has.
import { optionChecker } from '../../grid/check-options.ts';
import type { Fields } from '../../grid/fields.ts';
import { GridOptions } from '../../grid/options.ts';
import { isWarning } from '../../grid/warning.ts';
import { readArrays } from '../npz/read-arrays.ts';
import { openZip } from '../npz/zip-reader.ts';
import type { Room } from '../room.ts';
import { EDGE_SUFFIXES, type Meta, MOST_JSON_BYTES } from './contents.ts';

const EDGES = ['edgeDx', 'edgeDy'] as const;
const EDGE_ARRAYS = EDGES.flatMap((edge) => EDGE_SUFFIXES.map((suffix) => edge + suffix));

const checkOptions = optionChecker(GridOptions);

/** The JSON in an array of bytes, or undefined if the array is something else. */
export function jsonIn(npy: Buffer): unknown {
  try {
    // The array's header ends in the last line feed, since the JSON has none.
    return JSON.parse(npy.toString('utf8', npy.lastIndexOf('\n')));
  } catch {
    return undefined;
  }
}

async function readJson(file: Buffer, name: string): Promise<unknown> {
  const member = (await openZip(file)).get(name);
  if (!member || member.bytes > MOST_JSON_BYTES) return undefined;
  return member.use(async (bytes) => {
    const npy = await bytes.fill(Buffer.alloc(member.bytes));
    await bytes.expectEnd();
    return jsonIn(npy);
  });
}

/** Undefined where the file has no `meta` of ours. */
export async function readMeta(file: Buffer): Promise<Meta | undefined> {
  const meta = (await readJson(file, 'meta')) as Meta | undefined;
  return Number.isInteger(meta?.version) && meta?.domain && meta.options ? meta : undefined;
}

/** The options, the edges and the warnings. */
export async function readSettings(
  file: Buffer,
  meta: Meta,
  room: Room,
): Promise<Fields & { options: GridOptions }> {
  const found = await readArrays(file, EDGE_ARRAYS, room);
  const arrays: Fields['arrays'] = {};
  for (const name of EDGES) {
    const edges = EDGE_SUFFIXES.map((suffix) => found.get(name + suffix) ?? null);
    if (edges.some((edge) => edge !== null)) arrays[name] = edges;
  }
  const warnings = [await readJson(file, 'warnings')].flat().filter(isWarning);
  return { arrays, options: checkOptions(meta.options), origin: { warnings } };
}
