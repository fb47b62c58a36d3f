// The surface along a line through a point, and at the nodes of the nearest grid line.
import type { AxisName, Grid, Pair } from './axes.ts';
import type { Subject } from './call.ts';
import { type Field, fetchMesh } from './mesh.ts';
import { nearest, sectionNodes, sectionSamples } from './samples.ts';

export type Point = Pair<number>;

export interface Section {
  along: AxisName;
  across: AxisName;
  point: Point;
  /** Where the nearest grid line crosses the other axis. */
  gridLine: number;
  curve(field: Field): [number, number][];
  nodes(field: Field): [number, number][];
  atPoint(field: Field): number;
}

export async function fetchSection(
  subject: Subject,
  grid: Grid,
  point: Point,
  along: AxisName,
  signal: AbortSignal,
): Promise<Section> {
  const across = along === 'x' ? 'y' : 'x';
  const samples = sectionSamples(grid[along], point[along]);
  const gridLine = nearest(grid[across].nodes, point[across]);
  const lines = [point[across], gridLine];
  const lists = along === 'x' ? { x: samples, y: lines } : { x: lines, y: samples };
  const mesh = await fetchMesh(subject, grid, lists, signal);

  const valueAt = (field: Field, place: number, line: 0 | 1) => {
    const k = samples.indexOf(place);
    return along === 'x' ? mesh.value(field, k, line) : mesh.value(field, line, k);
  };
  return {
    along,
    across,
    point,
    gridLine,
    curve: (field) => samples.map((place) => [place, valueAt(field, place, 0)]),
    nodes: (field) => sectionNodes(grid[along]).map((place) => [place, valueAt(field, place, 1)]),
    atPoint: (field) => valueAt(field, point[along], 0),
  };
}
