import { loadModule } from './modules.ts';
import { type Call, NO_FAULT } from './routines.ts';
import type { KernelExports } from './signatures.ts';

export const PAGE_BYTES = 65536;
/** A page short of 4 GiB. On Node 20 an array in a memory of that full size cannot pass to another thread. */
const MAX_PAGES = 65535;
export const MAX_MEMORY_BYTES = MAX_PAGES * PAGE_BYTES;

/** The working space of one running task. */
export const SCRATCH_BYTES = 4 * PAGE_BYTES;
/** The memory starts with a page of the kernel's constant tables, and the scratch space of the main thread. */
export const RESERVED_BYTES = PAGE_BYTES + SCRATCH_BYTES;

export function createMemory(bytes: number): WebAssembly.Memory {
  const initial = Math.min(Math.ceil(bytes / PAGE_BYTES), MAX_PAGES);
  return new WebAssembly.Memory({ initial, maximum: MAX_PAGES, shared: true });
}

/** The call that stopped a run of calls, by its index, and the item that it faulted at. */
export interface Fault {
  call: number;
  item: number;
}

/** One thread's instance of the kernel. An array is passed to it as the `byteOffset` of a view on `memory`. */
export class Kernel {
  readonly exports: KernelExports;

  constructor(
    readonly memory: WebAssembly.Memory,
    readonly module = loadModule('kernel'),
  ) {
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as KernelExports;
  }

  run(calls: readonly Call[], scratch = PAGE_BYTES): Fault | undefined {
    this.exports.useScratch(scratch);
    let call = 0;
    for (const { routine, from, to, args } of calls) {
      const work: (...args: number[]) => number = this.exports[routine];
      const item = work(from, to, ...args);
      if (item !== NO_FAULT) return { call, item };
      call++;
    }
    return undefined;
  }

  floats(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  bytes(address: number, length: number): Buffer {
    return Buffer.from(this.memory.buffer, address, length);
  }
}
