import type { ArrayName, Fields, Layout } from '../grid/fields.ts';
import type { Holes } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import type { Places } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import type { RowList } from '../grid/targets.ts';
import type { Room } from './room.ts';

/** What the operation and the query say about how to read a body. */
export interface Reading {
  /** The arrays that this request may bring: none of the grid's when it names a stored surface. */
  wanted: ArrayName[];
  /** The one among them that is a list of rows. */
  list?: RowList;
  layout?: Layout;
  holes?: Holes;
  /** Float64: the grid's size, and the arrays in body order. */
  nx?: number;
  ny?: number;
  inputs?: ArrayName[];
  /** Float64: whether the query says where to look, so that the body need not. */
  hasTargets?: boolean;
  /** npz: an array's name in the file, where that differs from ours. */
  names?: Partial<Record<ArrayName, string>>;
  /** CSV: what the file itself leaves in doubt. */
  separator?: 'comma' | 'semicolon' | 'tab' | 'space';
  decimal?: 'point' | 'comma';
  form?: 'table' | 'list';
}

export interface Answer {
  /** In the order to send. Each is finite or NaN throughout, and in row order. */
  outputs: { name: string; values: Float64Array }[];
  /** One output's shape: rows and columns on a grid, else the count. */
  shape: number[];
  places: Places;
  /** JSON: the solver that ran, as the first key. */
  algorithm?: string;
  /** JSON: leave the rows of a grid unnested. */
  flat?: boolean;
  /** CSV: the one output on a grid, as a table. */
  table?: boolean;
  /** Text: the significant digits to round the outputs to. */
  digits?: number;
  /** Of the grid that came with the request. */
  origin?: Origin;
}

/** A stretch of an answer that one task encodes. `from` and `to` count whatever suits the format. */
export interface Part {
  from: number;
  to: number;
  /** The size of the buffer that `encode` gets. */
  maxBytes: number;
}

/** Bytes to arrays and back. Everything but `split` may run in a worker, so all arguments can be cloned. */
export interface Format {
  mediaType: string;
  /** A body up to this size is decoded sooner than it is handed to a worker. */
  quickBytes: number;
  /** A guess at the body's bytes for each number in it, for reserving memory before it is read. */
  bytesANumber: number;
  /** Refuses a body by its length alone, before it is read, where the format can tell. */
  checkLength?(length: number, reading: Reading): void;
  /** `body` lies in the kernel's memory, 8-byte aligned, and must be left as it is. Throws `Problem` or `OutOfRoom`. */
  decode(body: Buffer, reading: Reading, room: Room): Fields | Promise<Fields>;
  /** The answer in order: at least one piece, each bytes that are ready to send or a part to encode. */
  split(answer: Answer): (Uint8Array | Part)[];
  /** Writes a part to the start of `target` and returns its length. */
  encode(answer: Answer, part: Part, target: Buffer): number | Promise<number>;
}

/** For a grid's array or option, or a whole body, that comes with the id of a stored surface. */
export function besideId(key?: string): Problem {
  const detail = `${key ?? 'This body'} cannot stand beside id: a stored surface brings its own grid, boundaries, algorithm and layout. Leave out one of the two.`;
  return new Problem('conflict', detail, `/${key ?? 'id'}`);
}
