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
  /** With `nan`, a point may be NaN. */
  outside?: string;
  /** Float64: the grid's size, and the arrays in body order. */
  nx?: number;
  ny?: number;
  inputs?: ArrayName[];
  /** Float64: whether the query says where to look, so that the body need not. */
  hasTargets?: boolean;
  /** An array's name in the file, where that differs from ours. In cells, it may also be a range: `B3:F9`. */
  names?: Partial<Record<ArrayName, string>>;
  /** CSV: what the file itself leaves in doubt. */
  separator?: 'comma' | 'semicolon' | 'tab' | 'space';
  decimal?: 'point' | 'comma';
  form?: 'table' | 'list' | 'matrix';
  /** The coordinates of a matrix. They lie outside the kernel's memory. */
  axisX?: Float64Array;
  axisY?: Float64Array;
  /** The rows of a list, or the slice of an array, where each of these coordinates has its value. */
  select?: { name: string; value: string }[];
  sheet?: string;
}

/** The keys that find a grid in a file, be it of cells or of named arrays. */
export const FINDING_KEYS = ['x', 'y', 'z', 'form', 'axisX', 'axisY', 'select'] as const;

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

/** Bytes to arrays. `decode` may run in a worker, so its arguments can be cloned. */
export interface Format {
  /** As in "the file is …". */
  title: string;
  /** Without one, it is known by its content alone. */
  mediaType?: string;
  /** With the dot, the usual one first. */
  extensions: string[];
  /** For the OpenAPI document. */
  description: string;
  /** The query's keys that tell how to read it. An array's key gives that array's name in the file. */
  keys: readonly (keyof Reading | ArrayName)[];
  /** Whether the body is of this format. It looks at a bounded part of it; `start` is the first KiB as Latin-1. */
  hasSignature?(start: string, body: Buffer): boolean;
  /** A body up to this size is decoded sooner than it is handed to a worker. */
  quickBytes: number;
  /** A guess at the body's bytes for each number in it, for reserving memory before it is read. */
  bytesANumber: number;
  /** Whether it may be compressed, so that a small body can be much work. */
  canSwell?: boolean;
  /** Refuses a body by its length alone, before it is read, where the format can tell. */
  checkLength?(length: number, reading: Reading): void;
  /** `body` lies in the kernel's memory, 8-byte aligned, and must be left as it is. Throws `Problem` or `OutOfRoom`. */
  decode(body: Buffer, reading: Reading, room: Room): Fields | Promise<Fields>;
}

/** A format that answers are written in too. `encode` may run in a worker. */
export interface WrittenFormat extends Format {
  mediaType: string;
  /** For the OpenAPI document. */
  answerDescription: string;
  /** Why it cannot hold this answer, and the way out. It is asked before anything is sent. */
  objectionTo?(answer: Answer): string | undefined;
  /** The answer in order: at least one piece, each bytes that are ready to send or a part to encode. */
  split(answer: Answer): (Uint8Array | Part)[];
  /** Writes a part to the start of `target` and returns its length. */
  encode(answer: Answer, part: Part, target: Buffer): number | Promise<number>;
}

/** For a grid's array or option, or a whole body, that comes with the id of a stored surface. */
export function besideId(key?: string): Problem {
  const detail = `${key ?? 'This body'} cannot stand beside id: a stored surface brings its own grid, with the options that it was stored with. Leave out one of the two.`;
  return new Problem('conflict', detail, `/${key ?? 'id'}`);
}
