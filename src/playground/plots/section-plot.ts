import * as Plot from '@observablehq/plot';
import { type Grid, titleOf } from '../data/axes.ts';
import { type Field, fieldTitle } from '../data/mesh.ts';
import type { Section } from '../data/section.ts';
import { horizontalScale, PLOT_STYLE, rangeOf, scaleTitle, verticalScale, widen } from './scales.ts';

export function drawSection(section: Section, grid: Grid, field: Field, width: number): Element {
  const { along, across, point, gridLine } = section;
  const axis = grid[along];
  const isLog = grid.isLogZ && field === 'z';
  const curve = section.curve(field);
  const nodes = section.nodes(field);
  const domain = widen(rangeOf([...curve, ...nodes].map(([, value]) => value)));
  const { scale, margin } = verticalScale(domain, 4, isLog && domain[0] > 0);
  const colour = `var(--along-${along})`;
  const fill = gridLine === point[across] ? 'currentColor' : 'var(--card)';
  return Plot.plot({
    width,
    height: 186,
    marginLeft: margin,
    marginTop: 24,
    marginRight: 14,
    marginBottom: 38,
    style: PLOT_STYLE,
    x: {
      ...horizontalScale([axis.min, axis.max], width - margin, axis.isLog),
      label: scaleTitle(titleOf(grid, along), axis.isLog, width),
    },
    y: { ...scale, label: scaleTitle(fieldTitle(grid, field), isLog, width), grid: true, inset: 8 },
    marks: [
      Plot.ruleX([point[along]], { strokeOpacity: 0.45, strokeDasharray: '3 3' }),
      Plot.line(curve, { stroke: colour, strokeWidth: 2 }),
      Plot.dot(nodes, { r: nodes.length > 20 ? 2.2 : 3, fill, stroke: 'currentColor', strokeWidth: 1 }),
    ],
  });
}
