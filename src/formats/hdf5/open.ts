// The arrays of an HDF5 file, which may be NetCDF 4 or MATLAB 7.3. Links of any kind are passed over.
import { Problem, quote } from '../../grid/problem.ts';
import { notNumbers } from '../arrays/dataset.ts';
import { dtypeOf } from '../arrays/dtypes.ts';
import { type Attribute, type StoredArray, textOf } from '../arrays/stored.ts';
import type { Room } from '../room.ts';
import { elsewhere, type H5, Hdf5File } from './library.ts';
import { codeOf, fewItems, isText, readSlice } from './values.ts';

const MOST_OBJECTS = 2 ** 13;
const MOST_ATTRIBUTES = 256;
/** Deflate, shuffle, Fletcher-32, szip, n-bit and scale-offset are built in. */
const LAST_OWN_FILTER = 6;

interface Opening {
  file: Hdf5File;
  room: Room;
  /** MATLAB stores a matrix by columns, and so lists its dimensions in reverse. */
  isReversed: boolean;
}

function attributesOf(h5: H5, id: bigint, path: string, names: string[]): Map<string, Attribute> {
  if (names.length > MOST_ATTRIBUTES) {
    const detail = `${quote(path)} has over ${MOST_ATTRIBUTES} attributes. Save it with fewer.`;
    throw new Problem('too-large', detail);
  }
  const attributes = new Map<string, Attribute>();
  for (const name of names) {
    const metadata = h5.get_attribute_metadata(id, path, name);
    const items = fewItems(h5, metadata, (address) => h5.get_attribute_data(id, path, name, address));
    if (items) attributes.set(name, Array.isArray(items) ? items.join(' ') : items);
  }
  return attributes;
}

function faultOf(h5: H5, id: bigint, path: string): Problem | undefined {
  const filter = h5.get_dataset_filters(id, path).find((filter) => filter.id > LAST_OWN_FILTER);
  if (!filter) return undefined;
  const detail = `The array ${quote(path)} is compressed with ${quote(filter.name || `filter ${filter.id}`)}, which is not read here. Save it with gzip (zlib), or uncompressed.`;
  return new Problem('unsupported-format', detail);
}

function arrayAt(
  h5: H5,
  id: bigint,
  path: string,
  { file, room, isReversed }: Opening,
): StoredArray | undefined {
  const linked = (shape: number[]): StoredArray => ({
    name: path,
    shape,
    attributes: new Map(),
    fault: elsewhere(`The array ${quote(path)} lies`),
    read() {},
  });
  if (h5.get_external_link(id, path).filename !== undefined) return linked([]);
  if (h5.get_symbolic_link(id, path) !== null || h5.get_type(id, path) !== h5.H5G_DATASET) return undefined;
  const metadata = h5.get_dataset_metadata(id, path);
  const stored = metadata.shape ?? [0];
  const shape = isReversed ? stored.toReversed() : stored;
  if (metadata.virtual_sources) return linked(shape);

  const names = h5.get_attribute_names(id, path);
  const attributes = attributesOf(h5, id, path, names);
  const isScale = attributes.get('CLASS') === 'DIMENSION_SCALE' && shape.length === 1;
  const scaleOf = (k: number) => h5.get_attached_scales(id, path, k)[0]?.slice(1) ?? `dim_${k}`;
  const dimensions = isScale
    ? [path]
    : names.includes('DIMENSION_LIST')
      ? shape.map((_, k) => scaleOf(k))
      : undefined;
  const code = codeOf(metadata);
  const dtype = dtypeOf(code ?? '');
  const name = path.replace('_nc4_non_coord_', '');
  const described = { name, shape, attributes, dimensions, code };
  if (!dtype) {
    const words = () => {
      const items = file.ask((h5) =>
        fewItems(h5, metadata, (at) => h5.get_dataset_data(id, path, null, null, null, at)),
      );
      if (!Array.isArray(items)) return [];
      // As in NetCDF 3, the last dimension of an array of characters runs along each word.
      const length = metadata.size === 1 && shape.length > 1 ? (shape.at(-1) ?? 1) : 1;
      return Array.from({ length: items.length / length }, (_, k) =>
        items
          .slice(k * length, (k + 1) * length)
          .join('')
          .trim(),
      );
    };
    const holds = isText(metadata) ? 'text' : 'records, or other items that are not plain numbers';
    return {
      ...notNumbers(name, shape, `${holds}. Save it as floats.`),
      ...described,
      words: isText(metadata) ? words : undefined,
    };
  }
  const where = { path, shape: stored, chunks: metadata.chunks, dtype, isReversed };
  return {
    ...described,
    fault: faultOf(h5, id, path),
    read: (target, picks) =>
      readSlice(file, where, target, isReversed ? shape.map((_, k) => picks[k]).reverse() : picks, room),
  };
}

/** The arrays can be read until `use` ends. */
export function withHdf5<T>(
  body: Buffer,
  subject: string,
  room: Room,
  use: (arrays: StoredArray[]) => Promise<T>,
  isReversed = false,
): Promise<T> {
  return Hdf5File.use(body, subject, room, async (file) => {
    // MATLAB keeps the insides of its cells and objects in groups such as #refs#.
    const paths = file.ask((h5, id) => h5.get_names(id, '/', true)).filter((path) => !/^#\w+#/.test(path));
    if (paths.length > MOST_OBJECTS) {
      const detail = `${subject} has ${paths.length} entries, past the limit of ${MOST_OBJECTS}. Save only the arrays needed.`;
      throw new Problem('too-large', detail);
    }
    const arrays: StoredArray[] = [];
    for (const path of paths) {
      const array = file.ask((h5, id) => arrayAt(h5, id, path, { file, room, isReversed }));
      if (array && !textOf(array, 'NAME')?.startsWith('This is a netCDF dimension but not'))
        arrays.push(array);
      await room.giveWay();
    }
    return use(arrays);
  });
}
