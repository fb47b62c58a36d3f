// From a file's bytes to what `Surface` takes: the way of a request, on the calling thread.
import * as Type from '@sinclair/typebox';
import { checkGrid } from '../grid/check-grid.ts';
import { describe, optionChecker } from '../grid/check-options.ts';
import type { Layout } from '../grid/fields.ts';
import { type Axis, edgeName, type Grid, isClamped } from '../grid/grid.ts';
import { enforceLimit } from '../grid/limits.ts';
import type { GridOptions } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import { Problem } from '../grid/problem.ts';
import { STORE } from '../intake/endpoint.ts';
import { intakeFor } from '../intake/intake.ts';
import { sortQuery } from '../intake/query.ts';
import { querySchema, type ReadingKeys } from '../intake/query-keys.ts';
import { copyBytes } from '../kernel/copy.ts';
import type { AskOptions } from '../operations/ask.ts';
import type { Engine } from '../pool/engine.ts';
import { privateEngine } from '../pool/private-engine.ts';
import type { Coordinates, GridArgument } from './types.ts';
import { forCaller } from './wording.ts';

/** How to read the file. The options of a surface may stand among them, and are passed on. */
export interface FileOptions
  extends GridOptions,
    AskOptions,
    Omit<(typeof ReadingKeys)['static'], 'axisX' | 'axisY' | 'select'> {
  /** The name of a column, array or variable, or a range of cells. */
  x?: string;
  y?: string;
  z?: string;
  axisX?: Coordinates;
  axisY?: Coordinates;
  /** `name:value`, or several. */
  select?: string | string[];
}

export interface FileGrid extends GridArgument {
  x: Float64Array;
  y: Float64Array;
  /** Flat, in row order. */
  z: Float64Array;
  layout: Layout;
  origin: Origin;
}

const AxisKey = Type.Union([Type.String(), Type.Array(Type.Unknown())], {
  title: 'numbers, or a text such as linspace(0,10,101)',
});
const Select = Type.Union([Type.String(), Type.Array(Type.String())], {
  title: 'name:value, or a list of those',
});
const checkOptions = optionChecker(
  Type.Object({ ...querySchema(STORE).properties, axisX: AxisKey, axisY: AxisKey, select: Select }),
);
const readIntake = intakeFor(STORE);

let engine: Engine | undefined;

function bytesOf(file: unknown): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (typeof file === 'string' && /[\r\n{]/.test(file)) return Buffer.from(file);
  throw new Problem(
    'malformed',
    `The file is given as ${describe(file)}. Give its content, as from await readFile(path).`,
  );
}

function plain(options: object): Record<string, unknown> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => [key, ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value]),
  );
}

function copyOfArrays({ x, y, z, corners }: Grid) {
  const copy = (edge: Axis['edges'][0]) => (edge instanceof Float64Array ? edge.slice() : edge);
  return {
    x: x.coordinates.slice(),
    y: y.coordinates.slice(),
    z: z.slice(),
    ...Object.fromEntries([x, y].filter(isClamped).map((axis) => [edgeName(axis), axis.edges.map(copy)])),
    ...(corners && { cornerDxy: [corners.slice(0, 2), corners.slice(2)] }),
  };
}

/** The grid in a file of any format, which is known by its content. A string is the text of a file, not its path. */
export async function readGrid(
  file: ArrayBufferView | ArrayBuffer | string,
  options: FileOptions = {},
): Promise<FileGrid> {
  engine ??= privateEngine(0);
  const work = engine.begin();
  try {
    const bytes = bytesOf(file);
    if (bytes.length === 0) throw new Problem('missing', 'The file is empty. Give one that holds a table.');
    enforceLimit('body', bytes.length, 'The file');
    const query = sortQuery(checkOptions(plain(options)), STORE);
    const { address } = await work.lease.allocate(bytes.length);
    copyBytes(bytes, work.kernel.bytes(address, bytes.length), 0);
    const intake = await readIntake(query, { address, bytes: bytes.length }, undefined, work);
    const grid = checkGrid(intake.arrays, intake.options, intake.origin);
    return { ...intake.options, ...copyOfArrays(grid), layout: grid.layout, origin: grid.origin };
  } catch (error) {
    throw forCaller(error);
  } finally {
    work.lease.release();
  }
}
