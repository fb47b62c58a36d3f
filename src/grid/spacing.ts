// `linspace(0,10,101)` and `geomspace(1,1e6,61)`, which may stand for a list of coordinates. The numbers are NumPy's.
import { numberOrText, splitList } from './from-text.ts';
import { LIMITS } from './limits.ts';
import { Problem, pointerTo, quote } from './problem.ts';

const CALL = /^\s*(lin|geom)space\s*\((.*)\)\s*$/;

export function isSpacing(value: unknown): value is string {
  return typeof value === 'string' && /^\s*(lin|geom)space\s*\(/.test(value);
}

function evenly(first: number, last: number, count: number): Float64Array {
  const values = new Float64Array(count);
  const step = (last - first) / Math.max(count - 1, 1);
  for (let k = 0; k < count; k++) values[k] = k * step + first;
  return values;
}

/** The coordinates that `text` stands for, as the value of `key`. */
export function spacedCoordinates(key: string, text: string): Float64Array {
  const refuse = (advice: string) =>
    new Problem('invalid-option', `${key} is ${quote(text)}. ${advice}`, pointerTo(key));
  const [, kind, inside = ''] = CALL.exec(text) ?? [];
  const numbers = splitList(inside).map((item) => Number(numberOrText(item)));
  const [first = 0, last = 0, count = 0] = numbers;
  if (numbers.length !== 3 || !Number.isFinite(last - first))
    throw refuse(
      'Give the first coordinate, the last and their count, as in linspace(0,10,101) or geomspace(1,1e6,61).',
    );
  if (!Number.isInteger(count) || count < 1 || count > LIMITS.axis.most)
    throw refuse(`The third number is a count: make it a whole number from 1 to ${LIMITS.axis.most}.`);
  const sign = Math.sign(first);
  if (kind === 'geom' && sign * Math.sign(last) <= 0)
    throw refuse('A geometric series cannot reach 0: give two ends of one sign, or use linspace.');

  const values =
    kind === 'lin'
      ? evenly(first, last, count)
      : evenly(Math.log10(sign * first), Math.log10(sign * last), count).map((power) => sign * tenTo(power));
  values[count - 1] = last;
  values[0] = first;
  return values;
}

/** V8's powers may miss a whole decade by a bit. */
function tenTo(power: number): number {
  return Number.isInteger(power) ? Number(`1e${power}`) : 10 ** power;
}
