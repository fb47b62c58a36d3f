// What a worker can be asked to do. Inputs and results are small: the numbers stay in the shared memory.
import type { Answer, Part, Reading } from '../formats/format.ts';
import { ANSWER_FORMATS, type AnswerFormat, FORMATS, type FormatName } from '../formats/index.ts';
import { Room } from '../formats/room.ts';
import { readSurface } from '../formats/surface-file/read.ts';
import { writeSurface } from '../formats/surface-file/write.ts';
import { unwrap, type Wrapping } from '../formats/unwrap.ts';
import type { Fields } from '../grid/fields.ts';
import type { Grid } from '../grid/grid.ts';
import type { Block } from '../kernel/block.ts';
import type { Fault, Kernel } from '../kernel/kernel.ts';
import type { Call } from '../kernel/routines.ts';
import type { Turn } from './turn.ts';

/** What was read, and how much of the room it fills. */
export interface Filled<T> {
  value: T;
  used: number;
}

interface Signatures {
  run: [Call[], Fault | undefined];
  moveDown: [{ source: Block; target: number }, undefined];
  unwrap: [{ wrapping: Wrapping; body: Block; room: Block }, Filled<Block>];
  decode: [{ format: FormatName; body: Block; reading: Reading; room: Block }, Filled<Fields>];
  encode: [{ format: AnswerFormat; answer: Answer; part: Part; target: Block }, number];
  readSurface: [{ id: string; file: Block; room: Block }, Filled<Grid>];
  writeSurface: [{ grid: Grid; target: Block }, { id: string; length: number }];
}

export type TaskName = keyof Signatures;
export type Input<Name extends TaskName> = Signatures[Name][0];
export type Output<Name extends TaskName> = Signatures[Name][1];

type Handlers = {
  [Name in TaskName]: (
    kernel: Kernel,
    input: Input<Name>,
    turn: Turn,
  ) => Output<Name> | Promise<Output<Name>>;
};

const view = (kernel: Kernel, { address, bytes }: Block) => kernel.bytes(address, bytes);

async function fill<T>(
  kernel: Kernel,
  block: Block,
  turn: Turn,
  read: (room: Room) => T | Promise<T>,
): Promise<Filled<T>> {
  const room = new Room(kernel, block.address, block.bytes, turn.giveWay);
  return { value: await read(room), used: room.used };
}

export const TASKS: Handlers = {
  run: (kernel, calls, turn) => kernel.run(calls, turn.scratch),
  moveDown: (kernel, { source, target }) => {
    const distance = source.address - target;
    kernel.bytes(target, distance + source.bytes).copyWithin(0, distance);
  },
  unwrap: (kernel, { wrapping, body, room }, turn) =>
    fill(kernel, room, turn, (room) => unwrap(wrapping, view(kernel, body), room)),
  decode: (kernel, { format, body, reading, room }, turn) =>
    fill(kernel, room, turn, (room) => FORMATS[format].decode(view(kernel, body), reading, room)),
  encode: (kernel, { format, answer, part, target }) =>
    ANSWER_FORMATS[format].encode(answer, part, view(kernel, target)),
  readSurface: (kernel, { id, file, room }, turn) =>
    fill(kernel, room, turn, (room) => readSurface(id, view(kernel, file), room)),
  writeSurface: (kernel, { grid, target }) => writeSurface(grid, view(kernel, target)),
};
