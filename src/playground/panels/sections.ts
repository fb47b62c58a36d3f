import type { Grid } from '../data/axes.ts';
import type { Field } from '../data/mesh.ts';
import type { Point } from '../data/point.ts';
import type { Section } from '../data/section.ts';
import { element } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';
import { drawSection } from '../plots/section-plot.ts';

const inputs = { x: element('point-x', HTMLInputElement), y: element('point-y', HTMLInputElement) };

function caption(section: Section, grid: Grid, field: Field): string {
  const { along, across, point, gridLine } = section;
  const drawn = section.nodes(field).length;
  const all = grid[along].nodes.length;
  const dots = field === 'z' ? 'the data' : 'the nodes';
  const line = gridLine === point[across] ? 'this' : 'the nearest';
  const share = drawn < all ? ` (${drawn} of ${all})` : '';
  return `Dots: ${dots} on ${line} grid line, ${grid.names[across]} = ${formatNumber(gridLine)}${share}.`;
}

export function showSection(section: Section, grid: Grid, field: Field): void {
  const { along } = section;
  const holder = element(`section-${along}`, HTMLElement);
  holder.replaceChildren(drawSection(section, grid, field, holder.clientWidth));
  element(`section-${along}-caption`, HTMLElement).textContent = caption(section, grid, field);
}

export function showPoint(point: Point, { names }: Grid): void {
  element('section-x-title', HTMLElement).textContent = `Along ${names.x}, at ${names.y}\u00a0=`;
  element('section-y-title', HTMLElement).textContent = `Along ${names.y}, at ${names.x}\u00a0=`;
  inputs.x.value = String(point.x);
  inputs.y.value = String(point.y);
}

/** Tells of a coordinate that was typed. */
export function watchPoint(typed: (part: Partial<Point>) => void): void {
  for (const [name, input] of Object.entries(inputs))
    input.addEventListener('change', () => typed(input.value ? { [name]: input.valueAsNumber } : {}));
}
