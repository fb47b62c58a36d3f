// Which variables are a matrix's x and y. Every way to read it is listed, and what the file and the query say
// strikes some out. If more than one is left, the user has to choose.
import type { Layout } from '../../grid/fields.ts';
import { inLayout } from '../../grid/grid.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { listed, spelled } from '../advice.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { choicesOf, hasMeshAcross, type Matrix } from './choices.ts';
import { type Dataset, isCoordinate, isPositional, listing, longDimensions, type Role } from './dataset.ts';
import type { Line } from './lines.ts';
import { TRIPLES_ADVICE, triplesOf } from './triples.ts';

export interface Axes {
  x: Line;
  y: Line;
  layout: Layout;
}

function pairsOf(xs: Line[], ys: Line[]): Axes[] {
  const pairs = xs.flatMap((x) => ys.map((y): Axes => ({ x, y, layout: x.along < y.along ? 'xy' : 'yx' })));
  // One variable is both axes only if nothing else can be.
  const crossing = pairs.filter(({ x, y }) => x.along !== y.along);
  const isOnlyChoice = new Set([...xs, ...ys].map(({ name }) => name)).size === 1;
  return crossing.filter(({ x, y }) => x.name !== y.name || isOnlyChoice);
}

/** Those with the highest score. */
function best(all: Axes[], score: (axes: Axes) => number | boolean): Axes[] {
  const most = all.reduce((most, axes) => Math.max(most, Number(score(axes))), Number.NEGATIVE_INFINITY);
  return all.filter((axes) => Number(score(axes)) === most);
}

const countOf = (test: (line: Line, key: Role) => unknown) => (axes: Axes) =>
  Number(Boolean(test(axes.x, 'x'))) + Number(Boolean(test(axes.y, 'y')));

const byCoordinates = countOf(({ variable }) => variable && isCoordinate(variable));
const byRoles = countOf(({ role }, key) => role === key);
const byBroadcast = countOf(({ evidence }) => evidence === 'broadcast');

function isInOrder({ x, y }: Axes, { variables }: Dataset): boolean {
  return !x.variable || !y.variable || variables.indexOf(x.variable) <= variables.indexOf(y.variable);
}

/** The default layout settles a square only once it is certain which axis is x. */
function isUsual(axes: Axes, matrix: Matrix, { hasNoUsualLayout }: Dataset): boolean {
  const isCertain = ({ variable, evidence, name }: Line, key: Role) =>
    !variable ||
    evidence === 'dimension' ||
    (!hasNoUsualLayout && (variable === matrix[key] || isPositional(name)));
  return axes.layout === 'xy' && countOf(isCertain)(axes) === 2;
}

function optionsOf({ x, y, layout }: Axes): string {
  return spelled({
    x: x.variable && x.name,
    y: y.variable && y.name,
    layout,
  });
}

function againstLayout({ x, y, layout }: Axes, { z }: Matrix, { subject }: Dataset): Problem {
  const [down, across] = inLayout(layout, x, y).map(({ name }) => quote(name));
  const detail = `${subject} has ${quote(z.name)} with ${down} down and ${across} across, which is layout ${layout}. Leave layout out.`;
  return new Problem('conflict', detail, '/layout');
}

function severalReadings(all: Axes[], { z }: Matrix, { subject }: Dataset): Problem {
  const options = listed(all.map(optionsOf), 8);
  const detail = `${subject} leaves open which arrays are the axes of ${listing([z])}, or which of them runs down its rows (x in layout xy, y in yx). Choose one: ${options}.`;
  return new Problem('ambiguous', detail, '/x');
}

function noAxes({ z }: Matrix, { subject, variables }: Dataset, key: Role): Problem {
  const others = variables.filter((each) => each !== z && longDimensions(each).length > 0);
  const holds = others.length ? ` It also holds ${listing(others)}.` : '';
  const meshes = others.some((each) => longDimensions(each).length > 1)
    ? ' A 2-D axis must repeat one row or column, as meshgrid makes it: a rotated or curved grid has to be resampled first.'
    : '';
  const asList = others.length === 0 && triplesOf(z).length > 0 ? ` ${TRIPLES_ADVICE}` : '';
  const detail = `${subject} has no coordinates that fit ${listing([z])}.${holds}${meshes}${asList} To number the lines 0, 1, 2, …, add ?form=matrix; axisX and axisY give other coordinates.`;
  return new Problem('missing', detail, `/${key}`);
}

/** Undefined if x and y are plain arrays that do not fit z, which the checks of any grid explain best. */
export async function findAxes(
  matrix: Matrix,
  dataset: Dataset,
  reading: Reading,
  room: Room,
): Promise<Axes | undefined> {
  const [xs = [], ys = []] = await choicesOf(matrix, dataset, reading, room);
  const isPlain =
    !matrix.z.dimensions &&
    matrix.picks.every((pick) => pick === undefined) &&
    !(reading.form === 'matrix' || reading.axisX || reading.axisY) &&
    [matrix.x, matrix.y].every((axis) => axis && longDimensions(axis).length <= 1);
  let all = pairsOf(xs, ys);
  if (all.length === 0 && isPlain) return undefined;
  if (all.length === 0) throw noAxes(matrix, dataset, xs.length > 0 && ys.length === 0 ? 'y' : 'x');

  all = best(best(all, byCoordinates), byRoles);
  if (!dataset.hasOnlyMatrices) all = best(all, byBroadcast);
  const agreeing = all.filter(({ layout }) => layout === (reading.layout ?? layout));
  if (agreeing.length === 0 && isPlain && all[0]?.x.evidence === 'length') return undefined;
  if (agreeing.length === 0) throw againstLayout(all[0] as Axes, matrix, dataset);
  all = best(agreeing, byBroadcast);
  if (dataset.isOrdered) all = best(all, (axes) => isInOrder(axes, dataset));
  if (all.length === 1) return all[0];

  const [usual, other] = all.filter((axes) => isUsual(axes, matrix, dataset));
  const isInDoubt =
    usual?.x.evidence === 'length' && (await hasMeshAcross(usual.x, usual.y, matrix, dataset, room));
  if (!usual || other || isInDoubt) throw severalReadings(all, matrix, dataset);
  return usual;
}
