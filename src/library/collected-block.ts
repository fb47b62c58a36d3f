import type { Block } from '../kernel/block.ts';
import { sharedWorkspace } from './workspace.ts';

const dropped = new FinalizationRegistry<Block>((block) => sharedWorkspace().give(block));

/** That of the block freed last. A new one would hurry the collector for memory that is only being used again. */
let spareBallast: ArrayBuffer | undefined;

/** A block of the kernel's memory that is given back when this object is garbage collected, if not before. */
export class CollectedBlock {
  private readonly block: Block;
  /**
   * The collector does not see WebAssembly's memory, and would never hurry for this small object. A buffer of the
   * block's size makes it count. Nothing touches the buffer, so a large one takes address space alone.
   */
  protected ballast: ArrayBuffer | undefined;

  constructor(bytes: number) {
    this.ballast = spareBallast?.byteLength === bytes ? spareBallast : new ArrayBuffer(bytes);
    spareBallast = undefined;
    this.block = sharedWorkspace().take(bytes);
    dropped.register(this, this.block, this);
  }

  get address(): number {
    return this.block.address;
  }

  free(): void {
    if (dropped.unregister(this)) sharedWorkspace().give(this.block);
    spareBallast = this.ballast;
    this.ballast = undefined;
  }
}
