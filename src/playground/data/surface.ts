// All that the page knows of one grid under one set of options.
import { type Axis, fetchGrid, type Grid } from './axes.ts';
import type { Subject } from './call.ts';
import { fetchMesh, type Mesh } from './mesh.ts';
import { mapSamples, nearest } from './samples.ts';
import type { Point } from './section.ts';

export interface Surface {
  subject: Subject;
  grid: Grid;
  mesh: Mesh;
}

/** The options that could change how a file is read. */
function readingOf({ options }: Subject): string {
  return JSON.stringify([...options].filter(([key]) => key !== 'boundary' && key !== 'algorithm'));
}

/** Asking for the axes is the slow part on a large grid, so those of `before` serve while they hold. */
export async function fetchSurface(
  subject: Subject,
  before: Surface | undefined,
  signal: AbortSignal,
): Promise<Surface> {
  const isSame =
    before?.subject.source === subject.source && readingOf(before.subject) === readingOf(subject);
  const grid = isSame ? before.grid : await fetchGrid(subject, signal);
  const mesh = await fetchMesh(subject, grid, { x: mapSamples(grid.x), y: mapSamples(grid.y) }, signal);
  return { subject, grid, mesh };
}

/** The wanted point, moved into the domain. A coordinate left open is that of a node off the middle. */
export function pointIn({ x, y }: Grid, wanted: Partial<Point>): Point {
  const along = ({ nodes, min, max }: Axis, value = nearest(nodes, min + 0.62 * (max - min))) =>
    Math.min(Math.max(value, min), max);
  return { x: along(x, wanted.x), y: along(y, wanted.y) };
}
