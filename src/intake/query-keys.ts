// The keys that only a query can hold: how to read the body, and short arrays.
import { type TObject, type TProperties, Type } from '@sinclair/typebox';
import { BINARY_INPUTS } from '../formats/float64.ts';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../formats/index.ts';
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

const axis = (name: string) =>
  Type.String({
    description: `The ${name} coordinates of a matrix: numbers with commas, or \`linspace(0,10,101)\` or \`geomspace(1,1e6,61)\`. Default: 0, 1, 2, …`,
  });

const FileKeys = {
  separator: Word(['comma', 'semicolon', 'tab', 'space'], {
    description: 'CSV: what stands between cells, if the file leaves a doubt.',
  }),
  decimal: Word(['point', 'comma'], { description: 'CSV: the decimal mark, if the file leaves a doubt.' }),
  form: Word(['table', 'list', 'matrix'], {
    description:
      'What the file holds, if it leaves a doubt. A `matrix` is values alone, without coordinates.',
  }),
  axisX: axis('x'),
  axisY: axis('y'),
  select: Type.Array(Type.String(), {
    minItems: 1,
    title: 'name:value, or several with commas',
    description:
      '`name:value`: the rows of a list, or the slice of an array, where that coordinate has that value. A GeoTIFF has `band`, from 1.',
  }),
  sheet: Type.String({ minLength: 1, description: 'xlsx: the sheet, if several hold a grid.' }),
};

export const ReadingKeys = Type.Partial(Type.Object({ ...Float64Keys, ...FileKeys }));

const EDGES: Partial<Record<ArrayName, string>> = {
  edgeDx: 'One slope for each of the two x edges, or null: `0,null`.',
  edgeDy: 'One slope for each of the two y edges, or null.',
};

/** The arrays that a query may spell out. */
export function isShortArray(name: string): boolean {
  return isTargetName(name) || name in EDGES;
}

/** The keys whose value may be numbers with commas. */
export function isNumberList(key: string): boolean {
  return isShortArray(key) || key === 'axisX' || key === 'axisY';
}

function describeSpelling(name: ArrayName): string {
  if (!isTargetName(name)) return EDGES[name] ?? '';
  const { description, columns } = TARGETS[name];
  const spelling = columns
    ? 'Their numbers follow one another, with commas.'
    : 'Numbers with commas, or `linspace(0,10,101)` or `geomspace(1,1e6,61)`.';
  return `${description} ${spelling}`;
}

/** The formats for which a query key tells how to read the body. */
export function formatsOf(key: string): FormatName[] {
  return FORMAT_NAMES.filter((name) => FORMATS[name].keys.some((own) => own === key));
}

function describeArray(name: ArrayName): string {
  const naming = ['x', 'y', 'z'].includes(name)
    ? `The column, array or variable that holds ${name}; in CSV and xlsx also a range of cells, such as \`B3:F9\`.`
    : `In a file of named arrays: the one that holds ${name}, if it has another name.`;
  return `${describeSpelling(name)} ${naming}`.trim();
}

export function querySchema({ options, targets }: Endpoint): TObject {
  const arrays: TProperties = {};
  for (const name of [...GRID_ARRAYS, ...targets])
    arrays[name] = Type.String({ description: describeArray(name) });
  return Type.Partial(Type.Object({ ...options.properties, ...arrays, ...ReadingKeys.properties }));
}
