// JSON as pandas and other programs write it. Our own is tried first, and stays strict: a document is taken for
// another's only by its shape, or when the query says how to find the grid in it.
import type { Fields, NumberArray } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import type { Reading } from '../format.ts';
import { readDocument } from '../json/decode.ts';
import type { Room } from '../room.ts';

/** Records or rows in a list, or records on a line each. */
const ROWS = /^\s*(\[\s*[[{]|\{[^{}[\]\n]*\}\s*\n\s*\{)/;
const START_BYTES = 1024;

function hasFindingKeys({ names, form, axisX, axisY, select }: Reading): boolean {
  return Boolean(names?.x ?? names?.y ?? names?.z ?? form ?? axisX ?? axisY ?? select);
}

function runsOneWay(values: Float64Array): boolean {
  const sign = Math.sign((values[1] as number) - (values[0] as number));
  return values.every((value, k) => k === 0 || (value - (values[k - 1] as number)) * sign > 0);
}

const isObject = ({ flaw }: NumberArray) =>
  flaw?.path.length === 0 && 'found' in flaw && flaw.found === 'an object';

/** Fewer arrays than three are more likely a slip in a request of ours. */
function holdsTable({ outputs: _, ...options }: Fields['options']): boolean {
  const nested = Object.values(options).filter((value) => value && typeof value === 'object');
  return nested.length > (nested.every(Array.isArray) ? 2 : 1);
}

/** For a document that was read as ours. */
function isAnothers({ arrays: { x, y, z }, options }: Fields): boolean {
  if ('id' in options) return false;
  if (!x && !y && !z) return holdsTable(options);
  if (!x || !y || !z) return false;
  if ([x, y, z].every(isObject)) return true;
  if (x.flaw || y.flaw) return false;
  if (x.shape.length > 1 && y.shape.length > 1) return z.shape.length > 1;
  const [length = 0] = z.shape;
  const areColumns = [x, y, z].every(({ shape }) => shape.length === 1 && shape[0] === length);
  return areColumns && length >= 4 && !(runsOneWay(x.values) && runsOneWay(y.values));
}

async function readForeign(text: Buffer, reading: Reading, room: Room, ours?: Problem): Promise<Fields> {
  return (await import('./decode.ts')).decode(text, reading, room, ours);
}

/** `text` is UTF-8 in the kernel's memory. */
export async function readAnyJson(text: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const hasGrid = reading.wanted.includes('z');
  if ((hasGrid && hasFindingKeys(reading)) || ROWS.test(text.toString('latin1', 0, START_BYTES)))
    return readForeign(text, reading, room);
  const { used } = room;
  let refusal: Problem | undefined;
  try {
    const fields = await readDocument(text, reading, room);
    if (!hasGrid || !isAnothers(fields)) return fields;
  } catch (error) {
    // Another's arrays may be longer than ours by the same names, and count as text by other names.
    if (!(hasGrid && error instanceof Problem && error.code === 'too-large')) throw error;
    refusal = error;
  }
  room.used = used;
  return readForeign(text, reading, room, refusal);
}
