// One tile for each of z and its derivatives: it shows the value at a point, and chooses what is drawn.
import type { Grid } from '../data/axes.ts';
import { FIELD_NAMES, type Field, fieldTitle } from '../data/mesh.ts';
import type { Point } from '../data/point.ts';
import { create, element } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';

const container = element('fields', HTMLElement);
const tiles = FIELD_NAMES.map((field) => {
  const radio = create('input', { type: 'radio', name: 'field', value: field, checked: field === 'z' });
  const value = create('span', { id: `value-${field}`, className: 'value' });
  const title = create('span', { id: `title-${field}`, className: 'name' });
  radio.setAttribute('aria-labelledby', title.id);
  radio.setAttribute('aria-describedby', value.id);
  container.append(create('label', {}, radio, title, value));
  return { field, radio, title, value };
});

export const chosenField = (): Field => tiles.find(({ radio }) => radio.checked)?.field ?? 'z';

export function watchField(changed: () => void): void {
  container.addEventListener('change', changed);
}

export function showValues(grid: Grid, { x, y }: Point, valueAt: (field: Field) => number): void {
  element('place', HTMLElement).textContent =
    `${grid.names.x} = ${formatNumber(x)}, ${grid.names.y} = ${formatNumber(y)}`;
  for (const { field, title, value } of tiles) {
    title.textContent = fieldTitle(grid, field);
    value.textContent = formatNumber(valueAt(field), 6);
  }
}
