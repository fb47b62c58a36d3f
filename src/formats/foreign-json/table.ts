// A frame as named arrays: its columns where they have names, and else one matrix between its labels.
import { numberOrText } from '../../grid/from-text.ts';
import { notNumbers, type Variable } from '../arrays/dataset.ts';
import { placing } from '../arrays/items.ts';
import type { Reading } from '../format.ts';
import type { Frame, Side } from './frame.ts';

const MOST_COLUMNS = 1024;

export const hasNames = ({ labels, length }: Side) =>
  length <= MOST_COLUMNS && labels.some((label) => typeof numberOrText(label) === 'string');

/** As pandas labels what has no labels. */
const isCounted = ({ labels }: Side) => labels.every((label, k) => label === String(k));

function labelsOf(name: string, { labels, length }: Side): Variable[] {
  const numbers = labels.map(numberOrText).filter((label) => typeof label === 'number');
  return numbers.length === length
    ? [{ name, label: null, shape: [length], dimensions: [name], read: (target) => target.set(numbers) }]
    : [];
}

/** `index` is the inner side in pandas' default form, and else the outer. */
export function variablesOf(frame: Frame, index: Side, { form }: Reading): Variable[] {
  const { outer, inner } = frame;
  const columns = index === outer ? inner : outer;
  const shape = [index.length, columns.length];
  const read: Variable['read'] = (target, picks) =>
    placing(
      target,
      { shape, isColumnMajor: index === inner },
      picks,
    )(frame.values.subarray(0, outer.length * inner.length));
  const line = (side: Side, name: string, k: number): Variable => {
    const [own, other] = side === outer ? [inner.length, 1] : [1, inner.length];
    const length = side === outer ? inner.length : outer.length;
    if (side.withWords.has(k))
      return notNumbers(name, [length], 'text. Give numbers without quotes, and null for none.');
    return {
      name,
      shape: [length],
      read(target) {
        const { values } = frame;
        for (let n = 0; n < length; n++) target[n] = values[k * own + n * other] as number;
      },
    };
  };

  const named = [columns, index].filter(hasNames).sort((a, b) => a.length - b.length)[0];
  if (named) return named.labels.map((name, k) => line(named, name, k));
  const isBare = isCounted(index) && isCounted(columns);
  const isList = form === 'list' || (!form && isBare && columns.labels.length === 3);
  if (isList && columns.length === 3)
    return ['x', 'y', 'z'].map((name, k) => ({ ...line(columns, name, k), label: null }));
  if (outer.withWords.size > 0)
    return [notNumbers('z', shape, 'text. Give numbers without quotes, and null for none.')];
  const z = { name: 'z', label: null, shape, read };
  return isBare
    ? [z]
    : [
        { ...z, dimensions: ['index', 'columns'] },
        ...labelsOf('index', index),
        ...labelsOf('columns', columns),
      ];
}
