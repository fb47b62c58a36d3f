const BIAS = 16383;
const NOT_FINITE = 0x7fff;

/** Whether a 15-bit exponent belongs to a number that a double can hold, or to NaN or infinity. */
function fitsDouble(exponent: number): boolean {
  return exponent === NOT_FINITE || (exponent - BIAS >= -1074 && exponent - BIAS <= 1023);
}

/**
 * Reads x86's 80-bit floats, whose padding holds anything. NumPy gives IEEE quadruples the same name, so an array
 * is trusted only when all of it makes sense as the former and some of it makes none as the latter.
 */
export class LongDoubles {
  private allAreX86 = true;
  private allAreQuadruples = true;
  private allAreBlank = true;

  constructor(readonly itemBytes: 12 | 16) {}

  convert(block: ArrayBuffer, count: number): Float64Array {
    const view = new DataView(block);
    return new Float64Array(count).map((_, k) => {
      if (this.itemBytes === 16) this.weighAsQuadruple(view, 16 * k);
      return this.read(view, this.itemBytes * k);
    });
  }

  isInDoubt(): boolean {
    return !this.allAreX86 || (this.allAreQuadruples && !this.allAreBlank);
  }

  private read(view: DataView, at: number): number {
    const high = view.getUint32(at + 4, true);
    const low = view.getUint32(at, true);
    const top = view.getUint16(at + 8, true);
    const sign = top >> 15 ? -1 : 1;
    const exponent = top & NOT_FINITE;
    if (exponent === 0 && high === 0 && low === 0) return sign * 0;
    this.allAreX86 &&= high >= 2 ** 31 && fitsDouble(exponent);
    if (exponent === NOT_FINITE) return high === 2 ** 31 && low === 0 ? sign / 0 : Number.NaN;
    return sign * (high / 2 ** 31 + low / 2 ** 63) * 2 ** (exponent - BIAS);
  }

  private weighAsQuadruple(view: DataView, at: number): void {
    const isZero = view.getBigUint64(at) === 0n && BigInt.asUintN(63, view.getBigUint64(at + 8, true)) === 0n;
    this.allAreBlank &&= isZero;
    this.allAreQuadruples &&= isZero || fitsDouble(view.getUint16(at + 14, true) & NOT_FINITE);
  }
}
