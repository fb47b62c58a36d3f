import { loadModule } from './modules.ts';

const PAGE_BYTES = 65536;
const MAX_PAGES = 65536;

/** The start of the memory holds the kernel's constant tables. */
export const RESERVED_BYTES = PAGE_BYTES;

export function createMemory(bytes: number): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES), maximum: MAX_PAGES, shared: true });
}

/** One thread's instance of the kernel. An array is passed to it as the `byteOffset` of a view on `memory`. */
export class Kernel {
  readonly exports: WebAssembly.Exports;

  constructor(
    readonly memory: WebAssembly.Memory,
    readonly module = loadModule('kernel'),
  ) {
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports;
  }

  floats(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  bytes(address: number, length: number): Buffer {
    return Buffer.from(this.memory.buffer, address, length);
  }
}
