// What the attributes of the CF conventions say of a variable: its packing, its holes, its axes and its unit.
import { numberOrText } from '../../grid/from-text.ts';
import type { Reference } from '../../grid/origin.ts';
import { Problem, quote } from '../../grid/problem.ts';
import type { Role, Variable } from '../arrays/dataset.ts';
import { type StoredArray, textOf } from '../arrays/stored.ts';
import { type Packing, unpack } from '../arrays/unpack.ts';
import type { Room } from '../room.ts';

const MOST_MARKERS = 16;

/** What NetCDF leaves where nothing was written, unless `_FillValue` says otherwise. */
const DEFAULT_FILLS: Record<string, number> = {
  i2: -32767,
  i4: -2147483647,
  f4: 15 * 2 ** 119,
  f8: 15 * 2 ** 119,
};

const ROLES: [Role, RegExp][] = [
  ['x', /^(X|degrees?_?E(ast)?|(grid_)?longitude|projection_x_coordinate)$/i],
  ['y', /^(Y|degrees?_?N(orth)?|(grid_)?latitude|projection_y_coordinate)$/i],
];

/** Some writers put a number in quotes. */
function numbersOf({ name, attributes }: StoredArray, key: string, most = 1): number[] {
  const attribute = attributes.get(key);
  if (attribute === undefined) return [];
  const items = typeof attribute === 'string' ? [numberOrText(attribute)] : attribute.numbers;
  if (items.length <= most && items.every((item) => typeof item === 'number')) return items;
  if (/^nan$/i.test(String(items))) return [Number.NaN];
  throw new Problem('malformed', `The ${key} of ${quote(name)} is not a number. Correct it, or remove it.`);
}

/** Only limits of the stored type count: others are usually meant for the unpacked values, against the conventions. */
function validRange(array: StoredArray): Packing['range'] {
  const limits = (key: string) => {
    const attribute = array.attributes.get(key);
    return typeof attribute === 'object' && attribute.code === array.code ? attribute.numbers : [];
  };
  const [least = limits('valid_min')[0], most = limits('valid_max')[0]] = limits('valid_range');
  if (least === undefined && most === undefined) return undefined;
  return [least ?? Number.NEGATIVE_INFINITY, most ?? Number.POSITIVE_INFINITY];
}

function packingOf(array: StoredArray): Packing {
  const { code = '', dimensions } = array;
  const [fill = (dimensions && DEFAULT_FILLS[code]) ?? Number.NaN] = numbersOf(array, '_FillValue');
  const isUnsigned = code.startsWith('i') && textOf(array, '_Unsigned')?.toLowerCase() === 'true';
  const wrap = isUnsigned ? 256 ** Number(code.slice(1)) : 0;
  const asStored = (marker: number) =>
    code === 'f4' ? Math.fround(marker) : marker >= wrap / 2 ? marker - wrap : marker;
  const range = validRange(array)?.map((limit) => (limit < 0 ? limit + wrap : limit));
  return {
    markers: [fill, ...numbersOf(array, 'missing_value', MOST_MARKERS)].map(asStored),
    range: range as Packing['range'],
    wrap,
    scale: numbersOf(array, 'scale_factor')[0],
    offset: numbersOf(array, 'add_offset')[0],
  };
}

function referenceOf(mapping: StoredArray | undefined): Reference | undefined {
  // GDAL's transform is that of the request's own grid, and the names with a _ are the format's.
  const kept = [...(mapping?.attributes ?? [])].filter(([key]) => /^[a-z]\w*$/.test(key));
  const entries = kept.map(([key, value]) => [key, typeof value === 'string' ? value : value.numbers]);
  return mapping && { mapping: Object.fromEntries(entries) };
}

export function variablesOf(arrays: StoredArray[], room: Room): Variable[] {
  const byName = new Map(arrays.map((array) => [array.name, array]));
  /** The variables that an attribute names, which lie in the same group. */
  const namedBy = (array: StoredArray, key: string) =>
    (textOf(array, key)?.split(/:?\s+/) ?? []).map((name) => array.name.replace(/[^/]*$/, '') + name);
  const bounds = new Set(
    arrays.flatMap((array) => [...namedBy(array, 'bounds'), ...namedBy(array, 'climatology')]),
  );
  return arrays.map((array) => {
    const clues = ['axis', 'units', 'standard_name'].map((key) => textOf(array, key) ?? '');
    return {
      ...array,
      unit: textOf(array, 'units'),
      calendar: textOf(array, 'calendar'),
      role: ROLES.find(([, pattern]) => clues.some((clue) => pattern.test(clue)))?.[0],
      coordinates: namedBy(array, 'coordinates'),
      isAuxiliary: bounds.has(array.name),
      reference: referenceOf(byName.get(namedBy(array, 'grid_mapping')[0] ?? '')),
      async read(target, picks) {
        const packing = packingOf(array);
        await array.read(target, picks);
        await unpack(target, packing, room);
      },
    };
  });
}
