import type { Block } from '../kernel/block.ts';

/** Which stretches of a memory are free. Any part of what was taken can be given back, in aligned sizes. */
export class FreeList {
  /** In order of address; no two touch. */
  private readonly gaps: Block[] = [];
  freeBytes = 0;

  /** The lowest place that fits, or the highest. Keeping long-lived blocks high leaves the low end in one piece. */
  take(bytes: number, end: 'low' | 'high' = 'low'): number | undefined {
    const fits = (gap: Block) => gap.bytes >= bytes;
    const index = end === 'low' ? this.gaps.findIndex(fits) : this.gaps.findLastIndex(fits);
    const gap = this.gaps[index];
    if (!gap) return undefined;
    this.freeBytes -= bytes;
    gap.bytes -= bytes;
    if (gap.bytes === 0) this.gaps.splice(index, 1);
    if (end === 'high') return gap.address + gap.bytes;
    gap.address += bytes;
    return gap.address - bytes;
  }

  give(address: number, bytes: number): void {
    if (bytes === 0) return;
    this.freeBytes += bytes;
    const index = this.gaps.findLastIndex((gap) => gap.address < address) + 1;
    const before = this.gaps[index - 1];
    const after = this.gaps[index];
    const gap = before && before.address + before.bytes === address ? before : { address, bytes: 0 };
    gap.bytes += bytes;
    if (after?.address === address + bytes) {
      gap.bytes += after.bytes;
      this.gaps.splice(index, 1);
    }
    if (gap !== before) this.gaps.splice(index, 0, gap);
  }
}
