// The keys that only a query can hold: how to read the body, and short arrays.
import { type TObject, type TProperties, Type } from '@sinclair/typebox';
import { BINARY_INPUTS } from '../formats/float64.ts';
import type { FormatName } from '../formats/index.ts';
import { type ArrayName, GRID_ARRAYS } from '../grid/fields.ts';
import { Word, Words } from '../grid/options.ts';
import { isTargetName, TARGETS } from '../grid/targets.ts';
import type { Endpoint } from './endpoint.ts';

const Float64Keys = {
  nx: Type.Integer({ minimum: 0, description: 'Float64: the length of x.' }),
  ny: Type.Integer({ minimum: 0, description: 'Float64: the length of y.' }),
  inputs: Words(BINARY_INPUTS, {
    description:
      'Float64: the arrays in body order. Default: `x,y,z` unless there is an `id`, then the points or regions.',
  }),
};

const CsvKeys = {
  separator: Word(['comma', 'semicolon', 'tab', 'space'], {
    description: 'CSV: what stands between cells, if the file leaves a doubt.',
  }),
  decimal: Word(['point', 'comma'], { description: 'CSV: the decimal mark, if the file leaves a doubt.' }),
  form: Word(['table', 'list'], { description: 'CSV: what the file is, if it leaves a doubt.' }),
};

export const ReadingKeys = Type.Partial(Type.Object({ ...Float64Keys, ...CsvKeys }));

const EDGES: Partial<Record<ArrayName, string>> = {
  edgeDx: 'One slope for each of the two x edges, or null: `0,null`.',
  edgeDy: 'One slope for each of the two y edges, or null.',
};

/** The arrays that a query may spell out. */
export function isShortArray(name: string): boolean {
  return isTargetName(name) || name in EDGES;
}

function describeSpelling(name: ArrayName): string {
  if (!isTargetName(name)) return EDGES[name] ?? '';
  const { description, columns } = TARGETS[name];
  const spelling = columns
    ? 'Their numbers follow one another, with commas.'
    : 'Numbers with commas, or `linspace(0,10,101)` or `geomspace(1,1e6,61)`.';
  return `${description} ${spelling}`;
}

const COLUMN_NAMES = ['x', 'y', 'z'];

/** The formats for which a query key tells how to read the body. */
export function formatsOf(key: string): FormatName[] {
  if (key in Float64Keys) return ['float64'];
  if (key in CsvKeys) return ['csv'];
  return COLUMN_NAMES.includes(key) ? ['npz', 'csv'] : ['npz'];
}

function describeArray(name: ArrayName): string {
  const where = COLUMN_NAMES.includes(name) ? 'npz, CSV lists: the array or column' : 'npz: the array';
  return `${describeSpelling(name)} ${where} that holds ${name}, if it has another name.`.trim();
}

export function querySchema({ options, targets }: Endpoint): TObject {
  const arrays: TProperties = {};
  for (const name of [...GRID_ARRAYS, ...targets])
    arrays[name] = Type.String({ description: describeArray(name) });
  return Type.Partial(Type.Object({ ...options.properties, ...arrays, ...ReadingKeys.properties }));
}
