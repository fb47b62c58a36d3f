// Bare little-endian doubles. They are the kernel's own numbers, so neither way copies anything.
import { type ArrayName, enforceArrayLimit, type Fields, GRID_ARRAYS, sizeOf } from '../grid/fields.ts';
import { inLayout } from '../grid/grid.ts';
import { enforceLimit } from '../grid/limits.ts';
import { Problem } from '../grid/problem.ts';
import { rowLengthOf, TARGET_ARRAYS } from '../grid/targets.ts';
import { besideId, type Reading, type WrittenFormat } from './format.ts';
import type { Room } from './room.ts';

/** A list of rows takes whatever the other arrays leave. */
export const BINARY_INPUTS = [...GRID_ARRAYS, ...TARGET_ARRAYS.filter(rowLengthOf)];

export const float64: WrittenFormat = {
  title: 'bare Float64',
  mediaType: 'application/octet-stream',
  extensions: ['.f64', '.bin'],
  description:
    'Bare little-endian Float64 arrays, one after another, as `nx`, `ny` and `inputs` describe them.',
  answerDescription: 'The outputs one after another, as little-endian Float64 in row order.',
  keys: ['nx', 'ny', 'inputs'],
  quickBytes: Number.POSITIVE_INFINITY,
  bytesANumber: 8,
  checkLength: (length, reading) => void shapesOf(length, reading),
  decode,
  split: ({ outputs }) =>
    outputs.map(({ values }) => new Uint8Array(values.buffer, values.byteOffset, values.byteLength)),
  encode() {
    throw new Error('A Float64 answer has no parts to encode.');
  },
};

function decode(body: Buffer, reading: Reading, { kernel }: Room): Fields {
  const arrays: Fields['arrays'] = {};
  let address = body.byteOffset;
  for (const [name, shape] of shapesOf(body.length, reading)) {
    const values = kernel.floats(address, sizeOf(shape));
    arrays[name] = { values, shape };
    address += values.byteLength;
  }
  return { arrays, options: {} };
}

function fixedShape(name: ArrayName, { nx, ny, layout = 'xy' }: Reading): number[] {
  if (nx === undefined || ny === undefined) {
    const detail =
      'A Float64 body does not tell its own shape. Give the lengths of x and y in the query: ?nx=…&ny=….';
    throw new Problem('missing', detail, nx === undefined ? '/nx' : '/ny');
  }
  enforceLimit('axis', nx, 'nx', '/x');
  enforceLimit('axis', ny, 'ny', '/y');
  enforceLimit('nodes', nx * ny, `A grid of ${nx} × ${ny}`, '/z');
  if (name === 'x') return [nx];
  if (name === 'y') return [ny];
  if (name === 'z') return inLayout(layout, nx, ny);
  if (name === 'cornerDxy') return [2, 2];
  return [2, name === 'edgeDx' ? ny : nx];
}

function inputsOf({ inputs, wanted, list }: Reading): ArrayName[] {
  const stray = inputs?.find((name) => !wanted.includes(name));
  if (stray && !rowLengthOf(stray)) throw besideId(stray);
  if (stray)
    throw new Problem('invalid-option', `This route takes no ${stray}. Take it out of inputs.`, '/inputs');
  return (
    inputs ?? [
      ...(['x', 'y', 'z'] as const).filter((name) => wanted.includes(name)),
      ...(list ? [list.name] : []),
    ]
  );
}

/** The shape of each array in a body of `length` bytes, in body order. */
function shapesOf(length: number, reading: Reading): Map<ArrayName, number[]> {
  const inputs = inputsOf(reading);
  const open = inputs.find(rowLengthOf);
  const shapes = new Map(inputs.map((name) => [name, name === open ? [0] : fixedShape(name, reading)]));
  const fixedBytes = 8 * [...shapes.values()].reduce((count, shape) => count + sizeOf(shape), 0);
  const rest = length - fixedBytes;
  const rowLength = open && rowLengthOf(open);
  if (rest < 0 || (rowLength ? rest % (8 * rowLength) : rest) !== 0)
    throw wrongLength(length, fixedBytes, shapes);
  if (!open || !rowLength) return shapes;

  enforceArrayLimit(open, rest / 8);
  const isLeftOut = rest === 0 && (reading.hasTargets || (reading.list?.isOptional && !reading.inputs));
  if (isLeftOut) shapes.delete(open);
  else shapes.set(open, [rest / 8 / rowLength, rowLength]);
  return shapes;
}

function wrongLength(length: number, fixedBytes: number, shapes: Map<ArrayName, number[]>): Problem {
  if (shapes.size === 0) return besideId();
  const counts = [...shapes].map(([name, shape]) => {
    const rowLength = rowLengthOf(name);
    return rowLength
      ? `${8 * rowLength} bytes for each of the ${name}`
      : `${name} (${sizeOf(shape)} numbers)`;
  });
  const advice =
    fixedBytes === 2 * length
      ? 'It looks like Float32: convert it to Float64.'
      : 'Check nx, ny and inputs, and send 8 bytes a number.';
  const fixed = fixedBytes > 0 ? ` The grid alone takes ${fixedBytes} bytes.` : '';
  return new Problem(
    'wrong-shape',
    `The body has ${length} bytes, but must hold ${counts.join(', ')}.${fixed} ${advice}`,
  );
}
