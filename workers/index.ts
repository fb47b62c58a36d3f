import { workerData } from 'piscina';
import { Kernel } from '../src/kernel/kernel.ts';
import { type Assignment, carryOut, type Outcome, type WorkerData } from '../src/pool/messages.ts';

const { memory, module }: WorkerData = workerData;
const kernel = new Kernel(memory, module);

export default function work(assignment: Assignment): Promise<Outcome[]> {
  return carryOut(kernel, assignment);
}
