// All that the page knows of one grid under one set of options.
import { AXES, fetchGrid, type Grid, keyFor, type Pair } from './axes.ts';
import type { Subject } from './call.ts';
import { fetchGiven, fetchMesh, type Mesh } from './mesh.ts';
import { hasFewNodes, mapSamples } from './samples.ts';

export interface Surface {
  subject: Subject;
  grid: Grid;
  mesh: Mesh;
  /** If there are holes: NaN at each, on the nodes if they are few, and else on the mesh. */
  given: Mesh | undefined;
}

/** Kept, so that a drag of the slider searches only once. */
let lastAuto: { subject: Subject; smooth: Pair<number> } | undefined;

const isSame = (one: Subject, other: Subject) =>
  one.source === other.source && JSON.stringify(one.options) === JSON.stringify(other.options);

/** With a λ in place of each `auto`: so many decades from the one that `auto` chooses. */
async function withSmoothing(subject: Subject, decades: number, signal: AbortSignal): Promise<Subject> {
  const axes = AXES.filter((axis) => subject.options[keyFor('smooth', axis)] === 'auto');
  if (decades === 0 || axes.length === 0) return subject;
  if (!lastAuto || !isSame(lastAuto.subject, subject))
    lastAuto = { subject, smooth: (await fetchGrid(subject, signal)).smooth };
  const options = { ...subject.options };
  for (const axis of axes)
    options[keyFor('smooth', axis)] = String(Number((lastAuto.smooth[axis] * 10 ** decades).toPrecision(4)));
  return { ...subject, options };
}

export async function fetchSurface(asked: Subject, decades: number, signal: AbortSignal): Promise<Surface> {
  const subject = await withSmoothing(asked, decades, signal);
  const grid = await fetchGrid(subject, signal);
  const samples = { x: mapSamples(grid.x), y: mapSamples(grid.y) };
  const places = hasFewNodes(grid) ? { x: grid.x.nodes, y: grid.y.nodes } : samples;
  const [mesh, given] = await Promise.all([
    fetchMesh(subject, grid, samples, signal),
    grid.holes > 0 ? fetchGiven(subject, grid, places, signal) : undefined,
  ]);
  return { subject, grid, mesh, given };
}
