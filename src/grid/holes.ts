// What counts as a hole, and the refusals of a value in z.
import { nonFinite } from './check-array.ts';
import { expectedValues, HOLES_ADVICE } from './check-grid.ts';
import { type Grid, givenCoordinates, nodeAt } from './grid.ts';
import type { Holes } from './options.ts';
import { Problem, type ProblemCode, pointerTo } from './problem.ts';

/** A marker, and what it becomes in a float32 file. One that float32 cannot hold becomes nothing else. */
export function spellingsOf(marker: number): [marker: number, rounded: number] {
  const rounded = Math.fround(marker);
  return [marker, Number.isFinite(rounded) && rounded !== 0 ? rounded : marker];
}

/** A sentence that starts with the node at an index of z, and the pointer to that node. */
export function aboutNode(grid: Grid, index: number, rest: string): { detail: string; pointer: string } {
  const { path, place } = nodeAt(grid, index);
  return { detail: `z[${path.join('][')}], at ${place}, ${rest}`, pointer: pointerTo('z', ...path) };
}

export function refusedNode(code: ProblemCode, grid: Grid, index: number, rest: string): Problem {
  const { detail, pointer } = aboutNode(grid, index, rest);
  return new Problem(code, detail, pointer);
}

export function adviceForMarker({ nodata, holes }: Grid, marker: number): string {
  if (nodata !== undefined)
    return `If it marks a hole too, write it as ${nodata} or leave it empty: nodata takes one value.`;
  const setting = (way: Holes) => `?nodata=${String(marker).replace('+', '')}&holes=${way}`;
  return `If it marks a hole, set ${holes === 'error' ? `${setting('skip')} or ${setting('fill')}` : setting(holes)}.`;
}

/** For the infinity, or the hole that is not allowed, at an index of z. */
export function notAValue(grid: Grid, index: number): Problem {
  const { x, y, z, layout } = grid;
  if (!Number.isFinite(z[index]))
    return nonFinite(expectedValues(layout, givenCoordinates(x), givenCoordinates(y)), z, index);
  const rest = `is ${z[index]}, which nodata marks as a hole. Put a value there, or ${HOLES_ADVICE}.`;
  return refusedNode('not-a-number', grid, index, rest);
}
