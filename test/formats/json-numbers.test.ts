import { describe, expect, test } from 'vitest';
import { json } from '../../src/formats/json/index.ts';
import { decode, encode } from '../support/workbench.ts';

/** Marsaglia's xorshift, seeded. */
let state = 1;
function randomWord() {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return state >>> 0;
}
const below = (bound) => randomWord() % bound;
const times = (length, make) => Array.from({ length }, (_, k) => make(k));
const digits = (length) => times(length, () => below(10)).join('');

const view = new DataView(new ArrayBuffer(8));
function randomDouble(biasedExponent) {
  view.setUint32(0, (randomWord() & 0x800fffff) | (biasedExponent << 20));
  view.setUint32(4, randomWord());
  return view.getFloat64(0);
}

function withNeighbours(value) {
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  return [...new Float64Array(BigUint64Array.of(bits - 1n, bits, bits + 1n).buffer)];
}

/** The exact point between a random double and the next, as an integer and a power of ten. */
function halfway(binaryExponent) {
  const odd = 2n ** 53n + (BigInt(below(2 ** 20)) << 33n) + (BigInt(randomWord()) << 1n) + 1n;
  return binaryExponent < 0
    ? [odd * 5n ** BigInt(-binaryExponent), binaryExponent]
    : [odd << BigInt(binaryExponent), 0];
}
const around = ([whole, power]) => [-1n, 0n, 1n].map((step) => `${whole + step}e${power}`);

const DOUBLES = {
  'random bits': () => times(500_000, () => randomDouble(below(2047))),
  'everyday sizes': () => times(500_000, () => randomDouble(995 + below(105))),
  'short decimals': () => times(200_000, () => (below(2e6) - 1e6) / 10 ** below(12)),
  'integers and quarters': () => times(100_000, () => Math.round(randomDouble(1023 + below(75)) * 4) / 4 + 0),
  'single precision, where ties are common': () =>
    times(100_000, () => Math.fround(randomDouble(1015 + below(30)))),
  subnormals: () =>
    times(50_000, (k) => (k < 2000 ? k * Number.MIN_VALUE : randomDouble(0) / 2 ** below(40) + 0)),
  'powers of two': () =>
    times(2098, (k) => withNeighbours(k < 52 ? Number.MIN_VALUE * 2 ** k : 2 ** (k - 1074))).flat(),
  'powers of ten': () => times(632, (k) => withNeighbours(Number(`1e${k - 323}`))).flat(),
};

const TEXTS = {
  'any length and exponent': () =>
    times(
      200_000,
      () => `${below(2) ? '-' : ''}${1 + below(9)}${digits(below(22))}${'eE'[below(2)]}${below(700) - 360}`,
    ),
  'a point anywhere': () =>
    times(
      100_000,
      () =>
        `${below(3) ? `${1 + below(9)}${digits(below(24))}` : 0}.${'0'.repeat(below(3) * below(12))}${digits(1 + below(24))}`,
    ),
  '30 digits': () => times(100_000, () => randomDouble(below(2047)).toExponential(29)),
  'short halfway cases': () => times(30_000, () => around(halfway(below(16) - 5))).flat(),
  'long halfway cases': () => times(5000, () => around(halfway(below(2046) - 1075))).flat(),
  'halfway cases cut short': () =>
    times(30_000, () => {
      const [whole, power] = halfway(below(400) - 200);
      const cut = Math.max(String(whole).length - 17 - below(6), 0);
      return around([whole / 10n ** BigInt(cut), power + cut]);
    }).flat(),
  'halfway cases settled by a far digit': () =>
    times(300, () => {
      const [whole, power] = halfway(below(2046) - 1075);
      return around([whole * 10n ** 1000n, power - 1000]);
    }).flat(),
  'the ends of the range': () => [
    ...'0 -0 -0.0e5 0e999 1e999 -1e999 1e-999 1e308 1e309 2e308 1e+0000000000000000000001 1e99999999999999999999'.split(
      ' ',
    ),
    ...'1e-99999999999999999999 1e18446744073709551617 18446744073709551616 2.2250738585072011e-308'.split(
      ' ',
    ),
    ...around([2n ** 1024n - 2n ** 970n, 0]),
    ...around([5n ** 1075n, -1075]),
  ],
  'absurd lengths': () => {
    const zeros = '0'.repeat(1e6);
    return [
      `1${zeros}`,
      `-0.${zeros}`,
      `0.${zeros}1`,
      `1${zeros}e-1000000`,
      `0.${zeros}15e1000001`,
      `1e-${zeros}2`,
      `-9007199254740993.${zeros}1`,
      `0.${zeros}9007199254740993e+1000016`,
    ];
  },
};

/** The first few of `texts` that are read differently by `JSON.parse`. */
async function misread(texts) {
  const list = `[${texts}]`;
  const expected = JSON.parse(list);
  const { values } = (await decode(json, `{"z":${list}}`)).arrays.z;
  return texts.filter((_, k) => !Object.is(values[k], expected[k])).slice(0, 5);
}

describe('numbers agree with the built-ins', () => {
  test.each(Object.keys(DOUBLES))('printing and reading %s', async (kind) => {
    state = 1;
    const doubles = DOUBLES[kind]();
    const expected = JSON.stringify(doubles).slice(1, -1).split(',');
    const answer = { outputs: [{ name: 'z', values: Float64Array.from(doubles) }], shape: [doubles.length] };
    const printed = String(await encode(json, answer))
      .slice('{"z":['.length, -']}'.length)
      .split(',');
    expect(expected.filter((text, k) => text !== printed[k]).slice(0, 5)).toEqual([]);
    expect(await misread(expected)).toEqual([]);
  });

  test.each(Object.keys(TEXTS))('reading %s', async (kind) => {
    state = 1;
    expect(await misread(TEXTS[kind]())).toEqual([]);
  });
});
