import assert from 'node:assert/strict';
import { assertClose } from '../../test/support/compare.ts';

/** One flat array an output. */
export type Answer = Float64Array[];

/** Of an output's largest value. Rounding in a peer's B-splines grows with 1/h², and another boundary is far beyond it. */
const TOLERANCE = 1e-9;

export function assertAgree(name: string, actual: Answer, expected: Answer): void {
  assert.equal(actual.length, expected.length, `${name} gave another number of outputs.`);
  for (const [k, output] of expected.entries()) {
    assertClose(actual[k], output, TOLERANCE, { label: `${name} disagrees: output ${k}` });
  }
}

/** Cuts bare Float64 into outputs of one length. */
export function answerFrom(bytes: Uint8Array, outputs: number): Answer {
  const numbers = new Float64Array(new Uint8Array(bytes).buffer);
  const size = numbers.length / outputs;
  return Array.from({ length: outputs }, (_, k) => numbers.subarray(k * size, (k + 1) * size));
}
