// What passes between the main thread and a worker. An error would lose its class on the way, so it travels as data.
import { OutOfRoom } from '../formats/room.ts';
import { Problem } from '../grid/problem.ts';
import type { Input, Output, TaskName } from './tasks.ts';

export interface WorkerData {
  memory: WebAssembly.Memory;
  module: WebAssembly.Module;
  /** The address of the thread's own working space. */
  scratch: number;
  /** Shared words that a running task can see: how many tasks wait, and the id of one that is to stop. */
  waiting: Int32Array;
  stopped: Int32Array;
}

export interface Task<Name extends TaskName = TaskName> {
  id: number;
  name: Name;
  input: Input<Name>;
}

export type Ending<Name extends TaskName = TaskName> =
  | { value: Output<Name> }
  | { problem: ConstructorParameters<typeof Problem> }
  | { room: ConstructorParameters<typeof OutOfRoom> }
  | { crash: unknown };

/** A paused task goes on when it is handed to the same thread again. */
export type Outcome = Ending | { isPaused: true };

export function outcomeOfError(error: unknown): Ending {
  if (error instanceof Problem)
    return { problem: [error.code, error.message, error.pointer, { choices: error.choices }] };
  return error instanceof OutOfRoom ? { room: [error.bytes, error.isPassing] } : { crash: error };
}

export function valueOrThrow<Name extends TaskName>(ending: Ending<Name>): Output<Name> {
  if ('value' in ending) return ending.value;
  if ('problem' in ending) throw new Problem(...ending.problem);
  throw 'room' in ending ? new OutOfRoom(...ending.room) : ending.crash;
}
