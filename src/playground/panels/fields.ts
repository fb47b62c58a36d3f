// One tile for each of z and its derivatives: it shows the value at a point, and chooses what is drawn.
import { FIELD_NAMES, FIELDS, type Field } from '../data/mesh.ts';
import type { Point } from '../data/section.ts';
import { create, element } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';

const container = element('fields', HTMLElement);
const tiles = FIELD_NAMES.map((field) => {
  const radio = create('input', { type: 'radio', name: 'field', value: field, checked: field === 'z' });
  const value = create('span', { id: `value-${field}`, className: 'value' });
  radio.ariaLabel = FIELDS[field];
  radio.setAttribute('aria-describedby', value.id);
  container.append(create('label', {}, radio, create('span', {}, FIELDS[field]), value));
  return { field, radio, value };
});

export const chosenField = (): Field => tiles.find(({ radio }) => radio.checked)?.field ?? 'z';

export function watchField(changed: () => void): void {
  container.addEventListener('change', changed);
}

export function showValues({ x, y }: Point, valueAt: (field: Field) => number): void {
  element('place', HTMLElement).textContent = `x = ${formatNumber(x)}, y = ${formatNumber(y)}`;
  for (const { field, value } of tiles) value.textContent = formatNumber(valueAt(field), 6);
}
