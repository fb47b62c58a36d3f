import * as Plot from '@observablehq/plot';
import { bisect, cross, pairs, sum, ticks } from 'd3';
import type { Axis, Grid, Pair } from '../data/axes.ts';
import { FIELDS, type Field, type Mesh } from '../data/mesh.ts';
import { thin } from '../data/samples.ts';
import { horizontalScale, isFlat, PLOT_STYLE, type Range, rangeOf, verticalScale, widen } from './scales.ts';

/** More dots than this would hide the picture, so the grid's lines are ticked off at its edges. */
const MOST_DOTS = 2500;
const MOST_TICKS = 120;
/** Contours that cross more of the samples than this trace noise, and take seconds. */
const MOST_CROSSINGS = 0.75;
const MARGINS = { marginTop: 22, marginRight: 16, marginBottom: 36 };

export interface HeatMap {
  picture: Element;
  colourBar: Element;
  range: Range;
  hasDots: boolean;
  /** The pixels of each axis's min and max. */
  frame: Pair<Range>;
}

const spanOf = ({ min, max }: Axis) => max - min;

/** Both axes get one scale where their spans are alike, so that circles are round. */
function aspectOf({ x, y }: Grid): number {
  const ratio = spanOf(y) / spanOf(x);
  return ratio >= 0.5 && ratio <= 1.25 ? ratio : 1;
}

/** Plot puts each sample in the middle of a pixel, so the image reaches half a step beyond the domain. */
function imageOf(grid: Grid, { x, y }: Mesh) {
  const halfX = spanOf(grid.x) / (x.length - 1) / 2;
  const halfY = spanOf(grid.y) / (y.length - 1) / 2;
  return {
    width: x.length,
    height: y.length,
    x1: grid.x.min - halfX,
    x2: grid.x.max + halfX,
    y1: grid.y.min - halfY,
    y2: grid.y.max + halfY,
    clip: true,
  };
}

function coloursOf(field: Field, range: Range) {
  const [low, high] = range;
  const size = Math.max(-low, high);
  const changesSign = field !== 'z' && low < 0 && high > 0;
  return changesSign
    ? { scheme: 'BuRd' as const, domain: [-size, size] as Range }
    : { scheme: 'viridis' as const, domain: widen(range) };
}

function levelsOf(values: number[], range: Range): number[] {
  if (isFlat(range)) return [];
  const crossings = (levels: number[]) =>
    sum(pairs(values, (a, b) => Math.abs(bisect(levels, a) - bisect(levels, b))));
  const choices = [12, 5].map((count) => ticks(...range, count).filter((level) => level > range[0]));
  return choices.find((levels) => crossings(levels) < MOST_CROSSINGS * values.length) ?? [];
}

function nodeDots({ x, y }: Grid, width: number): Plot.Markish {
  const r = Math.min(Math.max(width / Math.max(x.nodes.length, y.nodes.length) / 9, 1), 3.2);
  const style = { r, fill: 'white', stroke: '#14202e', strokeWidth: r / 2.5, strokeOpacity: 0.8 };
  return Plot.dot(cross(x.nodes, y.nodes), { ...style, className: 'nodes' });
}

function nodeTicks({ x, y }: Grid, width: number, height: number): Plot.Markish {
  return [
    Plot.ruleX(thin(x.nodes, MOST_TICKS), { insetTop: -6, insetBottom: height, strokeOpacity: 0.6 }),
    Plot.ruleY(thin(y.nodes, MOST_TICKS), { insetRight: -6, insetLeft: width, strokeOpacity: 0.6 }),
  ];
}

export function drawHeatMap(grid: Grid, mesh: Mesh, field: Field, width: number): HeatMap {
  const values = mesh.y.flatMap((_y, j) => mesh.x.map((_x, i) => mesh.value(field, i, j)));
  const range = rangeOf(values);
  const color = { type: 'linear' as const, ...coloursOf(field, range) };
  const thresholds = levelsOf(values, range);
  const image = imageOf(grid, mesh);
  const hasDots = grid.x.nodes.length * grid.y.nodes.length <= MOST_DOTS;

  const { scale: y, margin: marginLeft } = verticalScale([grid.y.min, grid.y.max], 8);
  const { marginTop, marginRight, marginBottom } = MARGINS;
  const innerWidth = width - marginLeft - marginRight;
  const innerHeight = Math.round(innerWidth * aspectOf(grid));
  const contours = { thresholds, stroke: '#14202e', strokeOpacity: 0.45, strokeWidth: 0.7 };
  const picture = Plot.plot({
    ...MARGINS,
    marginLeft,
    width,
    height: marginTop + innerHeight + marginBottom,
    style: PLOT_STYLE,
    x: { ...horizontalScale([grid.x.min, grid.x.max], innerWidth), label: 'x' },
    y: { ...y, label: 'y' },
    color,
    marks: [
      Plot.raster(values, image),
      thresholds.length > 0 ? Plot.contour(values, { ...image, ...contours }) : null,
      Plot.frame({ strokeOpacity: 0.4 }),
      hasDots ? nodeDots(grid, innerWidth) : nodeTicks(grid, innerWidth, innerHeight),
    ],
  });
  const colourBar = Plot.legend({
    ...horizontalScale(color.domain, innerWidth),
    color,
    label: FIELDS[field],
    width,
    marginLeft,
    marginRight,
    style: PLOT_STYLE,
  });
  const frame: Pair<Range> = {
    x: [marginLeft, width - marginRight],
    y: [marginTop + innerHeight, marginTop],
  };
  return { picture, colourBar, range, hasDots, frame };
}
