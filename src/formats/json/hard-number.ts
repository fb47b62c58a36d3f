import * as ascii from './ascii.ts';

/** A point halfway between two doubles has at most 768 significant digits. Later ones matter only if not all zero. */
const DECIDING_DIGITS = 800;

/** Far beyond any double, even after a body full of digits has shifted it. */
const MAX_EXPONENT = 1e12;

function readExponent(text: Buffer): number {
  let size = 0;
  for (let k = 0; k < text.length && size < MAX_EXPONENT; k++) {
    const byte = text[k] ?? ascii.END;
    if (ascii.isDigit(byte)) size = 10 * size + byte - ascii.ZERO;
  }
  return text[1] === ascii.MINUS ? -size : size;
}

/** A short number that rounds as `text` does, which may be too long to make a string of. */
function shorten(text: Buffer): string {
  const negative = text[0] === ascii.MINUS;
  const digits: number[] = [];
  let inexact = false;
  let inFraction = false;
  let scale = 0;
  let at = negative ? 1 : 0;
  for (; at < text.length; at++) {
    const byte = text[at] ?? ascii.END;
    if (byte === ascii.POINT) inFraction = true;
    else if (!ascii.isDigit(byte)) break;
    else if (digits.length === 0 && byte === ascii.ZERO) scale -= Number(inFraction);
    else {
      if (!inFraction) scale++;
      if (digits.length < DECIDING_DIGITS) digits.push(byte);
      else inexact ||= byte !== ascii.ZERO;
    }
  }
  const exponent = scale + readExponent(text.subarray(at));
  return `${negative ? '-' : ''}0.${String.fromCharCode(...digits)}${Number(inexact)}e${exponent}`;
}

/** The value of the well-formed number between two offsets, for the cases that the kernel leaves. */
export function readHardNumber(bytes: Buffer, from: number, to: number): number {
  const isShort = to - from <= DECIDING_DIGITS;
  return Number(isShort ? bytes.toString('latin1', from, to) : shorten(bytes.subarray(from, to)));
}
