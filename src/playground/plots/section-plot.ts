import * as Plot from '@observablehq/plot';
import type { Axis } from '../data/axes.ts';
import { FIELDS, type Field } from '../data/mesh.ts';
import type { Section } from '../data/section.ts';
import { horizontalScale, PLOT_STYLE, rangeOf, verticalScale, widen } from './scales.ts';

export function drawSection(section: Section, axis: Axis, field: Field, width: number): Element {
  const { along, across, point, gridLine } = section;
  const curve = section.curve(field);
  const nodes = section.nodes(field);
  const domain = widen(rangeOf([...curve, ...nodes].map(([, value]) => value)));
  const { scale, margin } = verticalScale(domain, 4);
  const colour = `var(--along-${along})`;
  const fill = gridLine === point[across] ? 'currentColor' : 'var(--card)';
  return Plot.plot({
    width,
    height: 186,
    marginLeft: margin,
    marginTop: 24,
    marginRight: 14,
    marginBottom: 34,
    style: PLOT_STYLE,
    x: { ...horizontalScale([axis.min, axis.max], width - margin), label: along },
    y: { ...scale, label: FIELDS[field], grid: true, inset: 8 },
    marks: [
      Plot.ruleX([point[along]], { strokeOpacity: 0.45, strokeDasharray: '3 3' }),
      Plot.line(curve, { stroke: colour, strokeWidth: 2 }),
      Plot.dot(nodes, { r: nodes.length > 20 ? 2.2 : 3, fill, stroke: 'currentColor', strokeWidth: 1 }),
    ],
  });
}
