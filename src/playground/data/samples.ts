// Where to evaluate along an axis. The lists travel in the URL, which proxies limit to about 8 kB.
import { bisectCenter, pairs, range } from 'd3';
import { type Axis, type Grid, placeAt } from './axes.ts';

const MAP_STEPS = 200;
const SECTION_STEPS = 320;
const SECTION_NODES = 80;
const MOST_DOTS = 2500;

/** Whether each node can be drawn without hiding the picture. */
export function hasFewNodes({ x, y }: Grid): boolean {
  const [nx, ny] = [x.nodes.length, y.nodes.length];
  return nx * ny <= MOST_DOTS && Math.max(nx, ny) <= MAP_STEPS;
}

/** The number with the fewest digits, within the axis, that is no further from `value` than `tolerance`. */
export function shorten(value: number, { min, max }: Pick<Axis, 'min' | 'max'>, tolerance: number): number {
  if (Math.abs(value) <= tolerance && min <= 0 && max >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= tolerance && short >= min && short <= max) return short;
  }
  return Math.min(Math.max(value, min), max);
}

function evenSamples(axis: Axis, steps: number): number[] {
  const at = (k: number) => placeAt(axis, k / steps);
  return [axis.min, ...range(1, steps).map((k) => shorten(at(k), axis, (at(k) - at(k - 1)) / 50)), axis.max];
}

export const mapSamples = (axis: Axis) => evenSamples(axis, MAP_STEPS);

/** At most `count` of the nodes, the first and the last among them. */
export function thin(nodes: number[], count: number): number[] {
  if (nodes.length <= count) return nodes;
  return range(count).map((k) => nodes[Math.round((k * (nodes.length - 1)) / (count - 1))] ?? 0);
}

export const sectionNodes = (axis: Axis) => thin(axis.nodes, SECTION_NODES);

/** Even steps, the nodes, the middle of each cell, which the steps could miss, and the point itself. */
export function sectionSamples(axis: Axis, point: number): number[] {
  const nodes = sectionNodes(axis);
  const middles = pairs(nodes, (a, b) => shorten((a + b) / 2, axis, (b - a) / 20));
  return [...new Set([...evenSamples(axis, SECTION_STEPS), ...nodes, ...middles, point])].sort(
    (a, b) => a - b,
  );
}

export function nearest(rising: number[], value: number): number {
  return rising[bisectCenter(rising, value)] ?? value;
}
