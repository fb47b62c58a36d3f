import * as Plot from '@observablehq/plot';
import { bisect, pairs, sum, ticks } from 'd3';
import { type Axis, type Grid, type Pair, placeAt, titleOf } from '../data/axes.ts';
import { type Field, fieldTitle, type Mesh } from '../data/mesh.ts';
import { hasFewNodes } from '../data/samples.ts';
import type { Surface } from '../data/surface.ts';
import { nodeDots, nodeTicks } from './nodes.ts';
import {
  horizontalScale,
  isFlat,
  PLOT_STYLE,
  type Range,
  rangeOf,
  scaleTitle,
  verticalScale,
  widen,
} from './scales.ts';

/** Contours that cross more of the samples than this trace noise, and take seconds. */
const MOST_CROSSINGS = 0.75;
const MARGINS = { marginTop: 22, marginRight: 16, marginBottom: 38 };

export interface HeatMap {
  picture: Element;
  colourBar: Element;
  range: Range;
  /** The pixels of each axis's min and max. */
  frame: Pair<Range>;
}

const spanOf = ({ min, max }: Axis) => max - min;

/** Both axes get one scale where their spans are alike, so that circles are round. */
function aspectOf({ x, y }: Grid): number {
  const ratio = spanOf(y) / spanOf(x);
  return ratio >= 0.5 && ratio <= 1.25 && !x.isLog && !y.isLog ? ratio : 1;
}

/** Plot puts each sample in the middle of a pixel, so the image reaches half a step beyond the domain. */
function imageOf(grid: Grid, { x, y }: Mesh) {
  const halfX = 0.5 / (x.length - 1);
  const halfY = 0.5 / (y.length - 1);
  return {
    width: x.length,
    height: y.length,
    // Left to itself, Plot would take the steps as even on a log axis too, and carry contours on into holes.
    x: (_value: number, k: number) => x[k % x.length],
    y: (_value: number, k: number) => y[Math.floor(k / x.length)],
    interpolate: 'none' as const,
    x1: placeAt(grid.x, -halfX),
    x2: placeAt(grid.x, 1 + halfX),
    y1: placeAt(grid.y, -halfY),
    y2: placeAt(grid.y, 1 + halfY),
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

function levelsOf(values: number[], range: Range, isLog: boolean): number[] {
  if (isFlat(range)) return [];
  const crossings = (levels: number[]) =>
    sum(pairs(values.filter(Number.isFinite), (a, b) => Math.abs(bisect(levels, a) - bisect(levels, b))));
  const evenly = (count: number) =>
    isLog
      ? ticks(Math.log10(range[0]), Math.log10(range[1]), count).map((power) => 10 ** power)
      : ticks(...range, count);
  const choices = [12, 5].map((count) => evenly(count).filter((level) => level > range[0]));
  return choices.find((levels) => crossings(levels) < MOST_CROSSINGS * values.length) ?? [];
}

const pixelsOf = (mesh: Mesh, field: Field) =>
  mesh.y.flatMap((_y, j) => mesh.x.map((_x, i) => mesh.value(field, i, j)));

/** Pales the cells that touch a hole. */
function veil(given: Mesh, image: Plot.RasterOptions): Plot.Markish {
  const fillOpacity = pixelsOf(given, 'z').map((value) => (Number.isNaN(value) ? 0.55 : 0));
  return Plot.raster(fillOpacity, {
    ...image,
    fill: 'white',
    fillOpacity: { value: fillOpacity, scale: null },
    className: 'holes',
  });
}

export function drawHeatMap({ grid, mesh, given }: Surface, field: Field, width: number): HeatMap {
  const values = pixelsOf(mesh, field);
  const range = rangeOf(values);
  const isLog = grid.isLogZ && field === 'z' && range[0] > 0;
  const color = { type: isLog ? ('log' as const) : ('linear' as const), ...coloursOf(field, range) };
  const thresholds = levelsOf(values, range, isLog);
  const image = imageOf(grid, mesh);

  const { scale: y, margin: marginLeft } = verticalScale([grid.y.min, grid.y.max], 8, grid.y.isLog);
  const { marginTop, marginRight, marginBottom } = MARGINS;
  const innerWidth = width - marginLeft - marginRight;
  const innerHeight = Math.round(innerWidth * aspectOf(grid));
  const contours = {
    value: Plot.identity,
    thresholds,
    stroke: '#14202e',
    strokeOpacity: 0.45,
    strokeWidth: 0.7,
  };
  const picture = Plot.plot({
    ...MARGINS,
    marginLeft,
    width,
    height: marginTop + innerHeight + marginBottom,
    style: PLOT_STYLE,
    x: {
      ...horizontalScale([grid.x.min, grid.x.max], innerWidth, grid.x.isLog),
      label: scaleTitle(titleOf(grid, 'x'), grid.x.isLog, innerWidth),
    },
    y: { ...y, label: scaleTitle(titleOf(grid, 'y'), grid.y.isLog, innerWidth) },
    color,
    marks: [
      Plot.raster(values, { ...image, fill: Plot.identity }),
      thresholds.length > 0 ? Plot.contour(values, { ...image, ...contours }) : null,
      given && !hasFewNodes(grid) ? veil(given, image) : null,
      Plot.frame({ strokeOpacity: 0.4 }),
      hasFewNodes(grid) ? nodeDots(grid, given, innerWidth) : nodeTicks(grid, innerWidth, innerHeight),
    ],
  });
  const colourBar = Plot.legend({
    ...horizontalScale(color.domain, innerWidth, isLog),
    color,
    label: scaleTitle(fieldTitle(grid, field), isLog, innerWidth),
    width,
    marginLeft,
    marginRight,
    style: PLOT_STYLE,
  });
  const frame: Pair<Range> = {
    x: [marginLeft, width - marginRight],
    y: [marginTop + innerHeight, marginTop],
  };
  return { picture, colourBar, range, frame };
}
