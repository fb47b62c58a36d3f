import { type Grid, nodeAt } from '../../grid/grid.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';

export const MOST_HOLES = 2 ** 20;

export function tooManyHoles(holes: number): Problem {
  const detail = `z has ${holes} holes, past the limit of ${MOST_HOLES} that can be filled. Set ?holes=skip, or send a smaller part of the table.`;
  return new Problem('too-large', detail, '/z');
}

/** Adds the way out that needs no memory to a refusal for want of it. */
export function withSkipAdvice(error: unknown): unknown {
  if (!(error instanceof Problem) || error.code !== 'too-large') return error;
  return new Problem(
    'too-large',
    `${error.message} Filling the holes takes that much: ?holes=skip does not.`,
    '/z',
  );
}

export function tooFewValues({ x, y }: Grid, values: number): Problem {
  const [open, other] = [x, y].filter(({ boundary }) => boundary !== 'periodic');
  const [needed, fault] = other
    ? [
        'three values that are not in one line',
        values < 3 ? `z has ${values}` : `all ${values} in z are in one`,
      ]
    : open
      ? [
          `values at two different ${open.name}, since the other axis is periodic`,
          `z has ${values > 0 ? `values at one ${open.name} only` : 'none'}`,
        ]
      : ['a value', 'z has none'];
  return new Problem(
    'incomplete-grid',
    `Filling holes needs ${needed}, but ${fault}. Give more values.`,
    '/z',
  );
}

/** `index` is that of a hole in z whose value Float64 cannot settle. */
export function unsettled(grid: Grid, index: number): Problem {
  const { path, place } = nodeAt(grid, index);
  const detail =
    `The hole at ${place} cannot be filled to 8 digits, because the values hold it too loosely for Float64. ` +
    'Merge nodes that nearly coincide, give an axis that runs over decades ?scaleX=log or ?scaleY=log, ' +
    'give a value inside a gap of many thousands of nodes or off the line of the others, or set ?holes=skip.';
  return new Problem('incomplete-grid', detail, pointerTo('z', ...path));
}
