// Holds the page's state, and connects the panels to the service.
import { fetchSection, type Point, type Section } from './data/section.ts';
import type { Source } from './data/source.ts';
import { fetchSurface, pointIn, type Surface } from './data/surface.ts';
import { element } from './dom.ts';
import { Latest } from './latest.ts';
import { showExport, watchExport } from './panels/export.ts';
import { chosenField, showValues, watchField } from './panels/fields.ts';
import { markPoint, showMap, watchMap } from './panels/map.ts';
import { readOptions, resetOptions, watchOptions } from './panels/options.ts';
import { showPoint, showSection, watchPoint } from './panels/sections.ts';
import { watchSources } from './panels/sources.ts';
import { showBusy, showDone, showFacts, showProblem, watchRetry } from './panels/status.ts';

const reading = new Latest();
const fitting = new Latest();
const cutting = new Latest();

let source: Source | undefined;
let surface: Surface | undefined;
let sections: Section[] = [];
let wanted: Partial<Point> = {};

function fail(error: unknown): void {
  surface = undefined;
  showProblem(error);
}

function open(read: () => Promise<Source>): void {
  const opened = (next: Source) => {
    source = next;
    wanted = {};
    resetOptions(next.options);
    fit();
  };
  reading.run(read, opened, fail);
}

function fit(): void {
  if (!source) return;
  const subject = { source, options: readOptions() };
  const before = surface;
  const fitted = (next: Surface) => {
    surface = next;
    showFacts(next.grid, next.mesh);
    drawSurface();
    cut({});
  };
  // Until the answer is in, the old surface takes no clicks.
  surface = undefined;
  sections = [];
  cutting.cancel();
  showBusy(source.name);
  fitting.run((signal) => fetchSurface(subject, before, signal), fitted, fail);
}

function cut(moved: Partial<Point>): void {
  if (!surface) return;
  const { subject, grid } = surface;
  wanted = { ...wanted, ...moved };
  const point = pointIn(grid, wanted);
  const fetchBoth = (signal: AbortSignal) =>
    Promise.all((['x', 'y'] as const).map((along) => fetchSection(subject, grid, point, along, signal)));
  const fetched = (next: Section[]) => {
    sections = next;
    drawSections();
    readAt(undefined);
    showDone();
  };
  markPoint(point);
  showPoint(point);
  cutting.run(fetchBoth, fetched, fail);
}

/** The values at a sample of the mesh, or else at the sections' point. */
function readAt(sample: Point | undefined): void {
  const [section] = sections;
  if (surface && sample) {
    const { mesh } = surface;
    showValues(sample, (field) => mesh.value(field, mesh.x.indexOf(sample.x), mesh.y.indexOf(sample.y)));
  } else if (section) showValues(section.point, section.atPoint);
}

function offerExport(): void {
  if (surface) showExport(surface.subject, surface.mesh, chosenField());
}

function drawSurface(): void {
  if (surface) showMap(surface.grid, surface.mesh, chosenField());
  offerExport();
}

function drawSections(): void {
  if (surface) for (const section of sections) showSection(section, surface.grid, chosenField());
}

function redraw(): void {
  drawSurface();
  drawSections();
}

function watchWidth(holder: HTMLElement): void {
  let width = holder.clientWidth;
  new ResizeObserver(() => {
    if (holder.clientWidth === width) return;
    width = holder.clientWidth;
    requestAnimationFrame(redraw);
  }).observe(holder);
}

watchWidth(element('stage', HTMLElement));
watchField(redraw);
watchMap(readAt, cut);
watchPoint(cut);
watchOptions(fit);
watchRetry(fit);
watchExport(offerExport);
watchSources(open);
