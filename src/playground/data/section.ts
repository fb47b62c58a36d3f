// The surface along a line through a point, and at the nodes of the nearest grid line.
import type { AxisName } from './axes.ts';
import { type Field, fetchGiven, fetchMesh, type Mesh } from './mesh.ts';
import type { Point } from './point.ts';
import { nearest, sectionNodes, sectionSamples } from './samples.ts';
import type { Surface } from './surface.ts';

export interface Section {
  along: AxisName;
  across: AxisName;
  point: Point;
  /** Where the nearest grid line crosses the other axis. */
  gridLine: number;
  curve(field: Field): [number, number][];
  /** For z these are the data, which a smoothed curve misses, and NaN at a hole. */
  nodes(field: Field): [number, number][];
  atPoint(field: Field): number;
}

export async function fetchSection(
  { subject, grid }: Surface,
  point: Point,
  along: AxisName,
  signal: AbortSignal,
): Promise<Section> {
  const across = along === 'x' ? 'y' : 'x';
  const samples = sectionSamples(grid[along], point[along]);
  const gridLine = nearest(grid[across].nodes, point[across]);
  const lines = [point[across], gridLine];
  const lists = along === 'x' ? { x: samples, y: lines } : { x: lines, y: samples };
  const isShaped = grid.smooth.x + grid.smooth.y > 0 || (grid.holes > 0 && subject.options.holes === 'fill');
  const fitted = fetchMesh(subject, grid, lists, signal);
  const [mesh, given] = await Promise.all([
    fitted,
    isShaped ? fetchGiven(subject, grid, lists, signal) : fitted,
  ]);

  const valueAt = (from: Mesh | undefined, field: Field, place: number, line: 0 | 1) => {
    const k = samples.indexOf(place);
    return (along === 'x' ? from?.value(field, k, line) : from?.value(field, line, k)) ?? Number.NaN;
  };
  return {
    along,
    across,
    point,
    gridLine,
    curve: (field) => samples.map((place) => [place, valueAt(mesh, field, place, 0)]),
    nodes: (field) =>
      sectionNodes(grid[along]).map((place) => [
        place,
        valueAt(field === 'z' ? given : mesh, field, place, 1),
      ]),
    atPoint: (field) => valueAt(mesh, field, point[along], 0),
  };
}
