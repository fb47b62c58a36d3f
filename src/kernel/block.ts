/** A cache line, so that two threads never write to one. */
const ALIGNMENT = 64;

export function align(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}

export interface Block {
  address: number;
  bytes: number;
}
