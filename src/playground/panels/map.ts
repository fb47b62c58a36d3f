// The heat map, and the ways to point at it: mouse, finger and arrow keys.
import { scaleLinear, scaleLog } from 'd3';
import type { AxisName } from '../data/axes.ts';
import { type Field, fieldTitle } from '../data/mesh.ts';
import type { Point } from '../data/point.ts';
import { hasFewNodes, nearest } from '../data/samples.ts';
import type { Surface } from '../data/surface.ts';
import { element } from '../dom.ts';
import { drawHeatMap, type HeatMap } from '../plots/heat-map.ts';
import { formatNumber, isFlat } from '../plots/scales.ts';

/** A click this near to a grid line means the line. */
const SNAP_PIXELS = 4;
/** In a narrower window the margins would leave the picture a negative width. */
const LEAST_PIXELS = 200;
const ARROWS: Record<string, [AxisName, 1 | -1]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};

const map = element('map', HTMLElement);
let shown: (HeatMap & Surface) | undefined;
let marked: Point | undefined;

function toPixels({ grid, frame }: NonNullable<typeof shown>, name: AxisName) {
  const { min, max, isLog } = grid[name];
  return (isLog ? scaleLog : scaleLinear)([min, max], frame[name]).clamp(true);
}

function holesCaption({ grid, subject, given }: Surface): string {
  if (grid.holes === 0) return '';
  if (subject.options.holes === 'skip') return ' Around a hole there is no surface, and the map is hatched.';
  if (!given) return ' Every cell touches a hole that was filled.';
  return hasFewNodes(grid)
    ? ' Crosses are holes that were filled.'
    : ' Pale cells touch a hole that was filled.';
}

function caption({ range, grid }: HeatMap & Surface, field: Field): string {
  const [low, high] = range.map((end) => formatNumber(end, 6));
  const values = isFlat(range) ? `is ${low} at every sample` : `runs from ${low} to ${high} in this picture`;
  const nodes = hasFewNodes(grid)
    ? 'Dots are the grid’s nodes.'
    : 'Too many nodes to draw: ticks show their spacing.';
  return `${fieldTitle(grid, field)} ${values}. ${nodes}`;
}

export function showMap(surface: Surface, field: Field): void {
  shown = { ...drawHeatMap(surface, field, Math.max(map.clientWidth, LEAST_PIXELS)), ...surface };
  element('picture', HTMLElement).replaceChildren(shown.picture);
  element('colour-bar', HTMLElement).replaceChildren(shown.colourBar);
  element('map-caption', HTMLElement).textContent = caption(shown, field) + holesCaption(surface);
  if (marked) markPoint(marked);
}

export function markPoint(point: Point): void {
  marked = point;
  if (!shown) return;
  const [left, right] = shown.frame.x;
  const [bottom, top] = shown.frame.y;
  const x = toPixels(shown, 'x')(point.x);
  const y = toPixels(shown, 'y')(point.y);
  for (const [name, pixels] of Object.entries({ x, y, left, top, width: right - left, height: bottom - top }))
    map.style.setProperty(`--${name}`, `${pixels}px`);
}

/** The sample of the mesh under the pointer, or a grid line within `snap` pixels. */
function pointAt({ clientX, clientY }: MouseEvent, snap: number): Point | undefined {
  const view = shown;
  if (!view) return undefined;
  const { left, top } = map.getBoundingClientRect();
  const along = (name: AxisName, pixel: number) => {
    const scale = toPixels(view, name);
    const node = nearest(view.grid[name].nodes, scale.invert(pixel));
    return Math.abs(scale(node) - pixel) < snap ? node : nearest(view.mesh[name], scale.invert(pixel));
  };
  return { x: along('x', clientX - left), y: along('y', clientY - top) };
}

/** To the next grid line; with Shift, to the next sample. */
function pointAfter({ key, shiftKey }: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[key];
  if (!arrow || !shown || !marked) return undefined;
  const [name, direction] = arrow;
  const from = marked[name];
  const stops = shiftKey ? shown.mesh[name] : shown.grid[name].nodes;
  const next = direction > 0 ? stops.find((stop) => stop > from) : stops.findLast((stop) => stop < from);
  return { ...marked, [name]: next ?? from };
}

export function watchMap(hover: (sample: Point | undefined) => void, pick: (point: Point) => void): void {
  const pickFor = (event: Event, point: Point | undefined) => {
    if (!point) return;
    event.preventDefault();
    hover(undefined);
    pick(point);
  };
  map.addEventListener('pointermove', (event) => hover(pointAt(event, 0)));
  map.addEventListener('pointerleave', () => hover(undefined));
  map.addEventListener('click', (event) => pickFor(event, pointAt(event, SNAP_PIXELS)));
  map.addEventListener('keydown', (event) => pickFor(event, pointAfter(event)));
}
