// The plain reference as a contestant, and the grid that most sections run on.
import { emptyPlanes, type PlainGrid, referenceDerivatives } from '../../test/reference/derivatives.ts';
import { paperGrid } from '../../test/support/grids.ts';
import type { Answer } from './agree.ts';
import { type Contestant, onThisThread } from './race.ts';

/** The paper's surface on uneven axes, with the default boundary, since no peer takes edge slopes. */
export function unclampedGrid(nx: number, ny = nx): PlainGrid {
  const { x, y, z } = paperGrid(nx, ny);
  return { x, y, z };
}

export function referenceAnswer(grid: PlainGrid): Answer {
  const { dx, dy, dxy } = referenceDerivatives(grid);
  return [dx, dy, dxy];
}

export function reference(grid: PlainGrid, planes = emptyPlanes(grid.z.length)): Contestant {
  return onThisThread('plain JavaScript', () => referenceDerivatives(grid, planes));
}
