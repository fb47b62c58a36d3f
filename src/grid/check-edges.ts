import { checkNumbers } from './check-array.ts';
import type { Fields, NumberArray } from './fields.ts';
import type { Edge } from './grid.ts';
import { Problem } from './problem.ts';

type Name = 'edgeDx' | 'edgeDy';

/** An edge array as its items, however its format gave it. */
export function edgeItems(given: NonNullable<Fields['arrays'][Name]>): (NumberArray | null)[] | undefined {
  if (Array.isArray(given)) return given;
  const [count, ...shape] = given.shape;
  if (count !== 2 || given.flaw) return undefined;
  const half = given.values.length / 2;
  return [0, half].map((start) => ({ values: given.values.subarray(start, start + half), shape }));
}

/** `across` is the axis that the slopes are taken along, and `along` the one that the edges run along. */
export function checkEdges(
  name: Name,
  given: Fields['arrays'][Name],
  across: Float64Array,
  along: Float64Array,
): [Edge, Edge] {
  if (given === undefined) return [null, null];
  const count = name === 'edgeDx' ? 'ny' : 'nx';
  const needs = () =>
    `${name} is [first edge, last edge], and each needs ${count} = ${along.length} numbers, one number for the whole edge, or null.`;
  const items = edgeItems(given);
  if (items?.length !== 2)
    throw new Problem('wrong-shape', `${name} does not hold two edges. ${needs()}`, `/${name}`);

  const checkEdge = (end: 0 | 1): Edge => {
    const item = items[end];
    if (!item) return null;
    if (item.shape.length === 0) return checkNumbers(item, { at: [name, end], shape: [], needs })[0] ?? null;
    const locate = ([k = 0]: number[]) => {
      const [here, there] = [across.at(-end), along[k]];
      if (there === undefined) return undefined;
      return name === 'edgeDx' ? `x = ${here}, y = ${there}` : `x = ${there}, y = ${here}`;
    };
    return checkNumbers(item, { at: [name, end], shape: [along.length], needs, locate });
  };
  return [checkEdge(0), checkEdge(1)];
}
