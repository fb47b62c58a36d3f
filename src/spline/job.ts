import type { Problem } from '../grid/problem.ts';
import { align } from '../kernel/block.ts';
import type { Fault, Kernel } from '../kernel/kernel.ts';
import { type Arguments, type Call, inOrder, type Routine } from '../kernel/routines.ts';

export type Phase = 'check' | 'solve' | 'evaluate';

/** Of looking at one number, in nanoseconds. */
export const SCAN_COST = 1;

/** A call over all of its items. */
export interface Step extends Call {
  phase: Phase;
  /** A rough figure in nanoseconds, for deciding where to run it and in how many pieces. */
  cost: number;
  /** Pieces are best cut at multiples of this. */
  grain: number;
  /** Whether it may run at the same time as the step before it, and as any that that one may. */
  isParallel: boolean;
  /** Explains a fault at an item. */
  refuse: ((item: number) => Problem) | undefined;
}

interface Extent {
  items?: number;
  cost?: number;
  grain?: number;
  refuse?: (item: number) => Problem;
}

/** Lays arrays out one after another. It touches no memory, so it also serves to measure what they need. */
export class Space {
  bytes = 0;

  constructor(readonly address: number) {}

  take(bytes: number): number {
    const address = this.address + this.bytes;
    this.bytes += align(bytes);
    return address;
  }
}

/**
 * A computation written down as kernel calls in order, with the memory that they need. Nothing runs while it is
 * built: the library runs it on the calling thread, and the service splits it over the pool.
 */
export class Job extends Space {
  readonly steps: Step[] = [];
  /** The phase of the steps that are added next. */
  phase: Phase = 'check';

  constructor(
    readonly kernel: Kernel,
    address: number,
  ) {
    super(address);
  }

  add<Name extends Routine>(routine: Name, args: Arguments<Name>, extent: Extent = {}): void {
    const { items = 1, cost = items, grain = 1, refuse } = extent;
    this.steps.push({
      routine,
      from: 0,
      to: items,
      args: inOrder(routine, args),
      phase: this.phase,
      cost,
      grain,
      isParallel: false,
      refuse,
    });
  }

  /** For steps of which none touches what another writes. */
  sideBySide<T>(addSteps: () => T): T {
    const first = this.steps.length;
    const result = addSteps();
    for (const step of this.steps.slice(first + 1)) step.isParallel = true;
    return result;
  }

  /** For a handful of numbers: each is a step. */
  write(values: number[], target: number): void {
    for (const [k, value] of values.entries()) this.add('fill', { target: target + 8 * k, value });
  }

  copy(source: Uint8Array | Float64Array, target: number): void {
    const bytes = source.byteLength;
    this.add(
      'copyBytes',
      { source: source.byteOffset, target },
      { items: bytes, cost: bytes / 4, grain: 4096 },
    );
  }
}

export function throwOnFault(steps: readonly Step[], fault: Fault | undefined): void {
  if (!fault) return;
  const step = steps[fault.call];
  throw step?.refuse?.(fault.item) ?? new Error(`${step?.routine} faulted at item ${fault.item}.`);
}
