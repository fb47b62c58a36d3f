// What passes between the main thread and a worker. An error would lose its class on the way, so it travels as data.
import { OutOfRoom } from '../formats/room.ts';
import { Problem, type ProblemCode } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { type Input, type Output, TASKS, type TaskName } from './tasks.ts';

export interface WorkerData {
  memory: WebAssembly.Memory;
  module: WebAssembly.Module;
}

export interface Task<Name extends TaskName = TaskName> {
  name: Name;
  input: Input<Name>;
}

export interface Assignment {
  tasks: Task[];
  scratch: number;
}

export type Outcome<Name extends TaskName = TaskName> =
  | { value: Output<Name> }
  | { problem: [code: ProblemCode, detail: string, pointer: string | undefined] }
  | { room: number }
  | { crash: unknown };

async function attempt<Name extends TaskName>(
  kernel: Kernel,
  { name, input }: Task<Name>,
  scratch: number,
): Promise<Outcome<Name>> {
  try {
    return { value: await TASKS[name](kernel, input, scratch) };
  } catch (error) {
    if (error instanceof Problem) return { problem: [error.code, error.message, error.pointer] };
    return error instanceof OutOfRoom ? { room: error.bytes } : { crash: error };
  }
}

export async function carryOut(kernel: Kernel, { tasks, scratch }: Assignment): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const task of tasks) outcomes.push(await attempt(kernel, task, scratch));
  return outcomes;
}

export function valueOrThrow<Name extends TaskName>(outcome: Outcome<Name>): Output<Name> {
  if ('value' in outcome) return outcome.value;
  if ('problem' in outcome) throw new Problem(...outcome.problem);
  throw 'room' in outcome ? new OutOfRoom(outcome.room) : outcome.crash;
}
