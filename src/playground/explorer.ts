// The map, the values at a point, and the two sections through that point.
import { AXES, type Grid } from './data/axes.ts';
import { axesBeyond, clamped, firstPoint, type Point, wrapped } from './data/point.ts';
import { fetchSection, type Section } from './data/section.ts';
import type { Surface } from './data/surface.ts';
import { button, element } from './dom.ts';
import { Latest } from './latest.ts';
import { chosenField, showValues, watchField } from './panels/fields.ts';
import { markPoint, showMap, watchMap } from './panels/map.ts';
import { showPoint, showSection, watchPoint } from './panels/sections.ts';
import { formatNumber } from './plots/scales.ts';

const result = element('result', HTMLElement);
const cuts = element('sections', HTMLElement);
const notice = element('point-notice', HTMLElement);
const cutting = new Latest();

let surface: Surface | undefined;
let sections: Section[] = [];
let point: Point = { x: 0, y: 0 };
/** What the user has chosen of it, which stays for as long as the domain does. */
let picked: Partial<Point> = {};
let domain = '';
let fail: (error: unknown) => void;

function noticeOf(grid: Grid, place: Point): (Node | string)[] {
  const stated = (name: 'x' | 'y') => `${grid.names[name]} = ${formatNumber(point[name])}`;
  const outside = axesBeyond(grid, place).map((name) => {
    const { min, max } = grid[name];
    return `${stated(name)} is outside the table, which runs from ${formatNumber(min)} to ${formatNumber(max)}. `;
  });
  const goToEdge = () => {
    // The button goes away, and the keyboard would lose its place.
    element('map', HTMLElement).focus({ preventScroll: true });
    cut(clamped(grid, point));
  };
  if (outside.length > 0) return [...outside, button('Go to the nearest edge', goToEdge)];
  return axesBeyond(grid, point).map(
    (name) => `The axis is periodic, so ${stated(name)} is the same as ${formatNumber(place[name])}. `,
  );
}

function cut(moved: Partial<Point>): void {
  const shown = surface;
  if (!shown) return;
  if (Object.keys(moved).length > 0) picked = { ...point, ...moved };
  point = { ...firstPoint(shown.grid), ...picked };
  const place = wrapped(shown.grid, point);
  const isOutside = axesBeyond(shown.grid, place).length > 0;
  const fetchAll = (signal: AbortSignal) =>
    Promise.all((isOutside ? [] : AXES).map((along) => fetchSection(shown, place, along, signal)));
  const fetched = (next: Section[]) => {
    sections = next;
    drawSections();
    readAt(undefined);
    cuts.ariaBusy = 'false';
  };
  sections = [];
  cuts.ariaBusy = 'true';
  result.classList.toggle('outside', isOutside);
  notice.replaceChildren(...noticeOf(shown.grid, place));
  markPoint(clamped(shown.grid, point));
  showPoint(point, shown.grid);
  cutting.run(fetchAll, fetched, fail);
}

/** The values at a sample of the mesh, or else at the sections' point. */
function readAt(sample: Point | undefined): void {
  if (!surface) return;
  const { grid, mesh } = surface;
  if (sample)
    showValues(grid, sample, (field) =>
      mesh.value(field, mesh.x.indexOf(sample.x), mesh.y.indexOf(sample.y)),
    );
  else showValues(grid, point, (field) => sections[0]?.atPoint(field) ?? Number.NaN);
}

function drawSections(): void {
  if (surface) for (const section of sections) showSection(section, surface.grid, chosenField());
}

function redraw(): void {
  if (surface) showMap(surface, chosenField());
  drawSections();
}

/** Undefined while a new surface is on its way, so that the old one takes no clicks. */
export function explore(next: Surface | undefined): void {
  surface = next;
  sections = [];
  cutting.cancel();
  cuts.ariaBusy = 'false';
  if (!next) return;
  const { x, y } = next.grid;
  const nextDomain = [next.subject.source.name, x.min, x.max, y.min, y.max].join();
  if (nextDomain !== domain) picked = {};
  domain = nextDomain;
  redraw();
  cut({});
  readAt(undefined);
}

function watchWidth(holder: HTMLElement): void {
  let width = holder.clientWidth;
  new ResizeObserver(() => {
    if (holder.clientWidth === width) return;
    width = holder.clientWidth;
    requestAnimationFrame(redraw);
  }).observe(holder);
}

export function watchExplorer(failed: typeof fail): void {
  fail = failed;
  watchWidth(document.body);
  watchField(redraw);
  watchMap(readAt, cut);
  watchPoint(cut);
}
