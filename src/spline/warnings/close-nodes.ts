// Two nodes that nearly coincide: the slope between them magnifies the values' rounding, and the spline spreads it.
import { type Axis, ends, farEnd, givenCoordinates } from '../../grid/grid.ts';
import type { Warning } from '../../grid/warning.ts';
import { widthRange } from '../../grid/widths.ts';

const MOST_RATIO = 1e6;
const DOUBLE_DIGITS = 16;

/** The cell that a neighbour exceeds most, if by more than the allowed ratio. Widths are those of the fit. */
function narrowestCell(axis: Axis): { cell: number; ratio: number } | undefined {
  const { coordinates, period } = axis;
  const [narrowest, widest] = widthRange(coordinates);
  if (period === undefined && widest / narrowest <= MOST_RATIO) return undefined;
  const last = coordinates.length - 1;
  const cells = period === undefined ? last : last + 1;
  const seamWidth = farEnd(axis) - ends(coordinates)[1];
  const width = (k: number) => (k < last ? (coordinates[k + 1] ?? 0) - (coordinates[k] ?? 0) : seamWidth);
  let found: { cell: number; ratio: number } | undefined;
  let most = MOST_RATIO;
  let before = width(axis.boundary === 'periodic' ? cells - 1 : 0);
  for (let k = 0; k < cells; k++) {
    const here = width(k);
    const growth = here / before;
    if (growth > most || growth * most < 1) {
      most = Math.max(growth, before / here);
      found = { cell: growth < 1 ? k : (k + cells - 1) % cells, ratio: most };
    }
    before = here;
  }
  return found;
}

export function closeNodes(axis: Axis): Warning[] {
  const narrowest = narrowestCell(axis);
  if (!narrowest) return [];
  const { cell, ratio } = narrowest;
  const { name } = axis;
  const coordinates = givenCoordinates(axis);
  const node = (k: number) => `${name}[${k}] = ${coordinates[k]}`;
  const next = (cell + 1) % coordinates.length;
  const digits = Math.min(Math.round(Math.log10(ratio)), DOUBLE_DIGITS);
  const detail =
    `${node(cell)} and ${node(next)}${next === 0 ? ', a period on,' : ''} nearly coincide, ` +
    `which costs the slopes around them about ${digits} of their ${DOUBLE_DIGITS} digits. ` +
    'Drop or merge one of the two lines. If they stand for a step, ?method=monotone keeps the surface within the values.';
  return [{ code: 'close-nodes', detail, pointer: `/${name}/${next || cell}` }];
}
