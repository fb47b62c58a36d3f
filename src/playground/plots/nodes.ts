// The grid's nodes on the map: a mark for each if they are few, and else ticks at the map's edges.
import * as Plot from '@observablehq/plot';
import { cross } from 'd3';
import type { Grid } from '../data/axes.ts';
import type { Mesh } from '../data/mesh.ts';
import { thin } from '../data/samples.ts';

const MOST_TICKS = 120;

export function nodeDots({ x, y }: Grid, given: Mesh | undefined, width: number): Plot.Markish {
  const r = Math.min(Math.max(width / Math.max(x.nodes.length, y.nodes.length) / 9, 1), 3.2);
  const nodes = cross(x.nodes, y.nodes);
  const isHole = (_node: unknown, k: number) =>
    Number.isNaN(given?.value('z', Math.floor(k / y.nodes.length), k % y.nodes.length));
  const values = nodes.filter((node, k) => !isHole(node, k));
  return [
    Plot.dot(values, { r, fill: 'white', stroke: '#14202e', strokeWidth: r / 2.5, strokeOpacity: 0.8 }),
    Plot.dot(nodes.filter(isHole), {
      r: r + 2,
      symbol: 'times',
      stroke: '#e5322d',
      strokeWidth: 2,
      className: 'holes',
    }),
  ];
}

export function nodeTicks({ x, y }: Grid, width: number, height: number): Plot.Markish {
  return [
    Plot.ruleX(thin(x.nodes, MOST_TICKS), { insetTop: -6, insetBottom: height, strokeOpacity: 0.6 }),
    Plot.ruleY(thin(y.nodes, MOST_TICKS), { insetRight: -6, insetLeft: width, strokeOpacity: 0.6 }),
  ];
}
